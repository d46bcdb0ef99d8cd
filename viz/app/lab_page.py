"""The Lab."""

from cliquescope.viz.app.site import Site


def register(site: Site) -> None:
    pass
