"""A scene is all that one step shows. It is plain data, and names no algorithm.

Lengths are scene units, about a pixel each on a 1280×720 screen, with y downwards. `marks` are
names from the theme, separated by spaces. Ids are unique within a panel, never a user's label,
and name the same thing from step to step: what keeps its id and changes place glides there.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from cliquescope.viz.graphs.document import Point

VERTEX_SIZE = 36
FONT_SIZE = 18
MAX_PANELS = 4
STAGE = (948, 498)
"""The room for all panels on that screen."""
PANEL_FRAME = (8, 54)
"""What a panel's border, title and note take of its width and its height."""

Click: TypeAlias = Mapping[str, str | int | None]
"""A change of the page's address, such as {"step": 12} or {"show.node": 3}. None removes a key."""


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Node(NamedTuple):
    """A shape with a label, centred on (x, y). With the mark `text`, the label alone."""

    x: float
    y: float
    label: str = ""
    marks: str = ""
    width: float = VERTEX_SIZE
    height: float = VERTEX_SIZE
    font: float = FONT_SIZE
    tag: str = ""
    """A short value in a pill on the upper right corner."""
    caption: str = ""
    """Small text underneath."""
    tip: str = ""
    """Said on hovering, and to a screen reader."""
    shows: tuple[int, ...] = ()
    """Hovering lights these vertices in the graph, and the edges between them."""
    click: Click | None = None
    follows: int | None = None
    """In the graph panel: moves along when this vertex is dragged."""


class Edge(NamedTuple):
    """A straight line between two nodes of the same panel."""

    source: str
    target: str
    marks: str = ""
    label: str = ""
    tip: str = ""
    shows: tuple[int, ...] = ()
    click: Click | None = None


class Cell(NamedTuple):
    text: str = ""
    marks: str = ""
    shows: tuple[int, ...] = ()
    click: Click | None = None


class Row(NamedTuple):
    """Equal cells from left to right; (x, y) is the first one's centre. Far cheaper than nodes.

    A cell's id is its row's id, a colon and its index. Of a mark's shape a cell shows nothing.
    """

    x: float
    y: float
    cells: tuple[Cell, ...]
    width: float = 30
    height: float = 30
    font: float = 16


class Token(NamedTuple):
    """A message in flight, `at` a fraction of the way between two nodes.

    It sets out from the source when it first appears, and runs on to the target when it is gone
    from the next scene. So each hop has an id of its own.
    """

    source: str
    target: str
    at: float
    label: str = ""
    marks: str = ""
    tip: str = ""
    move: str = ""
    """A click makes this move, by the panel's `offer`."""


class Offer(NamedTuple):
    """A click on a token sets this key of the address to its move between two texts.

    So the many tokens need not each be sent again with a click of their own at every step.
    """

    key: str
    before: str
    after: str
    step: int


class Sketch(NamedTuple):
    """Many lines behind the nodes, with round ends and an edge's marks. Far cheaper than edges."""

    path: str
    """As in SVG."""
    marks: str = ""
    width: float = 1


class Hull(NamedTuple):
    """A soft, see-through shape behind some nodes. It follows them when they are dragged."""

    nodes: tuple[str, ...]
    marks: str
    margin: float
    """From the nodes' centres to its outline."""


class Callout(NamedTuple):
    """A name on a plate, tied to the node whose id it has. Its centre is (dx, dy) from the node."""

    dx: float
    dy: float
    width: float
    height: float
    lines: tuple[str, ...]
    font: float
    marks: str = ""


@dataclass
class Panel:
    title: str
    area: Box
    """Its share of the stage, in fractions."""
    camera: Box = field(default=Box(0, 0, 100, 100))
    """What is fitted into that area. Keep it still from step to step."""
    nodes: dict[str, Node] = field(default_factory=dict)
    edges: dict[str, Edge] = field(default_factory=dict)
    rows: dict[str, Row] = field(default_factory=dict)
    tokens: dict[str, Token] = field(default_factory=dict)
    offer: Offer | None = None
    note: str = ""
    """One line at the foot, to say what is hidden."""
    hint: str = ""
    """What a click does. It stands in for an empty note, on screen only."""
    sketches: dict[str, Sketch] = field(default_factory=dict)
    hulls: dict[str, Hull] = field(default_factory=dict)
    callouts: dict[str, Callout] = field(default_factory=dict)
    whole: Box | None = None
    """If the camera shows only a part of this, an inset in the lower right corner shows which."""
    active: bool = False
    """Among three or more panels, the one in which this step happens."""

    @property
    def room(self) -> Point:
        """The width and the height, in pixels, into which the camera is fitted on that screen."""
        return (
            self.area.width * STAGE[0] - PANEL_FRAME[0],
            self.area.height * STAGE[1] - PANEL_FRAME[1],
        )

    def text(self, key: str, at: Point, text: str, marks: str = "", font: float = 16) -> None:
        """Free text, centred on the point unless it is marked `left` or `right`."""
        self.nodes[key] = Node(*at, text, f"text {marks}".strip(), 1, 1, font)

    def line(self, key: str, start: Point, end: Point, like: Edge) -> None:
        """An edge between two bare points, with the marks, label and actions of `like`."""
        self.nodes[f"{key}<"] = Node(*start, "", "text", 1, 1)
        self.nodes[f"{key}>"] = Node(*end, "", "text", 1, 1)
        self.edges[key] = like._replace(source=f"{key}<", target=f"{key}>")


class Table(NamedTuple):
    """The algorithm's state as text. Without a header, each row starts with a variable's name."""

    title: str
    rows: tuple[tuple[str, ...], ...]
    header: tuple[str, ...] = ()
    lit: int | None = None


class Answer(NamedTuple):
    label: str
    right: bool
    why: str
    """Why this very answer is right or wrong, with the run's values."""
    element: tuple[str, str] | None = None
    """The panel and the node or cell whose click gives it, in the scene *before* the step."""


class Question(NamedTuple):
    """Asked over the scene before a step, so that scene must not give the answer away."""

    kind: str
    prompt: str
    answers: tuple[Answer, ...]
    pick_all: bool = False
    """All right answers must be picked, and may be none. Otherwise any right one will do."""
    instructive: bool = False
    """A case that students get wrong, and so is asked first."""
    given: str = ""
    """What is needed to answer on paper, besides the graph."""
    subjects: tuple[str, ...] = ()
    """Of two questions that share one, the one may give the other's answer away."""
    chosen: bool = False
    """One of the few that Predict asks unless it is told to ask at every decision."""


class Value(NamedTuple):
    """What a term of the glossary stands for at this step."""

    text: str
    shows: tuple[int, ...] = ()
    """Pointing at the term lights these vertices."""
    panel: str = ""
    """And the frame of this panel."""


class Action(NamedTuple):
    """A button beside the narration."""

    label: str
    click: Click


class Scene(NamedTuple):
    line: str
    text: str
    why: str
    values: dict[str, Value]
    panels: dict[str, Panel]
    """At most `MAX_PANELS`. The first is "graph", and the second the paper's own picture."""
    table: Table
    work: dict[str, int]
    ticker: tuple[str, str] | None
    remarks: dict[str, str]
    actions: tuple[Action, ...]
    question: Question | None


def marked(marks: str, **further: object) -> str:
    """With each further mark whose condition holds, as in `marked("box", changed=is_new)`."""
    for mark, holds in further.items():
        if holds:
            marks += f" {mark}"
    return marks


def vertex_id(v: int) -> str:
    return f"v{v}"


def edge_id(v: int, w: int) -> str:
    return f"e{v}-{w}" if v < w else f"e{w}-{v}"


_PERCENT_WIDE = {
    **dict.fromkeys(" ,.:;|'ijlI", 28),
    **dict.fromkeys("{}()-ftr₀₁₂₃₄₅₆₇₈₉", 36),
    **dict.fromkeys("0123456789abcdeghknopqsuvxyz", 57),
    **dict.fromkeys("mwMW…→∅", 92),
}
_FIRST_WIDE = "\u2e80"
"""From here on come the square characters of Chinese, Japanese and Korean."""


def text_width(text: str, font: float = FONT_SIZE) -> float:
    """A close estimate, for sizing a box round its label."""
    percent = sum(_PERCENT_WIDE.get(c, 70 if c < _FIRST_WIDE else 100) for c in text)
    return round(font * percent / 100)
