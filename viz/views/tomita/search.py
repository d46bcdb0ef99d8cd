"""The search as the events tell it: the stack of calls, and the finished calls below them."""

from __future__ import annotations

from dataclasses import dataclass, field

from cliquescope.algorithms import tomita
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet, members


@dataclass(eq=False)
class Call:
    step: int
    """The step at which it began, which also names it."""
    clique: VertexSet
    subg: VertexSet
    cand: VertexSet
    fini_on_entry: VertexSet
    pivot: int | None = None
    scores: tuple[int, ...] = ()
    branches: VertexSet | None = None
    """CAND − Γ(u) at the first test of statement 5."""
    q: int | None = None
    children: dict[int, Call] = field(default_factory=dict)
    """The calls that have returned, by their q."""
    reports: int = 0
    duplicate: bool = False

    @property
    def fini(self) -> VertexSet:
        return self.subg & ~self.cand

    def score_of(self) -> dict[int, int]:
        return dict(zip(members(self.subg), self.scores, strict=True))


class Search:
    def __init__(self, keep_finished: bool) -> None:
        self.keep_finished = keep_finished
        """Without it a finished call keeps its count and forgets its subtree."""
        self.stack: list[Call] = []
        self.clique: list[int] = []
        self.q_set: VertexSet = 0
        self.calls = 0
        self.reports = 0
        self.duplicates = 0

    def follow(self, event: Event, step: int) -> None:
        stack = self.stack
        match event:
            case tomita.Loop(ext) if stack[-1].branches is None:
                stack[-1].branches = ext
            case tomita.Call(subg, cand):
                stack.append(Call(step, self.q_set, subg, cand, subg & ~cand))
                self.calls += 1
            case tomita.Choose(q):
                stack[-1].q = q
            case tomita.Extend(q):
                self.clique.append(q)
                self.q_set |= 1 << q
            case tomita.Finish(cand):
                child = stack.pop()
                if not self.keep_finished:
                    child.children = {}
                stack[-1].children[self.clique[-1]] = child
                stack[-1].reports += child.reports
                stack[-1].cand = cand
            case tomita.Back():
                self.q_set &= ~(1 << self.clique.pop())
                stack[-1].q = None
            case tomita.Pivot(u, scores):
                stack[-1].pivot, stack[-1].scores = u, scores
            case Found():
                stack[-1].reports, stack[-1].duplicate = 1, bool(event.fault)
                self.reports += 1
                self.duplicates += bool(event.fault)
