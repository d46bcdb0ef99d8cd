"""A student's own code on the static site. Only a press on Run or Check ever runs it.

Code fits into a link, and users keep these. Version 1 is `c1.` and then unpadded URL-safe base64
of zlib of the source in UTF-8. Reading one gives text, and runs nothing.
"""

import base64
import zlib

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.own.program import Program
from cliquescope.algorithms.registry import OWN
from cliquescope.viz.requests.body import Answer, Body

PACKED = "c1."
MOST_BYTES = 100_000
NO_CODE = "This run needs code of your own. In the player's list of algorithms, choose Your code."


def packed(source: str) -> str:
    data = zlib.compress(source.encode(errors="replace"), 9)
    return PACKED + base64.urlsafe_b64encode(data).decode().rstrip("=")


def read(body: Body) -> Answer:
    """The `source` that a link's `code` holds."""
    word = str(body.get("code"))
    if not word.startswith(PACKED):
        raise InputError("The code in this link is from a newer Cliquescope, or is damaged.")
    try:
        inflater = zlib.decompressobj()
        data = base64.urlsafe_b64decode(word.removeprefix(PACKED) + "===")
        source = inflater.decompress(data, MOST_BYTES + 1).decode()
        if inflater.eof:
            return {"source": source}
    except (ValueError, zlib.error):
        pass
    raise InputError("The code in this link is damaged or cut short. Copy the whole link again.")


def verify(body: Body) -> Answer:
    """Refuses a `source` that cannot work, without running it."""
    source = str(body.get("source"))
    if len(source.encode(errors="replace")) > MOST_BYTES:
        raise InputError(f"That is over the limit of {MOST_BYTES // 1000} kB of code. Shorten it.")
    Program(source).verify()
    return {}


def check(program: Program | None) -> Answer:
    """A `message`, and the `graph` on which the code goes wrong, if there is one."""
    # Imported here because networkx would slow the worker's start.
    from cliquescope.viz.checking import search, trials

    if not program:
        raise InputError(NO_CODE)
    report = search.check(trials.TrialsHere.timed(program))
    return {"message": report.message, "graph": report.counterexample}


def is_needed(body: Body) -> bool:
    """Whether the request is about a run of such code, alone or in a comparison."""
    address = body.get("address", {})
    return OWN in (address.get("algorithm"), address.get("vs.algorithm"))
