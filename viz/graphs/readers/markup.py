"""XML as a stream of elements, for GraphML and GEXF. No entity is ever expanded."""

import re
from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from cliquescope.viz.graphs.limits import MAX_NESTING
from cliquescope.viz.graphs.readers.source import BLOCK, Source
from cliquescope.viz.graphs.readers.wording import fault, second_graph, too_deep, unexpected

DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>\n]*>")


@dataclass(slots=True)
class Element:
    tag: str
    """In lower case, with no namespace prefix."""
    attributes: dict[str, str]
    line: int
    parent: "Element | None"
    text: str = ""
    children: "list[Element]" = field(default_factory=list)
    closed: bool = False

    def find(self, tag: str) -> "Iterator[Element]":
        for child in self.children:
            if child.tag == tag:
                yield child
            yield from child.find(tag)

    def inherited(self, attribute: str) -> str | None:
        if attribute in self.attributes or not self.parent:
            return self.attributes.get(attribute)
        return self.parent.inherited(attribute)


def elements(source: Source, root: str, wanted: Collection[str]) -> Iterator[Element]:
    """The wanted elements in file order, each whole but for the wanted elements inside it."""
    stream = _Stream(root, wanted)
    # The text is decoded already, whatever its declaration says.
    text = DECLARATION.sub(r"\1", source.text)
    for start in range(0, len(text) + 1, BLOCK):
        try:
            stream.parser.Parse(text[start : start + BLOCK], start + BLOCK > len(text))
        except expat.ExpatError as error:
            raise fault(
                error.lineno,
                f"is not well-formed XML ({expat.ErrorString(error.code)}, at column "
                f"{error.offset + 1}). Correct it, or export the file again.",
            ) from None
        while stream.queue and stream.queue[0].closed:
            yield stream.queue.popleft()


class _Stream:
    def __init__(self, root: str, wanted: Collection[str]) -> None:
        self.root, self.wanted = root, wanted
        self.queue: deque[Element] = deque()
        self.open: list[Element] = []
        self.has_graph = False
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.EntityDeclHandler = self.parser.SkippedEntityHandler = self.entity

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag, line, depth = (
            name.rpartition(":")[2].lower(),
            self.parser.CurrentLineNumber,
            len(self.open),
        )
        if depth == 0 and tag != self.root:
            raise unexpected(line, f"<{name}>", f"<{self.root}>")
        if depth == 1 and tag == "graph":
            if self.has_graph:
                raise second_graph(line)
            self.has_graph = True
        if depth >= MAX_NESTING:
            raise too_deep(line)
        element = Element(tag, attributes, line, self.open[-1] if depth else None)
        self.open.append(element)
        if tag in self.wanted:
            self.queue.append(element)
        elif element.parent and depth > 1:
            element.parent.children.append(element)

    def end(self, _name: str) -> None:
        self.open.pop().closed = True

    def characters(self, text: str) -> None:
        element = self.open[-1]
        # The indentation between a million edges is not worth gathering.
        if element.tag not in ("graph", "nodes", "edges"):
            element.text += text

    def entity(self, *_details: object) -> None:
        raise fault(
            self.parser.CurrentLineNumber,
            "has an XML entity of its own, and these are never expanded. "
            "Write out its text, and remove the DOCTYPE.",
        )
