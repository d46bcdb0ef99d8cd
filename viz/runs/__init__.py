"""Runs: an algorithm on a graph, walked in order or recorded for seeking."""
