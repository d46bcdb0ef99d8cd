"""Dahlhaus and Karpinski's parallel divide and conquer."""

from cliquescope.viz.views.dahlhaus.view import DahlhausView

VIEW = DahlhausView
