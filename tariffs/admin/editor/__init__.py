"""The forms for the parts of a sheet, built from its schema."""
