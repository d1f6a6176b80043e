"""The pages about a sheet."""
