"""The rewiring of G into its clique graph."""

from cliquescope.viz.views.protti_kg.view import CliqueGraphView

VIEW = CliqueGraphView
