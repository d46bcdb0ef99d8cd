"""GML: nested lists of keys and values. Labels are optional and edges may repeat."""

import html
import re
from collections.abc import Iterator

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.limits import MAX_NESTING
from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import (
    CHOOSE,
    cut_short,
    second_graph,
    too_deep,
    unexpected,
)

# A backslash escapes a quote, unless that quote ends the line or the list: "C:\".
STRING = r'"(?:[^"\\]++|\\"(?![ \t]*(?:\n|\]))|\\)*+"'
GAP = r"(?:\s++|\#.*+)*+"
ENTRY = re.compile(rf'{GAP}(?:([^\W\d][\w.:-]*+){GAP}(\[|{STRING}|[^\s\[\]"]++)|(\])|(\S.*)|\Z)')
ENTITY = re.compile(r"&(?:\w{1,30}|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});")


def read(source: Source, graph: Builder) -> None:
    y_up = bool(re.search(r'Creator\s+"Gephi', source.text[:500]))
    directed = bool(re.search(r"(?i)\bdirected\s+1\b", source.text[:2000]))
    for kind, line, values in _records(source):
        if kind == "edge":
            arc = values["directed"] == "1" if "directed" in values else directed
            weighted = "weight" in values or "value" in values
            graph.link(values.get("source"), values.get("target"), line, arc, weighted)
        else:
            v = graph.declare(values.get("id") or values.get("label"), line)
            for key in "name", "labelgraphics.text", "label":
                graph.label(v, values.get(key))
            graph.place(v, values.get("x"), values.get("y"), y_up=True)
            graph.place(v, values.get("graphics.x"), values.get("graphics.y"), y_up)


def _records(source: Source) -> Iterator[tuple[str, int, dict[str, str]]]:
    """Each node and edge with its line and its values. A nested key reads `graphics.x`."""
    text = source.text
    path: list[str] = []
    values: dict[str, str] = {}
    line, counted_to, has_graph = 1, 0, False
    for entry in ENTRY.finditer(text):
        key, value, closing, stray = entry.groups()
        if value == "[":
            path.append(key.lower())
            if len(path) <= 2:
                line += text.count("\n", counted_to, entry.start(1))
                counted_to, values = entry.start(1), {}
            elif len(path) > MAX_NESTING:
                raise too_deep(source.line_at(entry.start(1)))
            if path == ["graph"]:
                if has_graph:
                    raise second_graph(line)
                has_graph = True
            elif path in (["node"], ["edge"]):
                raise unexpected(line, key, "nothing outside 'graph [ … ]'")
        elif value:
            name = key if len(path) == 2 else ".".join([*path[2:], key])
            values.setdefault(name.lower(), _unquoted(value) if value[0] == '"' else value)
        elif closing and path:
            kind = path.pop()
            if path == ["graph"] and kind in ("node", "edge"):
                yield kind, line, values
            elif kind in ("node", "edge") and path[-1:] in (["node"], ["edge"]):
                raise unexpected(line, kind, "the ']' that closes this entry")
        elif closing or stray:
            raise unexpected(source.line_at(entry.end()), closing or stray, "a key and its value")
    if path:
        raise cut_short(source.line_at(len(text.rstrip())), "its last ']'")
    if not has_graph:
        raise InputError(f"GML needs 'graph [ … ]', and there is none. Add it, or {CHOOSE}.")


def _unquoted(string: str) -> str:
    return ENTITY.sub(lambda entity: html.unescape(entity[0]), string[1:-1].replace('\\"', '"'))
