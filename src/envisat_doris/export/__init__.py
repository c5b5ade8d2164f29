"""Writes tables and headers in other formats."""
