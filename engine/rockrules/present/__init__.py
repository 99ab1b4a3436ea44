"""Explanations, documentation, charts and reports."""
