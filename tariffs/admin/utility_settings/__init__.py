"""A utility's settings beyond its details, one topic to a page."""
