"""A run, recorded as far as it has been asked for, so that any step is close at hand.

Generators cannot be rewound. So the tape keeps the events, compressed in blocks, and checkpoints
of the view. A seek restores the checkpoint before the step and replays the few events since.
"""

import pickle
import zlib
from array import array
from bisect import bisect_left
from collections.abc import Iterator
from copy import copy
from itertools import chain, islice
from typing import Literal, NamedTuple

from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet
from cliquescope.viz.playback.choosing import STRETCH, choose
from cliquescope.viz.playback.walk import scene_of
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Question, Scene
from cliquescope.viz.views import open_view
from cliquescope.viz.views.view import Display, Step, View

MAX_STEPS = 2_000_000
MAX_BYTES = 220_000_000
MAX_HELD = 2_000_000_000
SET_BYTES = 100
"""A set's own bytes and its share of a list or table, without its bits."""
TALLY_BYTES = 130
VIEW_BYTES_PER_STEP, MOST_VIEW_BYTES = 150, 5_000_000
"""What a view remembers, such as a forest's shape. It grows early in a run, and then stops."""
BLOCK = 512
CHECKPOINT_BYTES_PER_STEP = 40
"""A large view is saved less often, so that saving never outweighs running."""
SHARED = ("graph", "names", "archive")
"""Attributes that a checkpoint need not hold, since nothing in them ever changes."""

PLAIN, KEY, OUTPUT = range(3)
"""The kinds of step."""
OUTLINE_BYTES_PER_STEP = 9


class Output(NamedTuple):
    step: int
    clique: VertexSet
    fault: str


class Tally(NamedTuple):
    """How far a run has come with an output."""

    found: int
    """The outputs without a fault."""
    work: int


class _Block(NamedTuple):
    checkpoint: bytes | None
    events: bytes


class Tape:
    """Only ever unpickles what it pickled itself. Not safe for two threads at once."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.lines, self.kinds, self.depths = array("I"), array("B"), array("I")
        """The outline: for each step, its line's index in the code, its kind and its depth."""
        self.outputs: list[Output] = []
        self.tallies: list[Tally] = []
        """One for each output."""
        self.end: Literal["done", "cut"] | None = None
        self.size = 0
        """Roughly the bytes of the recording."""
        self._view = open_view(run)
        self._events = run.events()
        self._line_index = {line.label: i for i, line in enumerate(self._view.code())}
        self._blocks: list[_Block] = []
        self._recent: list[Event] = []
        self._chosen: dict[int, set[int]] = {}
        self._most_sets = 0.0
        self._next_checkpoint = 0
        self._checkpoint = self._save()

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def held(self) -> int:
        """With what the algorithm itself holds, for as long as it may be asked to go on."""
        set_bytes = SET_BYTES + len(self.run.graph) // 7
        own = self.size + TALLY_BYTES * len(self.tallies)
        own += min(VIEW_BYTES_PER_STEP * len(self), MOST_VIEW_BYTES)
        return own + (0 if self.end else round(self._most_sets * set_bytes))

    def is_key(self, step: int) -> bool:
        """An output counts as a key step."""
        return self.kinds[step] != PLAIN

    def outputs_before(self, step: int) -> int:
        return bisect_left(self.outputs, (step,))

    def main_work(self) -> tuple[str, int]:
        """The algorithm's main unit of work, and how many it has done by the last recorded step."""
        return next(iter(self._view.work().items()))

    def record(self, steps: int) -> None:
        """Run on by this many steps, or to the end."""
        if self.end:
            return
        wanted = len(self) + steps
        view = self._view
        for event in islice(self._events, steps):
            step = view.take(event)
            kind = KEY if step.key else PLAIN
            if isinstance(event, Found):
                kind = OUTPUT
                self.outputs.append(Output(view.step, event.clique, event.fault))
                found = self.tallies[-1].found if self.tallies else 0
                self.tallies.append(Tally(found + (not event.fault), self.main_work()[1]))
                self.size += 150 + event.clique.bit_length() // 8
            self.lines.append(self._line_index[step.line])
            self.kinds.append(kind)
            self.depths.append(step.depth)
            self._recent.append(event)
            if len(self._recent) == BLOCK:
                self._close_block()
        if len(self) < wanted:
            self.end = "done"
        elif len(self) >= MAX_STEPS or self.size > MAX_BYTES or self.held > MAX_HELD:
            self.end = "cut"
            self._events = iter(())

    def scenes(
        self, start: int, stop: int, display: Display, asking: bool = False
    ) -> Iterator[Scene]:
        """The recorded steps from `start` up to `stop`, with their questions if `asking`."""
        for step, view in self._walk(start, stop):
            scene = scene_of(view, step, display, asking)
            if scene.question and view.step in self._chosen_in(view.step // STRETCH):
                scene = scene._replace(question=scene.question._replace(chosen=True))
            yield scene

    def questions(self, start: int, stop: int) -> dict[int, Question]:
        """Every decision among these steps."""
        asked = ((view.step, view.question()) for _, view in self._walk(start, stop))
        return {step: question for step, question in asked if question}

    def _chosen_in(self, stretch: int) -> set[int]:
        if stretch not in self._chosen:
            start, stop = stretch * STRETCH, (stretch + 1) * STRETCH
            self.record(max(0, stop - len(self)))
            self._chosen[stretch] = choose(self.questions(start, stop))
        return self._chosen[stretch]

    def _walk(self, start: int, stop: int) -> Iterator[tuple[Step, View]]:
        checkpoints = [block.checkpoint for block in self._blocks] + [self._checkpoint]
        first = start // BLOCK
        while (checkpoint := checkpoints[first]) is None:
            first -= 1
        view = self._restore(checkpoint)
        for event in islice(self._replay(first), stop - first * BLOCK):
            step = view.take(event)
            if view.step >= start:
                yield step, view

    def _replay(self, first: int) -> Iterator[Event]:
        """The tape may grow meanwhile, so this holds on to the events that are there now."""
        blocks = (pickle.loads(zlib.decompress(block.events)) for block in self._blocks[first:])
        return chain(chain.from_iterable(blocks), self._recent)

    def _close_block(self) -> None:
        sets = self.run.algorithm.sets_held(len(self), self._recent[-1])
        self._most_sets = max(self._most_sets, sets)
        block = _Block(self._checkpoint, zlib.compress(pickle.dumps(self._recent), 1))
        self._blocks.append(block)
        self.size += (
            len(block.events) + len(block.checkpoint or b"") + OUTLINE_BYTES_PER_STEP * BLOCK
        )
        self._recent = []
        self._checkpoint = self._save()

    def _save(self) -> bytes | None:
        if len(self) < self._next_checkpoint:
            return None
        own = {k: v for k, v in vars(self._view.progress).items() if k not in SHARED}
        data = pickle.dumps((self._view.step, own))
        self._next_checkpoint = len(self) + len(data) // CHECKPOINT_BYTES_PER_STEP
        return zlib.compress(data, 1)

    def _restore(self, checkpoint: bytes) -> View:
        view = copy(self._view)
        view.progress = copy(view.progress)
        view.step, own = pickle.loads(zlib.decompress(checkpoint))
        vars(view.progress).update(own)
        return view
