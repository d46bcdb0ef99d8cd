"""Counts, weights and coordinates as files spell them. Names never pass through here."""

import math
import re

from cliquescope.viz.graphs.readers.wording import unexpected

NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


def number(value: object) -> float | None:
    """None for anything but a finite number. A decimal comma is as good as a point."""
    text = str(value).strip()
    if not NUMBER.fullmatch(text):
        return None
    result = float(text.replace(",", ".").replace("−", "-"))
    return result if math.isfinite(result) else None


def is_whole(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 100


def whole(text: str, line: int, what: str) -> int:
    if not is_whole(text):
        raise unexpected(line, text, what)
    return int(text)
