"""A whole graph as one word that fits into an address. Users keep these: the format is fixed.

Version 1 is `g1.` and then unpadded URL-safe base64 of zlib of UTF-8 JSON with `name`, `labels`,
`positions` (a list of [x, y], or null) and `later`: for each vertex, its later neighbours as
differences, the first from the vertex itself and each other from the one before.
"""

import base64
import json
import re
import zlib
from itertools import accumulate, pairwise

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph, members
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.generators import SizeCheck
from cliquescope.viz.graphs.limits import check_size

PREFIX = "g1."
MAX_UNPACKED_BYTES = 20_000_000
LONGEST_WORD = 1_000_000
"""Firefox refuses an address of more than 2^20 characters."""
FARTHEST = 1e9


def is_packed(spec: str) -> bool:
    return bool(re.fullmatch(r"g[0-9]+\.[\w-]{20,}", spec))


def pack(document: Document) -> str:
    graph = document.graph
    later = [
        [b - a for a, b in pairwise([0, *members(row >> v)])]
        for v, row in enumerate(graph.neighbours)
    ]
    fields = {
        "name": document.name,
        "labels": graph.labels,
        "positions": document.positions,
        "later": later,
    }
    text = json.dumps(fields, separators=(",", ":")).encode()
    if len(text) > MAX_UNPACKED_BYTES:
        raise _too_long()
    word = PREFIX + base64.urlsafe_b64encode(zlib.compress(text)).decode().rstrip("=")
    if len(word) > LONGEST_WORD:
        raise _too_long()
    return word


def _too_long() -> InputError:
    return InputError(
        "This graph and its labels are too much for the page's address. Shorten the labels, "
        "or open its file with: cliquescope serve FILE"
    )


def unpack(word: str, check: SizeCheck = check_size) -> Document:
    if not word.startswith(PREFIX):
        raise InputError("This graph was saved by a newer Cliquescope. Upgrade to open it.")
    try:
        data = base64.urlsafe_b64decode(word.removeprefix(PREFIX) + "===")
        inflater = zlib.decompressobj()
        text = inflater.decompress(data, MAX_UNPACKED_BYTES)
        if not inflater.eof:
            raise ValueError
        fields = json.loads(text)
        labels, later, places = fields["labels"], fields["later"], fields["positions"]
        check(len(labels), sum(map(len, later)))
        positions = None if places is None else tuple((x, y) for x, y in places)
        if not (
            type(labels) is list
            and all(type(label) is str for label in (fields["name"], *labels))
            and len(later) == len(labels) == len(labels if positions is None else positions)
            and all(
                min(row) > 0 and v + sum(row) < len(labels) for v, row in enumerate(later) if row
            )
            and all(abs(x) < FARTHEST and abs(y) < FARTHEST for x, y in positions or ())
        ):
            raise ValueError
        edges = ((v, v + gap) for v, row in enumerate(later) for gap in accumulate(row))
        return Document(Graph.from_edges(labels, edges), fields["name"], positions)
    except InputError:
        raise
    except (ValueError, TypeError, LookupError, RecursionError, zlib.error):
        raise InputError(
            "The graph in this link is damaged or cut short. Copy the whole link again."
        ) from None
