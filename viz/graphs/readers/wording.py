"""Pieces of the messages and notes, which appear both in the terminal and in the page."""

from typing import TypeAlias

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.limits import MAX_NESTING

CHOOSE = "choose the format (--input-format)"


Place: TypeAlias = int | str
"""A line's number or, where lines mean little, words such as "edge 3"."""


def fault(place: Place, cause: str) -> InputError:
    """`cause` continues the sentence "line 3 …"."""
    return InputError(f"{f'line {place}' if isinstance(place, int) else place} {cause}")


def ambiguous(line: int, cause: str, readings: dict[str, str]) -> InputError:
    choices = ", or ".join(f"{name} if {meaning}" for name, meaning in readings.items())
    return fault(line, f"{cause}. To settle it, {CHOOSE}: {choices}.")


def unexpected(line: int, found: str, expected: str) -> InputError:
    return fault(line, f"has {shown(found)} where {expected} should be. Correct it, or {CHOOSE}.")


def cut_short(line: int, missing: str) -> InputError:
    return fault(line, f"ends the file before {missing}. Is the file cut short?")


def second_graph(place: Place) -> InputError:
    return fault(place, "starts a second graph. Keep one graph in a file.")


def unclosed_quote(line: int) -> InputError:
    return fault(line, "opens a quote and does not close it. Add the closing quote.")


def too_deep(line: Place) -> InputError:
    return fault(line, f"is nested past the limit of {MAX_NESTING} levels. Flatten the file.")


def shown(text: str) -> str:
    """A piece of the user's file, short and with no control characters."""
    return repr(text if len(text) <= 40 else text[:39] + "…")


def counted(count: int, one: str, many: str = "") -> str:
    return f"1 {one}" if count == 1 else f"{count:,} {many or one + 's'}"
