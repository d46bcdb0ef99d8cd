"""Graph files of many formats, read into one kind of document.

`source` turns bytes into text, `detect` names the format, and that format's module reports
vertices and edges to a `builder`. A format's module is imported only when it is needed.
"""

from importlib import import_module

from cliquescope.algorithms.errors import InputError, unknown
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.detect import detect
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
        module, function = CATALOGUE[wanted if source.chosen else detect(source)].reader.split(":")
        graph = Builder()
        getattr(import_module(f"{__name__}.{module}"), function)(source, graph)
        return graph.document(source.stem or "Untitled", source.notes)
    except InputError as error:
        raise InputError(f"Cannot read {name or 'the text'}: {error}") from None
