"""Which format a file is in: by its signature, then by its extension, then by its rows."""

import re
from itertools import islice

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.readers import graph6
from cliquescope.viz.graphs.readers.formats import CATALOGUE, EDGE_LIST_MARK
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.tables.guess import guess
from cliquescope.viz.graphs.readers.tables.tuples import has_intervals
from cliquescope.viz.graphs.readers.wording import CHOOSE, fault

TOP = 100_000
"""How many characters of a file are searched for a signature."""

BINARY_DIMACS = re.compile(rb"\s*[0-9]{1,9}[ \r]*\n(?:c.*\n|\s)*+p[ \t]+\w+[ \t]+[0-9]+[ \t]+[0-9]")
DIMACS_EDGES = re.compile(r"(?:c\b.*+\n|\s)*+(?:e [0-9]++ [0-9]++\s++){2}")

# Each pattern is matched at the first thing in the file that is not a comment.
GAP = r"(?:\s++|(?:\#|//).*+|/\*(?s:.*?)\*/)*+"
COMMENTS = re.compile(GAP)
XML_PROLOG = r"(?:\s++|<\?[^>]*+>|<!--(?s:.*?)-->|<!DOCTYPE[^>\[]*+(?:\[[^\]]*+\]\s*)?>)*+"
DOT_NAME = r'"(?:[^"\\]|\\.)*+"|(?:[^\s{"/=\[]|/(?![*/]))*+'
PROBLEM_LINE = r"p[ \t]++[a-z]++[ \t]++[0-9]++[ \t]++[0-9]"
SIGNATURES = {
    "graphml": rf"{XML_PROLOG}<(?:\w+:)?graphml\b",
    "gexf": rf"{XML_PROLOG}<(?:\w+:)?gexf\b",
    "gml": r'(?:\w++\s++(?:"[^"]*+"|[0-9.]++)\s++|\#.*+\s*+){0,20}+graph\s*+\[(?!\s*+\{|Range)',
    "dot": rf"(?:strict\b{GAP})?(?:di)?graph\b{GAP}(?:{DOT_NAME}){GAP}\{{",
    "pajek": r"(?:.*+\n){0,50}?(?:%.*+\s*+)*+[ \t]*+\*vertices[ \t]++[0-9]",
    "ucinet-dl": r"dl\b[\s,:]*+(?:n[rcm]?\s*=|n[rcm]?[\s,]+[0-9]|format|labels)",
    "mtx": r"%+ *MatrixMarket\b",
    "dimacs": rf"(?:[c%#].*+\n|\s)*+(?:.*+\n\s*+)??(?:c.*+\s*+)*+{PROBLEM_LINE}",
    "graph6": r">>(?:di)?graph6<<|&[?-~]++\s*+\Z",
    "sparse6": r">>sparse6<<|(?::[?-~]++\s*+)++\Z",
    "node-link-json": r'\{\s*+(?:"[^"]*+"\s*+:|\})|\[\s*+(?:\{\s*+"[^"]*+"\s*+:|\[\s*+["\n])',
}
OTHER_FORMATS = {
    "a web page (HTML)": rf"{XML_PROLOG}<(?:html|head|body)\b|<!DOCTYPE html",
    "XML other than GraphML and GEXF": r"<[?!]|<[\w:]+(?:\s[^<>]*)?>\s*<",
    "GDF": r"nodedef>",
    "LEDA": r"LEDA\.GRAPH",
    "Tulip": r"\(tlp\b",
    "VNA or NWB": r"\*(?:node|tie)s?\b",
    "TSPLIB": r"NAME\s*:.*\n(?:.*\n){0,5}?(?:TYPE|DIMENSION)\s*:",
    "TGF": r"(?:[0-9]+ +[^\s0-9].*+\n)++#[ \t]*\n[0-9]+ [0-9]",
    "a tree decomposition": r"(?:c.*+\n)*+s td [0-9]",
}
ONLY_NUMBERS = re.compile(r"(?:[#%].*+\s*+)*+(?:[0-9\s,]++|\.[0-9]++)++")
LGL = re.compile(r"(?:# \S++\n(?:\S++\n)++){2}")
OTHER_SUFFIXES = {".lgl": "LGL", ".tgf": "TGF"}


def detect(source: Source) -> str:
    if BINARY_DIMACS.match(source.data[:TOP]):
        return "dimacs-binary"
    if not source.text.strip():
        raise InputError("it is empty. Check that it is the right file, and that it was saved.")
    top = source.text[:TOP]
    named = next((n for n, f in CATALOGUE.items() if source.suffix in f.suffixes.split()), None)
    if not top.startswith(EDGE_LIST_MARK):
        start = comments.end() if (comments := COMMENTS.match(top)) else 0
        if found := _matching(SIGNATURES, top, start):
            return found
        other = _matching(OTHER_FORMATS, top, start) or OTHER_SUFFIXES.get(source.suffix)
        if other or LGL.match(top):
            raise fault(
                source.line_at(start),
                f"starts {other or 'LGL'}, which we do not read. Export the graph as GraphML or "
                f"as an edge list, or {CHOOSE}.",
            )
        if named and named != "edgelist":
            return named
        if _is_graph6(source):
            return "graph6"
        if DIMACS_EDGES.match(top):
            return "dimacs"  # Its reader will ask for the problem line.
        if not ONLY_NUMBERS.fullmatch(top) and _is_literal(source):
            return "literal"
    return guess(source, edges_expected=named == "edgelist")


def _is_literal(source: Source) -> bool:
    """Of what is left when the trappings of a paste are off. A file of numbers never comes here."""
    from cliquescope.viz.graphs.readers import foreign, pasted
    from cliquescope.viz.graphs.readers.literals import signs

    foreign.refuse_foreign(source)
    pasted.unwrap(source)
    return signs.is_literal(source) and not has_intervals(source)


def _matching(patterns: dict[str, str], text: str, start: int) -> str | None:
    matches = (n for n, p in patterns.items() if re.compile(p, re.IGNORECASE).match(text, start))
    return next(matches, None)


def _is_graph6(source: Source) -> bool:
    """A line of just the right length. A word as short as Bob could be either."""
    codes = [text for _, text in islice(source.lines(comments=("#",)), 5)]
    if not codes or not all(re.fullmatch("[?-~]{2,}", c) and graph6.fits(c) for c in codes):
        return False
    if all(code.isalpha() for code in codes):
        source.notes.append(f"Read the text as graph6. If it is a name, {CHOOSE}: edgelist.")
    return True
