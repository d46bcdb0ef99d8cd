"""Formats made of rows of cells, which no signature tells apart."""
