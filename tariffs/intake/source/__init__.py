"""Reads the utility's own document: its text, and the figures in that text."""
