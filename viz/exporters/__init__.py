"""Runs as files: each scene is composed as an SVG slide, and every picture format starts there."""
