"""A slide's words: text with *emphasis*, **bold**, 3^(n/3) and C_(j). Nothing else is markup."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

Style = Literal["", "em", "strong", "sup", "sub"]

_MARKED = re.compile(
    r"\\(?P<escaped>[*^_\\])"
    r"|\*\*(?P<strong>[^*\s](?:[^*]*[^*\s])?)\*\*"
    r"|(?<![\w*])\*(?P<em>[^*\s](?:[^*]*[^*\s])?)\*(?!\w)"
    r"|\^\((?P<sup>[^()]+)\)"
    r"|_\((?P<sub>[^()]+)\)"
)
_STYLES: tuple[Style, ...] = ("strong", "em", "sup", "sub")


class Span(NamedTuple):
    text: str
    style: Style = ""


def spans(paragraph: str) -> list[Span]:
    found, done = [], 0
    for match in _MARKED.finditer(paragraph):
        found.append(Span(paragraph[done : match.start()] + (match["escaped"] or "")))
        for style in _STYLES:
            if match[style]:  # A power inside bold text is still a power.
                found += [Span(text, inner or style) for text, inner in spans(match[style])]
        done = match.end()
    return [span for span in (*found, Span(paragraph[done:])) if span.text]


def paragraphs(words: str) -> list[list[Span]]:
    return [spans(" ".join(part.split())) for part in re.split(r"\n\s*\n", words) if part.strip()]


def plain(styled: Iterable[list[Span]]) -> str:
    """Paragraphs for where text has no styles. Powers and indexes keep their signs."""
    forms = {"sup": "^({})", "sub": "_({})"}
    return "\n".join(
        "".join(forms.get(style, "{}").format(text) for text, style in paragraph)
        for paragraph in styled
    )
