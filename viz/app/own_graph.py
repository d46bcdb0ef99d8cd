"""The page's editor, gallery, files and sharing."""

from dash import Dash
from dash.development.base_component import Component

from cliquescope.viz.app.site import Site


def graph_buttons() -> list[Component]:
    return []


def share_buttons() -> list[Component]:
    return []


def dialogs(site: Site) -> list[Component]:
    return []


def register(site: Site, app: Dash) -> None:
    pass
