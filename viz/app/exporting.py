"""The page's Export dialog."""

from dash import Dash
from dash.development.base_component import Component

from cliquescope.viz.app.site import Site


def buttons() -> list[Component]:
    return []


def dialogs() -> list[Component]:
    return []


def register(site: Site, app: Dash) -> None:
    pass
