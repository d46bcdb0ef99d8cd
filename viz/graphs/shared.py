"""What Share hands out: a link, or a file for a graph too large for one. Users keep these.

Version 1 of the file is UTF-8 JSON: {"cliquescope": 1, "address": {KEY: TEXT, …}}, with the keys
of the page's address. `cliquescope` comes first, and is how the file is recognised.
"""

import json
import re
from collections.abc import Mapping
from urllib.parse import parse_qsl

from cliquescope.algorithms.errors import InputError

VERSION = 1
SUFFIX = ".cliquescope"
FILE_START = re.compile(rb'(?:\xef\xbb\xbf)?\s*\{\s*"cliquescope"\s*:')
LINK = re.compile(rb"\s*+https?://[^\s?#,;]*+([?#]\S*+|)\s*+")


def shared_file(address: Mapping[str, str]) -> str:
    return json.dumps({"cliquescope": VERSION, "address": dict(address)}, indent=2) + "\n"


def shared_address(data: bytes) -> dict[str, str] | None:
    """The address in a shared file or link, or None if this is neither. Nothing is fetched."""
    if link := LINK.fullmatch(data):
        pairs = parse_qsl(re.sub("[?#]", "&", link[1].decode(errors="replace")), True)
        if "graph" not in dict(pairs):
            raise InputError(
                "This link holds no graph, and we fetch nothing. Copy the whole of a shared link, "
                "or download the file and open that."
            )
        # Mail programs and social sites add keys of their own.
        return {key: text for key, text in pairs if not re.fullmatch(r"utm_\w+|fbclid|gclid", key)}
    if not FILE_START.match(data):
        return None
    try:
        fields = json.loads(data)
        if fields["cliquescope"] > VERSION:
            raise InputError("This file was saved by a newer Cliquescope. Upgrade to open it.")
        address = dict(fields["address"].items())
        if "graph" in address and all(type(text) is str for text in address.values()):
            return address
    except InputError:
        raise
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        pass
    raise InputError("This shared file is damaged or cut short. Ask for another copy.")
