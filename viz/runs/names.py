"""Vertices and sets of vertices in words."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import islice

from cliquescope.algorithms.graph import VertexSet, members

SHORT = 3
"""The characters that fit into a drawn vertex."""


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def in_words(items: Iterable[str]) -> str:
    """Such as "1, 2 and 9"."""
    *others, last = list(items) or ["none"]
    return f"{', '.join(others)} and {last}" if others else last


class Names:
    def __init__(self, labels: Sequence[str]) -> None:
        self.labels = labels

    def __getitem__(self, v: int) -> str:
        label = self.labels[v]
        return label if len(label) <= 24 else f"{label[:14]}…{label[-9:]}"

    @cached_property
    def short(self) -> list[str]:
        """For drawing. A long label is abbreviated, and numbered where that would clash."""
        fits = [
            len(label) <= SHORT or (label.isdigit() and len(label) < 6) for label in self.labels
        ]
        short = [s if fit else _abbreviate(s) for s, fit in zip(self.labels, fits, strict=True)]
        uses, taken = Counter(short), set(short)
        numbers: Counter[str] = Counter()
        for v in sorted(range(len(short)), key=self.labels.__getitem__):
            if not fits[v] and uses[short[v]] > 1:
                # A digit in the stem would make it look like another vertex's real name.
                stem = short[v][:2] if short[v][:2].isalpha() else f"{short[v][:1]}·"
                while short[v] in taken:
                    numbers[stem] += 1
                    short[v] = f"{stem}{numbers[stem]}"
                taken.add(short[v])
        return short

    def braces(self, vertices: VertexSet, most: int = 8) -> str:
        """Such as "{4, 6, 7}" or "∅"."""
        shown, rest = _first(vertices, most)
        more = f", … {rest} more" if rest else ""
        return "{" + ", ".join(self[v] for v in shown) + more + "}" if shown else "∅"

    def words(self, vertices: VertexSet, most: int = 6) -> str:
        """Such as "1, 2 and 9"."""
        shown, rest = _first(vertices, most)
        return in_words([self[v] for v in shown] + ([f"{rest} more"] if rest else []))

    def compact(self, vertices: VertexSet, most: int = 9) -> str:
        """Such as "4 6 7", in short labels, for tables and boxes."""
        shown, rest = _first(vertices, most)
        return " ".join([self.short[v] for v in shown] + ([f"+{rest}"] if rest else [])) or "∅"


def _first(vertices: VertexSet, most: int) -> tuple[list[int], int]:
    total = vertices.bit_count()
    shown = list(islice(members(vertices), most if total <= most else most - 1))
    return shown, total - len(shown)


def _abbreviate(label: str) -> str:
    words: list[str] = re.findall(r"[^\W\d_]+|\d+", label)
    if len(words) < 2:
        return label.strip()[:SHORT]
    if words[-1].isdigit():
        return (words[0][0] + words[-1])[-SHORT:]
    return "".join(word[0] for word in words)[:SHORT]
