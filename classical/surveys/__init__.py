"""Documents about a problem other than one solution: its picture, its choices of redundants, its methods compared."""
