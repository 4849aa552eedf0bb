"""Mathematics as it is laid out on a page."""
