"""Holding a lesson's words against its runs.

`claims/NAME.py` has `check(slide)`, where `slide("A heading")` gives that slide to examine. Every
number, and every word such as *all*, *no* or *only*, in a heading, the words, a question, an answer
or a reason, must lie in a quotation given to `says`, `holds` or `given`. A question of the lesson's
own also needs `answer_is`. What is left over fails the test, and is listed.

A quotation is written as it is read, without * and **. It counts wherever it stands on its slide.
"""

import re
from functools import cached_property
from itertools import combinations, islice

import networkx as nx

from cliquescope.viz.lessons.words import paragraphs, plain
from cliquescope.viz.playback.walk import walk
from cliquescope.viz.runs.address import run_at

NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
NEEDS_A_CHECK = re.compile(
    r"(?<![^\W_])\d+(?:[.,]\d+)*|[⁰¹²³⁴⁵⁶⁷⁸⁹]+|\b(?:"
    + "|".join(NUMBERS[2:])
    + r"|zero|\w+teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|dozen|hundred|thousand|[mb]illion"
    r"|twice|half|all|every\w*|no|none|nobody|nothing|neither|never|always|only|exactly)\b",
    re.IGNORECASE,
)


def unmarked(words):
    return plain(paragraphs(words))


class Facts:
    """What is true at an address. Vertices are labels."""

    def __init__(self, address, step=0):
        self.address, self.step = dict(address), step

    def at(self, step=None, **keys):
        """Another step, or with keys another run: `at(pruning="none")`, `at(graph="cycle:5")`."""
        changed = {**self.address, **{key: str(value) for key, value in keys.items()}}
        return Facts(changed, self.step if step is None else step)

    @cached_property
    def run(self):
        return run_at(self.address)

    @cached_property
    def view(self):
        return next(islice(walk(self.run), self.step, None))[2]

    @cached_property
    def events(self):
        """Of the whole run, by step."""
        return list(self.run.events())

    @property
    def state(self):
        """As in `cliquescope steps --json`."""
        return self.view.state()

    @cached_property
    def end(self):
        return self.at(len(self.events) - 1)

    @property
    def summary(self):
        return self.end.view.summary()

    @cached_property
    def graph(self):
        """For networkx, the oracle."""
        labels = self.run.graph.labels
        graph = nx.empty_graph(labels)
        graph.add_edges_from((labels[v], labels[w]) for v, w in self.run.graph.edges())
        return graph

    @cached_property
    def cliques(self):
        """The maximal ones by networkx, as sets, the largest first."""
        return sorted(map(set, nx.find_cliques(self.graph)), key=len, reverse=True)

    def is_clique(self, vertices):
        return all(self.graph.has_edge(v, w) for v, w in combinations(vertices, 2))

    def joiners(self, vertices):
        """The vertices that are adjacent to all of these."""
        return {v for v in self.graph if all(self.graph.has_edge(v, w) for w in vertices)}


class Examined(Facts):
    """The facts are those of the slide's last step. In a comparison, see `left` and `right`."""

    def __init__(self, slide):
        super().__init__(slide.address, slide.last)
        self.slide = slide
        self.pointed = [set(group) for group in slide.point]
        self._unanswered = bool(slide.question) and not slide.predict
        texts = [slide.heading, slide.words]
        if self._unanswered:
            texts += [slide.question.prompt, *(answer.why for answer in slide.question.answers)]
        self._text = " ¶ ".join(" ".join(unmarked(text).split()) for text in texts)
        self._checked = set()

    @property
    def left(self):
        return Facts({k: v for k, v in self.address.items() if k[:3] != "vs." and k != "by"})

    @property
    def right(self):
        own = {k[3:]: v for k, v in self.address.items() if k[:3] == "vs."}
        return Facts({k: v for k, v in self.address.items() if k in ("graph", "order")} | own)

    def says(self, quotation, *values):
        """The slide has this text, with a computed value in place of each {}.

        A number may stand as digits or a word. A set or a list may stand as "{1, 2}", "1 and 2" or
        "1, 2"; a set is sorted. Only the values count as checked.
        """
        fixed = map(re.escape, quotation.split("{}"))
        pattern = next(fixed) + "".join(
            f"({_spelled(value)}){after}" for value, after in zip(values, fixed, strict=True)
        )
        for match in self._find(pattern, f"{quotation!r} with {values}"):
            for group in range(1, len(values) + 1):
                self._checked.update(range(*match.span(group)))

    def holds(self, quotation, truth):
        """The slide has this text, and what it claims is `truth`, which is computed."""
        assert truth is True, f"“{self.slide.heading}”: {quotation!r} gives {truth!r}, not True"
        self._cover(quotation)

    def given(self, quotation, source):
        """For what no run can show: a definition, a task, or a paper's theorem. Say which."""
        assert source
        self._cover(quotation)

    def answer_is(self, *right):
        """The right answers of the slide's own question are these, which are computed."""
        labels = [unmarked(answer.label) for answer in self.slide.question.answers if answer.right]
        assert len(labels) == len(right), f"“{self.slide.heading}”: {labels} are not {right}"
        for value in right:
            assert any(re.fullmatch(_spelled(value), label, re.I) for label in labels), value
        self._unanswered = False

    def unchecked(self):
        left = [
            f"“{self.slide.heading}”: …{self._text[max(0, m.start() - 25) : m.start()]}"
            f"[{m[0]}]{self._text[m.end() : m.end() + 25]}…"
            for m in NEEDS_A_CHECK.finditer(self._text)
            if not self._checked.issuperset(range(*m.span()))
        ]
        return left + ([f"“{self.slide.heading}”: the right answer"] if self._unanswered else [])

    def _cover(self, quotation):
        for match in self._find(re.escape(quotation), repr(quotation)):
            self._checked.update(range(*match.span()))

    def _find(self, pattern, what):
        whole = rf"(?<!\w)(?<!\d[.,]){pattern}(?!\w|[.,]\d)"
        found = list(re.finditer(whole, self._text, re.IGNORECASE))
        assert found, f"“{self.slide.heading}” does not say {what}. It says: {self._text}"
        return found


def _spelled(value):
    if isinstance(value, bool):
        spellings = ["yes" if value else "no"]
    elif isinstance(value, int):
        signed = f"{value:,}".replace("-", "−")
        spellings = [signed, str(value), *(NUMBERS[value : value + 1] if value >= 0 else [])]
    elif isinstance(value, set | frozenset | list | tuple):
        ordered = value if isinstance(value, list | tuple) else sorted(value, key=_naturally)
        *most, last = [str(item) for item in ordered] or ["∅"]
        listed = ", ".join([*most, last])
        spellings = [f"{{{listed}}}", f"{', '.join(most)} and {last}", listed]
    else:
        spellings = [str(value)]
    return "|".join(map(re.escape, spellings))


def _naturally(label):
    return (0, int(label), "") if str(label).isdecimal() else (1, 0, label)


def unchecked(lesson, check):
    """Runs a lesson's `check`, and returns what it leaves unchecked."""
    slides = {unmarked(slide.heading): Examined(slide) for slide in lesson.slides}
    assert len(slides) == len(lesson.slides), "Each slide needs a heading of its own."
    check(slides.__getitem__)
    return [place for slide in slides.values() for place in slide.unchecked()]
