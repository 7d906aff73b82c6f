"""From history and levels to each SKU's trips and slots, and the customers' orders."""
