"""A made-up warehouse to try things on."""
