"""The export's font, and measuring text in it. No system font is ever used."""

from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.resources import files
from unicodedata import east_asian_width

from fontTools.ttLib import TTFont

FOLDER = str(files("fontpkg_lato") / "files")
FAMILY = "Lato, Helvetica, Arial, sans-serif"
"""The others are for an SVG file viewed without Lato, and are about as wide."""
SYMBOLS = "DejaVu Sans Mono"
"""Built into typst. It has the signs that Lato lacks, such as ∅ and ∪."""
SYMBOL_WIDTH = 0.602
SLACK = 1.04
"""Text is fitted as if it were this much wider, which leaves room for those other fonts."""


@cache
def advances(bold: bool = False) -> dict[str, float]:
    """The width of each of Lato's characters, at size 1."""
    with TTFont(f"{FOLDER}/Lato-{'Bold' if bold else 'Regular'}.ttf", lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def width_of(text: str, size: float, bold: bool = False) -> float:
    known = advances(bold)
    return size * sum(
        known[c] if c in known else 1 if east_asian_width(c) == "W" else SYMBOL_WIDTH for c in text
    )


def clipped(text: str, size: float, room: float, bold: bool = False, keep_end: bool = False) -> str:
    """The text, or as much as fits with an ellipsis."""
    if width_of(text, size, bold) * SLACK <= room + 0.01:
        return text
    kept = _fitting(reversed(text) if keep_end else text, size, room - size, bold)
    return "…" + text[len(text) - kept :] if keep_end else text[:kept].rstrip() + "…"


@lru_cache(maxsize=512)
def wrapped(text: str, size: float, room: float) -> tuple[str, ...]:
    """Lines that fit. Only a word that is longer than a line is broken."""
    lines = []
    text = " ".join(text.split())
    while (fits := max(1, _fitting(text, size, room))) < len(text):
        end = text.rfind(" ", 0, fits + 1)
        end = end if end > 0 else fits
        lines.append(text[:end])
        text = text[end:].lstrip()
    return (*lines, text)


def _fitting(characters: Iterable[str], size: float, room: float, bold: bool = False) -> int:
    count = 0
    for character in characters:
        room -= width_of(character, size, bold) * SLACK
        if room < -0.01:
            break
        count += 1
    return count
