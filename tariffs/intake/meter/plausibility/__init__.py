"""Judges a meter's series against its own medians and the season. Start with `use.check_series`.

What is surely wrong is left out, and what may be wrong is kept. Both become a `Doubt`.
The statistics are floats, since they only decide whether to warn.
"""
