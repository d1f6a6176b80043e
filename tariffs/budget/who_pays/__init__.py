"""Compares a customer list's bills under two sheets. The list only ever lives in memory."""
