"""Graphs in and out: files, the gallery, generators and layout."""
