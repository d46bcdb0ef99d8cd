"""Protti's message flow."""

from cliquescope.viz.views.protti.view import ProttiView

VIEW = ProttiView
