"""What the user can settle about a reading, all in one text: `csv-edges:cp1251,tie=Score,min=2`."""

import re
from dataclasses import dataclass, replace

from cliquescope.algorithms.errors import InputError, unknown
from cliquescope.viz.graphs.readers.formats import CATALOGUE
from cliquescope.viz.graphs.readers.numbers import number

FREE_KEYS = ("tie", "min", "sheet")
LISTED_KEYS = {
    "rows": ("edges", "neighbours", "matrix"),
    "first": ("0", "1"),
    "names": ("merge",),
    "na": ("blank",),
}
NO_TIE = "none"


@dataclass(frozen=True)
class Settings:
    """An empty text leaves the matter to the reader."""

    format: str = ""
    encoding: str = ""
    tie: str = ""
    """The column, or DL's matrix, that says whether a pair is joined: its name or its number."""
    min: str = ""
    """The weakest tie that is an edge."""
    sheet: str = ""
    rows: str = ""
    """What the inner lists of a literal are."""
    first: str = ""
    """The number of the first vertex, where vertices are known only by their places."""
    names: str = ""
    na: str = ""

    def changed(self, text: str) -> "Settings":
        settings = self
        # A comma with no key after it belongs to the name of a column or a sheet.
        for part in re.split(r",(?=\s*\w+\s*=)", text):
            key, is_keyed, value = (piece.strip() for piece in part.partition("="))
            if is_keyed:
                settings = replace(settings, **{key.lower(): _checked(key.lower(), value)})
                continue
            name, _, encoding = key.lower().partition(":")
            if name not in ("", "auto", *CATALOGUE):
                raise unknown("input format", name, CATALOGUE)
            if name in CATALOGUE:
                settings = replace(settings, format=name)
            settings = replace(settings, encoding=encoding or settings.encoding)
        return settings

    def __str__(self) -> str:
        head = f"{self.format or 'auto'}:{self.encoding}".removesuffix(":")
        keys = [key for key in (*FREE_KEYS, *LISTED_KEYS) if getattr(self, key)]
        return ",".join([head, *(f"{key}={getattr(self, key)}" for key in keys)])


def _checked(key: str, value: str) -> str:
    if key not in (*FREE_KEYS, *LISTED_KEYS):
        raise unknown("setting of the input format", key, (*FREE_KEYS, *LISTED_KEYS))
    if value and key in LISTED_KEYS and value not in LISTED_KEYS[key]:
        raise unknown(f"value of {key}", value, LISTED_KEYS[key])
    if value and key == "min" and number(value) is None:
        raise InputError(f"The threshold {value[:40]!r} is not a number. Write one, as in min=2.")
    return value
