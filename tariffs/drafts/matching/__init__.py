"""Holds a sheet against the utility's own document. Start at `compare.py`."""
