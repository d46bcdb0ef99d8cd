"""Pictures of the algorithms. Only `show` and `export` are public."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cliquescope.viz.app.show import show
    from cliquescope.viz.exporters.api import export

__all__ = ["export", "show"]

_HOMES = {"export": "exporters.api", "show": "app.show"}


def __getattr__(name: str) -> object:
    """Imports on first use, since the command line comes through here and must start at once."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
