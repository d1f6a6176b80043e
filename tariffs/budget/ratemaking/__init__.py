"""Costs -> prices. Pure Python on Decimal, with no Django and no clock."""
