"""What every method is made of, and the steps that several share."""
