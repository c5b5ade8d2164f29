"""Writes everything that follows from the grammars: parsers, layouts and reference pages."""
