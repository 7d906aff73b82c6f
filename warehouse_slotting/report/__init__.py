"""A plan for people: in a few sentences, in pictures and as one HTML page."""
