"""Which format a file is in."""

import re

from cliquescope.viz.graphs.readers.source import Source


def detect(source: Source) -> str:
    return "dimacs" if re.search(r"(?m)^p \w+ +\d+ +\d", source.text) else "edgelist"
