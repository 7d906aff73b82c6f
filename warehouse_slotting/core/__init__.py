"""The method itself: pure functions from a site's data to its plan."""
