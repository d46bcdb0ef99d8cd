"""The Lab: the papers' experiments, run afresh."""
