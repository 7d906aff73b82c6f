"""What a layout costs a day, and what a move costs once."""
