"""Evaluate a plan: one row with a trace, or whole columns at once."""
