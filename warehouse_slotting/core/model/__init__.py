"""What the other stages speak of: the inputs, the site, who stands where, and findings."""
