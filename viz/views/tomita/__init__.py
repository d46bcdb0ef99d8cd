"""Tomita's search forest."""

from cliquescope.viz.views.tomita.view import TomitaView

VIEW = TomitaView
