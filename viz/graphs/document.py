"""A graph as the user brought it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from cliquescope.algorithms.graph import Graph

Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Document:
    graph: Graph
    """The vertices are in the source's own order; a run puts them in the order it is asked for."""
    name: str
    positions: tuple[Point, ...] | None = None
    """In scene units with y downwards, drawn exactly so. None leaves them to the layout."""
    notes: tuple[str, ...] = ()
    """Sentences for the user on what was dropped or assumed in reading."""
    opens: Mapping[str, str] = field(default_factory=dict, compare=False)
    """The rest of the address, if the graph came in a shared link or file."""
