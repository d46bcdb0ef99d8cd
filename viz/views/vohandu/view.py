"""The events of Võhandu and Kuusik's clique algorithm as scenes."""

from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet
from cliquescope.algorithms.vohandu import events
from cliquescope.algorithms.vohandu.generation import Weights
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Panel, Question, Table
from cliquescope.viz.views.matrix import signed
from cliquescope.viz.views.set_labels import fitting
from cliquescope.viz.views.view import Display, Key, Line, Step, Switch, View
from cliquescope.viz.views.vohandu import layout, matrices, questions, words
from cliquescope.viz.views.vohandu.narration import Narrator
from cliquescope.viz.views.vohandu.picture import draw_input
from cliquescope.viz.views.vohandu.stack import AFTERWARDS, Stack

SHOWN_WEIGHTS = 10

LINES: dict[type[Event], str] = {
    events.Start: "P1",
    events.Weigh: "P2",
    events.NoClique: "P3",
    events.Clear: "P3",
    events.Stay: "P4",
    events.Backtrack: "P4",
    events.End: "P4",
    events.Restart: "P5′",
    events.Choose: "P5",
    events.Eliminate: "P6",
    events.Form: "P7",
    events.Ban: "P8",
    events.Subtract: "P8b",
    events.Free: "P8b",
    events.Retire: "P8c",
    events.Mark: "P8d",
    events.Absorb: "P9",
    events.Repeat: "P10",
    events.Reject: "R2",
    Found: "R2",
    events.Audit: "check",
    events.Missed: "check",
}
KEY_STEPS = {
    events.Weigh,
    events.Restart,
    events.Choose,
    events.Form,
    events.Subtract,
    events.Mark,
    events.Reject,
    events.Missed,
}


class VohanduView(View):
    about = words.ABOUT

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.repaired = run.options["variant"] == "repaired"
        self.stack = Stack()
        self.fitted = layout.fitted(run)

    def code(self) -> list[Line]:
        return words.code(self.repaired)

    def legend(self) -> list[Key]:
        return [
            Key("clique", "CLIQUE"),
            Key("pivot", "J"),
            Key("neighbour", "its neighbours"),
            Key("finished", "weight 0"),
            Key(matrices.MINUS_ONE, "−1"),
            Key("candidate", "admissible (1)", edge=True),
            Key("dashed", "banned (–)", edge=True),
            Key("changed", "changed"),
            Key("found", "maximal"),
            Key("witness", "witness" if self.repaired else "witness, missed"),
        ]

    def switches(self) -> list[Switch]:
        if self.fitted or len(self.graph) > layout.MOST_WHOLE:
            return []
        return [Switch("matrix", "matrices", {"focus": "Focus", "whole": "Whole"})]

    def advance(self, event: Event) -> Step:
        self.stack.follow(event)
        kind = type(event)
        if kind is events.Offer or (kind is Found and not self.repaired):
            line = self.stack.offer.line
        else:
            line = "check" if kind is events.End and not self.repaired else LINES[kind]
        return Step(line, self.stack.top.level, kind in KEY_STEPS)

    def narration(self) -> str:
        stack, graph = self.stack, self.graph
        return fitting(
            lambda names: Narrator(stack, graph, names, self.repaired).tell(), self.names
        )

    def question(self) -> Question | None:
        return questions.ask(self.stack, self.graph, self.names)

    def state(self) -> dict[str, object]:
        stack, listed = self.stack, self.graph.labels_of
        generations = stack.generations
        controlled = generations if self.repaired else generations[:1]
        return {
            "I": -1 if isinstance(stack.event, AFTERWARDS) else stack.top.level,
            "J": self.graph.labels[stack.choices[-1].j] if stack.choices else None,
            "V": [listed(g.vertices) for g in generations],
            "CLIQUE": [listed(g.clique) for g in generations],
            "F": [list(g.f.values()) for g in generations],
            "CONTROL": [list(g.control.values()) for g in controlled],
            "FP": list(stack.fp.values()),
        }

    def table(self) -> Table:
        now, compact = self.stack.focus, self.names.compact
        few = now.vertices.bit_count() <= SHOWN_WEIGHTS
        shown = now.vertices if few else now.live
        rows = (
            ("CLIQUE", compact(now.clique)),
            ("vertices" if few else "live", compact(shown, SHOWN_WEIGHTS)),
            ("F", _vector(now.f, shown)),
            ("CONTROL", _vector(now.control, shown)),
        )
        return Table(f"Generation {now.level}", rows)

    def ticker(self) -> tuple[str, str] | None:
        if self.repaired:
            return None
        stack, braces = self.stack, self.names.braces
        faults = []
        if wrong := stack.counts["wrong"]:
            others = f" and {wrong - 1:,} before it" * (wrong > 1)
            faults.append(f"not maximal: {braces(stack.last_wrong)}{others}")
        if missed := stack.missed:
            others = f" and {len(missed) - 4:,} more" * (len(missed) > 4)
            faults.append(f"missed: {', '.join(map(braces, missed[-4:]))}{others}")
        return "Faults", " · ".join(faults) or "none so far"

    def work(self) -> dict[str, int]:
        counts = self.stack.counts
        return {
            "generations": counts["generations"],
            "matrix cells": counts["cells"],
            "cliques offered": counts["offers"],
        }

    def summary(self) -> dict[str, object]:
        counts = self.stack.counts
        return {
            "generations": counts["generations"],
            "restarts": counts["restarts"],
            "rejected": counts["offers"] - counts["outputs"],
            "not_maximal": counts["wrong"],
            "missed": [self.graph.labels_of(clique) for clique in self.stack.missed],
        }

    def panels(self, display: Display) -> dict[str, Panel]:
        whole = display.get("matrix") == "whole" and self.switches()
        chosen = self.fitted or (layout.whole if whole else layout.windowed)(self.run)
        return {
            "graph": draw_input(self.run, self.stack),
            "matrices": matrices.draw_stack(self.run, self.stack, chosen),
        }


def _vector(weights: Weights, vertices: VertexSet) -> str:
    """Cut where `Names.compact` cuts the vertices."""
    texts = [signed(weight) for v, weight in weights.items() if vertices >> v & 1]
    if len(texts) > SHOWN_WEIGHTS:
        texts[SHOWN_WEIGHTS - 1 :] = ["…"]
    return " ".join(texts) or "none"
