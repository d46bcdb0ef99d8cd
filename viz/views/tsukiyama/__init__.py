"""Tsukiyama's tree of levels."""

from cliquescope.viz.views.tsukiyama.view import TsukiyamaView

VIEW = TsukiyamaView
