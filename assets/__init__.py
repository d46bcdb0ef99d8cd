"""The player and its styles, served as they are."""
