"""What a view is: the part that turns one algorithm's events into words and pictures.

Each view is a package with the same parts:

    progress.py    follows the events, and so knows where the run stands
    words.py       what holds for the whole run: About and the pseudocode
    narration.py   what is said at each step
    questions.py   what Predict asks
    pictures/      the panels and their legend
    view.py        ties these together, and gives each step's line and state
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from itertools import islice
from typing import Any, ClassVar, Generic, NamedTuple, Protocol, TypeAlias, TypeVar

from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.names import Names
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Action, Panel, Question, Table, Value
from cliquescope.viz.views.common import spotlight
from cliquescope.viz.views.common.complement import restated
from cliquescope.viz.views.common.graph_panel import LEFT, widen_graph
from cliquescope.viz.views.common.set_labels import LONGEST_NARRATION, abbreviated
from cliquescope.viz.views.common.speaking import NO_VERTICES, Said
from cliquescope.viz.views.common.spotlight import Attention
from cliquescope.viz.views.glossary import Term, terms_of

MOST_LIT = 60
PROBLEM = (
    "A clique is a set of vertices of which every two are adjacent. It is maximal if no vertex "
    "can be added to it. The task is to list every maximal clique of a graph, each once."
)

Display: TypeAlias = Mapping[str, str]
"""Choices that change the picture and not the run: the address's `show.KEY=VALUE`, unchecked."""


class Step(NamedTuple):
    line: str
    """The label of a line of the pseudocode."""
    depth: int = 0
    """Step over goes to the next step that is no deeper, and step out to a shallower one."""
    key: bool = False
    """Belongs in a short telling of the run. The first, the last and every output always do."""


class Line(NamedTuple):
    label: str
    """Empty for a heading, which no step lights."""
    text: str
    purpose: str = ""
    """A sentence on what the line is for."""
    indent: int = 0
    ours: bool = False
    """A repair or an addition that is not in the paper."""


class Key(NamedTuple):
    """An entry of the legend."""

    marks: str
    text: str
    edge: bool = False


class Switch(NamedTuple):
    """A control above a panel. `choices` maps values to captions; the first is the default.

    If that has no caption, the other choice is one button that turns on and off.
    """

    key: str
    panel: str
    choices: dict[str, str]


SMALL_RESULT = 14
"""The cliques of a graph with more vertices get more room at the end than its steps had."""
NAMED_RESULT = 0.56
"""The graph's share of the stage at the end, where names stand beside the vertices."""
CAMERA = Switch("camera", "graph", {"follow": "", "still": "Hold still"})


class About(NamedTuple):
    """In the order of reading."""

    problem: str
    idea: tuple[str, ...]
    proof: str
    """Why it is right."""
    cost: str
    citation: str
    departures: tuple[str, ...] = ()
    """Where we depart from the paper, each with its evidence."""
    more: tuple[tuple[str, str], ...] = ()
    """Further sections, as (heading, text)."""


class Follower(Protocol):
    def follow(self, event: Event, step: int) -> None:
        """A seek follows many steps and describes few, so this must be cheap.

        A follower is pickled as a checkpoint: keep it plain, and bounded however long the run is.
        """


P = TypeVar("P", bound=Follower)


class Artist(ABC, Generic[P]):
    """Draws any step of one run. It may keep what holds for the whole run, such as a layout."""

    follows = True
    """Whether `attention` ever moves the camera."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.graph = run.graph
        self.names = run.names

    def switches(self) -> list[Switch]:
        return []

    def attention(self, progress: P) -> Attention:
        """Where in a large graph this step happens."""
        return Attention()

    @abstractmethod
    def panels(self, progress: P, display: Display) -> dict[str, Panel]: ...

    def make_way(self, graph: Panel) -> None:
        """For the names, once they are placed."""


class View(ABC):
    """`take` moves on by one event. The other methods describe the step so reached."""

    progress: Follower
    pictures: Artist[Any]
    about: ClassVar[About]
    glossary: ClassVar[tuple[str, ...]] = ()
    """The sections of `glossary.toml` that explain its terms."""
    scene_cost: ClassVar[int] = 1
    """A view whose scenes are several times dearer than usual is sent in smaller chunks."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.graph = run.graph
        self.names = run.names
        self.step = -1

    def take(self, event: Event) -> Step:
        self.step += 1
        self.progress.follow(event, self.step)
        return self.locate(event)

    def switches(self) -> list[Switch]:
        moves = self.pictures.follows and spotlight.is_large(self.graph)
        return self.pictures.switches() + ([CAMERA] if moves else [])

    def panels(self, display: Display) -> dict[str, Panel]:
        panels = self.pictures.panels(self.progress, display)
        if panels["graph"].hulls and self.names.short != list(self.graph.labels):
            widen_graph(panels, NAMED_RESULT)
        elif panels["graph"].hulls and len(self.graph) > SMALL_RESULT:
            widen_graph(panels, LEFT.width)
        attention = self.pictures.attention(self.progress)
        if display.get(CAMERA.key) == "still":
            attention = attention._replace(scopes=())
        spotlight.direct(panels["graph"], self.run, attention)
        self.pictures.make_way(panels["graph"])
        return panels

    def said(self) -> Said:
        """With whole labels, unless they make the narration too long for its box."""
        said = self._said(self.names)
        if len(said.text) > LONGEST_NARRATION:
            said = self._said(abbreviated(self.names))
        return said

    def _said(self, names: Names) -> Said:
        said = self.narrate(names) if self.graph.vertices else NO_VERTICES
        if self.run.on_complement:
            return Said(restated(said.text, names), restated(said.why, names))
        return said

    def narration(self) -> str:
        return self.said().text

    def question(self) -> Question | None:
        """What a student could be asked just before this step, and could get wrong."""
        question = self.ask()
        if not question or not (question.pick_all or any(not a.right for a in question.answers)):
            return None
        if not self.run.on_complement:
            return question
        answers = tuple(a._replace(why=restated(a.why, self.names)) for a in question.answers)
        return question._replace(prompt=restated(question.prompt, self.names), answers=answers)

    def value(self, vertices: VertexSet, panel: str = "") -> Value:
        shown = tuple(islice(members(vertices), MOST_LIT))
        return Value(self.names.braces(vertices, 12), shown, panel)

    def vertex_value(self, v: int) -> Value:
        return Value(self.names[v], (v,))

    @abstractmethod
    def code(self) -> list[Line]:
        """The pseudocode, for this run's options."""

    @abstractmethod
    def legend(self) -> list[Key]: ...

    @abstractmethod
    def locate(self, event: Event) -> Step:
        """For the event that `progress` has just followed."""

    @abstractmethod
    def narrate(self, names: Names) -> Said: ...

    @abstractmethod
    def state(self) -> dict[str, object]:
        """JSON under the paper's names, with vertices as labels."""

    @abstractmethod
    def table(self) -> Table: ...

    @abstractmethod
    def work(self) -> dict[str, int]:
        """The work so far in this algorithm's own units, the main one first."""

    @abstractmethod
    def summary(self) -> dict[str, object]:
        """JSON on the whole run. Asked for after the last step."""

    def terms(self) -> tuple[Term, ...]:
        return terms_of(*self.glossary)

    def ask(self) -> Question | None:
        return None

    def values(self) -> dict[str, Value]:
        """By the name of a term of the glossary."""
        return {}

    def ticker(self) -> tuple[str, str] | None:
        """A name and one line of text under the pictures. Its end stays in sight."""
        return None

    def remarks(self) -> dict[int, str]:
        """Short notes beside listed cliques, by their place in the output, from 0."""
        return {}

    def actions(self) -> tuple[Action, ...]:
        return ()
