"""Reading a WMS, and keeping our own tables."""
