"""One view per algorithm: its pseudocode, narration, marks and layout."""

from importlib import import_module

from cliquescope.algorithms.registry import module_name
from cliquescope.viz.runs.run import Run
from cliquescope.viz.views.view import View


def open_view(run: Run) -> View:
    """A view that stands before the run's first step."""
    view: View = import_module(f"{__name__}.{module_name(run.name)}").VIEW(run)
    return view
