"""GEXF, Gephi's own format, in any version."""

from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.markup import elements
from cliquescope.viz.graphs.readers.source import Source


def read(source: Source, graph: Builder) -> None:
    dynamic = nested = False
    for element in elements(source, "gexf", {"node", "edge"}):
        get = element.attributes.get
        if element.tag == "edge":
            directed = (get("type") or element.inherited("defaultedgetype")) == "directed"
            weighted = "weight" in element.attributes
            graph.link(get("source"), get("target"), element.line, directed, weighted)
            continue
        v = graph.declare(get("id"), element.line)
        graph.label(v, get("label"))
        for position in element.find("position"):
            graph.place(v, position.attributes.get("x"), position.attributes.get("y"), y_up=True)
        dynamic |= element.inherited("mode") == "dynamic"
        nested |= "pid" in element.attributes or any(element.find("nodes"))
    if dynamic:
        graph.notes.append("The graph changes over time. Kept every vertex and edge it ever has.")
    if nested:
        graph.notes.append("Flattened the hierarchy, with each group kept as a vertex.")
