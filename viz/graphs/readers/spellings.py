"""One name in two spellings. Those that no eye can tell apart are merged; the others may be."""

import re
import unicodedata

from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.wording import counted, shown

OTHER_SPACE = re.compile("[\xa0\u2000-\u200a\u202f]")
INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
FULL_STOP = re.compile(r"\.(?![0-9])")


def unify(graph: Builder, merge_lookalikes: bool) -> None:
    if not "".join(graph.ids).isascii() and (met := graph.merge(as_seen)):
        for kept, _ in met:
            graph.label(graph.ids[kept], as_seen(graph.labels[graph.ids[kept]]))
        graph.notes.append(
            f"Merged {counted(len(met), 'name')} saved in two ways that look the same, "
            f"such as {shown(as_seen(met[0][0]))}."
        )
    if merge_lookalikes:
        if met := graph.merge(_loosely):
            graph.notes.append(
                f"Merged {counted(len(met), 'name')} with one that looks alike, "
                f"such as {shown(met[0][1])} with {shown(met[0][0])}."
            )
        return
    seen: dict[str, str] = {}
    for key, label in zip(graph.ids, graph.labels, strict=True):
        if key == label and (twin := seen.setdefault(_loosely(key), key)) != key:
            graph.notes.guess(
                f"Kept {shown(twin)} and {shown(key)} as two vertices, though they look alike.",
                {"names=merge": "names that look alike are one vertex"},
            )
            return


def as_seen(name: str) -> str:
    return unicodedata.normalize("NFC", OTHER_SPACE.sub(" ", INVISIBLE.sub("", name))).strip()


def _loosely(name: str) -> str:
    """Without letter case, full stops and extra spaces. The letters a and A do differ."""
    plain = unicodedata.normalize("NFKC", name).casefold().replace("’", "'")
    if plain.removesuffix(".0").isdigit():
        return plain.removesuffix(".0")
    plain = " ".join(FULL_STOP.sub("", plain).split())
    return plain if len(plain) > 1 else name.rstrip(".") or name
