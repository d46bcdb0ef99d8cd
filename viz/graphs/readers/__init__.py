"""Graph files of many formats, read into one kind of document.

`source` turns bytes into text, `detect` names the format, and that format's module reports
vertices and edges to a `builder`. Modules are imported only when needed, for a quick start.
"""

from importlib import import_module
from typing import Any

from cliquescope.algorithms.errors import InputError, unknown
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.formats import CATALOGUE
from cliquescope.viz.graphs.readers.source import Source

__all__ = ["FORMATS", "read_graph"]

FORMATS = {name: entry.title for name, entry in CATALOGUE.items()}


def read_graph(data: bytes, name: str = "", input_format: str | None = None) -> Document:
    """The graph in a file's bytes. `input_format` is FORMAT, FORMAT:ENCODING or auto:ENCODING."""
    wanted, _, encoding = (input_format or "").strip().lower().partition(":")
    if wanted not in ("", "auto", *FORMATS):
        raise unknown("input format", wanted, FORMATS)
    try:
        source = Source(data, name, encoding, chosen=wanted in FORMATS)
        found = wanted if source.chosen else _load("detect:detect")(source)
        graph = Builder()
        _load(CATALOGUE[found].reader)(source, graph)
        return graph.document(source.stem or "Untitled", source.notes)
    except InputError as error:
        raise InputError(f"Cannot read {name or 'the text'}: {error}") from None


def _load(path: str) -> Any:
    module, function = path.split(":")
    return getattr(import_module(f"{__name__}.{module}"), function)
