"""Each method's own steps. A module named after a method has `narrate(page, derivation)`."""
