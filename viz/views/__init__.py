"""One view per algorithm: its pseudocode, narration, marks and layout."""

from importlib import import_module

from cliquescope.algorithms.registry import module_name
from cliquescope.viz.runs.run import Run
from cliquescope.viz.views.view import View


def view_class(name: str) -> type[View]:
    view: type[View] = import_module(f"{__name__}.{module_name(name)}").VIEW
    return view


def open_view(run: Run) -> View:
    """A view that stands before the run's first step."""
    return view_class(run.name)(run)
