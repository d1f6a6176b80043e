"""Grids and tables as they come out of a spreadsheet or a PDF."""
