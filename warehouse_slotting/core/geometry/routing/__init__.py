"""The rules by which pickers walk an order."""
