"""Finds where readings fall in an adjustment's grid or rule."""
