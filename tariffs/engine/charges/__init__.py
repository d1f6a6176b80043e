"""Prices the three kinds of charge: fees, adjustments and caps."""
