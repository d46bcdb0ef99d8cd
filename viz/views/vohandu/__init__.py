"""Võhandu and Kuusik's stack of generations."""

from cliquescope.viz.views.vohandu.view import VohanduView

VIEW = VohanduView
