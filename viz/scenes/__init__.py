"""Scenes: the plain data that views make and that the player and the exporters draw."""
