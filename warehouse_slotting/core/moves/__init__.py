"""Tonight's move list: the few moves worth making, in an order that works."""
