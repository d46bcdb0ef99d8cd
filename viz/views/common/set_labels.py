"""Sets of vertices where room is short: in boxes, in sentences, and their subscripts."""

from collections.abc import Callable
from functools import lru_cache

from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.scene import text_width

LONGEST_NARRATION = 240
LONGEST_SET = 72
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def subscript(number: int) -> str:
    return str(number).translate(_SUBSCRIPTS)


def box_width(label: str, font: float) -> float:
    return max(26, text_width(label, font) + 8)


def tight(vertices: VertexSet, names: Names, most: int | None = None) -> str:
    """Such as "{4,6,17}", or "{4,6,…}" if it has more than `most` members."""
    listed = [names.short[v] for v in members(vertices)]
    if most and len(listed) > most:
        listed[most - 1 :] = ["…"]
    return "{" + ",".join(listed) + "}" if listed else "∅"


def tight_within(vertices: VertexSet, names: Names, most: int, room: float, font: float) -> str:
    """With as many members as fit, and nothing if not even one does."""
    labels = (tight(vertices, names, size) for size in range(most, 1, -1))
    return next((label for label in labels if text_width(label, font) <= room), "")


def box_label(vertices: VertexSet, names: Names, room: float, font: float) -> str:
    """As much of its end as fits, since sets that stand side by side differ there."""
    listed = [names.short[v] for v in members(vertices)]
    for size in range(min(len(listed), 14), 0, -1):
        cut = "…" if size < len(listed) else ""
        label = "{" + cut + ",".join(listed[-size:]) + "}"
        if size == 1 or box_width(label, font) <= room:
            return label
    return "∅"


def cell_label(vertices: VertexSet, names: Names, room: int) -> str:
    """For a table: the set if it takes at most `room` characters, and otherwise its size."""
    text = names.compact(vertices, room)
    return text if len(text) <= room else count(vertices.bit_count(), "vertex", "vertices")


def brief_words(vertices: VertexSet, names: Names) -> str:
    """Such as "1, 2 and 9", and as short as `brief`."""
    whole = names.words(vertices)
    return whole if len(whole) <= LONGEST_SET else abbreviated(names).words(vertices)


def brief(vertices: VertexSet, names: Names) -> str:
    """In braces, and in short names if the labels are long, so that a sentence stays short."""
    whole = names.braces(vertices)
    return whole if len(whole) <= LONGEST_SET else names.compact(vertices, 8)


def the(number: int, noun: str) -> str:
    """Such as "the one set" or "the 4 sets"."""
    return f"the one {noun}" if number == 1 else f"the {count(number, noun)}"


@lru_cache(maxsize=8)
def abbreviated(names: Names) -> Names:
    """The names that the pictures use, for sentences."""
    short = Names(names.short)
    short.short = names.short
    return short


def fitting(narrate: Callable[[Names], str], names: Names) -> str:
    """With whole labels, unless they make the narration too long for its box."""
    text = narrate(names)
    return text if len(text) <= LONGEST_NARRATION else narrate(abbreviated(names))
