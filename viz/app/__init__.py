"""The web app: Dash pages on one Flask server."""
