"""Sets of vertices where room is short: in boxes, in sentences, and their subscripts."""

from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.names import Names
from cliquescope.viz.scenes.scene import text_width

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def subscript(number: int) -> str:
    return str(number).translate(_SUBSCRIPTS)


def box_width(label: str, font: float) -> float:
    """Snugger than `text_width`, which allows for capitals."""
    snug = not any(character.isupper() or character > "…" for character in label)
    return max(26, text_width(label, font) * (0.88 if snug else 1.05) + 10)


def tight(vertices: VertexSet, names: Names) -> str:
    """Such as "467" where every label is one character, and otherwise "4 6 17"."""
    separator = "" if max(map(len, names.short)) == 1 else " "
    return separator.join(names.short[v] for v in members(vertices)) or "∅"


def box_label(vertices: VertexSet, names: Names, room: float, font: float) -> str:
    """As much of its end as fits, since sets that stand side by side differ there."""
    listed = list(members(vertices))
    for size in range(min(len(listed), 14), 0, -1):
        cut = "…" if size < len(listed) else ""
        label = cut + tight(vertices >> listed[-size] << listed[-size], names)
        if size == 1 or box_width(label, font) <= room:
            return label
    return "∅"


def brief_words(vertices: VertexSet, names: Names) -> str:
    """Such as "1, 2 and 9", and as short as `brief`."""
    texts = (names.words(vertices, most) for most in (6, 3, 2))
    return next((text for text in texts if len(text) <= 36), f"{vertices.bit_count()} vertices")


def brief(vertices: VertexSet, names: Names) -> str:
    """In braces, with fewer members if the labels are long, so that a sentence stays short."""
    texts = (names.braces(vertices, most) for most in (8, 5, 3))
    return next((text for text in texts if len(text) <= 36), names.braces(vertices, 2))
