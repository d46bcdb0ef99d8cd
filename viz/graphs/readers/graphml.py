"""GraphML, with the labels and positions of yEd, Gephi, igraph, networkx and our own writer."""

from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.formats import GRAPHML_MARK
from cliquescope.viz.graphs.readers.markup import Element, elements
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import counted, fault

LABEL_KEYS = ("label", "name", "shared name", "v_label", "v_name", "id")


def read(source: Source, graph: Builder) -> None:
    keys: dict[str, str] = {}
    groups = set()
    for element in elements(source, "graphml", {"desc", "key", "node", "edge", "hyperedge"}):
        get = element.attributes.get
        if element.tag == "edge":
            default = element.inherited("edgedefault") == "directed"
            directed = get("directed", str(default)).lower() in ("true", "1")
            weighted = bool(element.children) and "weight" in _data(element, keys)
            graph.link(get("source"), get("target"), element.line, directed, weighted)
        elif element.tag == "node":
            v = graph.declare(get("id"), element.line)
            _describe(v, element, _data(element, keys), graph)
            if any(element.find("graph")):
                groups.add(v)
        elif element.tag == "key":
            keys.setdefault(get("id", ""), get("attr.name", get("id", "")))
        elif element.tag == "desc":
            graph.exact_positions |= element.text == GRAPHML_MARK
        else:
            raise fault(element.line, "has a hyperedge. Replace it with ordinary edges.")
    if groups:
        graph.notes.append(f"Flattened {counted(len(groups), 'group')}, each kept as a vertex.")


def _data(element: Element, keys: dict[str, str]) -> dict[str, str]:
    pairs = ((child.attributes.get("key", ""), child.text) for child in element.children)
    return {keys.get(key, key).lower(): text for key, text in pairs}


def _describe(v: int, node: Element, data: dict[str, str], graph: Builder) -> None:
    if graph.exact_positions:
        graph.labels[v] = data.get("label", graph.labels[v])
        graph.place(v, data.get("x"), data.get("y"))
        return
    drawn = [label.text for tag in ("nodelabel", "label.text") for label in node.find(tag)]
    drawn += [label.attributes.get("Text", "") for label in node.find("label")]
    named = [data.get(key, "") for key in LABEL_KEYS] + [node.attributes.get("mainText", "")]
    graph.label(v, next(filter(None, map(str.strip, drawn + named)), None))
    graph.place(v, data.get("x"), data.get("y"), y_up=True)
    for tag in "geometry", "rectd":
        for box in node.find(tag):
            sides = {key.lower(): value for key, value in box.attributes.items()}
            graph.place(v, _middle(sides, "x", "width"), _middle(sides, "y", "height"))
            return


def _middle(box: dict[str, str], start: str, size: str) -> float | None:
    try:
        return float(box[start]) + float(box.get(size, 0)) / 2
    except (KeyError, ValueError):
        return None
