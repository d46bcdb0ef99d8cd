"""Võhandu and Kuusik's elimination order."""

from cliquescope.viz.views.vohandu_order.view import OrderView

VIEW = OrderView
