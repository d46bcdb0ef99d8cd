"""Any text can be cut into names. These checks say whether it was meant to be.

They look at each name once and at the rows of a short text, so a large file pays next to nothing.
"""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence

from cliquescope.viz.graphs.readers.tables.comparison import Comparison
from cliquescope.viz.graphs.readers.tables.notation import Quoted
from cliquescope.viz.graphs.readers.tables.rows import Row, Table
from cliquescope.viz.graphs.readers.wording import EDGE_LIST_FORM, not_an_edge_list, shown

MANY_NAMES = 100
"""Among more names than this, one odd name in fifty is taken as data, with a note."""
QUOTE_IT = f"{EDGE_LIST_FORM}, with quotes around any such name"

WORDS = re.compile(r"\w++(?:[- .]\w++)*+")
"""Nearly every name is such, and needs no closer look."""
BRACKETS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
OPERATORS = {"Sm", "Sk", "Pd", "Pc", "Po", "Zs"}
"""Unicode's classes of mathematical signs and of punctuation."""
FLAWS = {
    "a command": re.compile(r"\A\\[A-Za-z\[]|\\[A-Za-z]+\{|\\\\\Z"),
    "an operator": re.compile(
        r"<-|->|=>|[→←↔⇒⇔⟶⟷↦]|\s[=|]|=\s|\A\w{1,8}=\Z|\w:\Z|\A-(?:\s|.*-\Z)|-\["
    ),
    "a stray bracket": re.compile(r"\A<[^>]*\Z|\A[^<]*>\Z|[⎛-⎭]"),
    "a stray quote": re.compile(r'\A["`“][^"`”]*\Z'),
    "the number of an item": re.compile(r"\A[0-9]+\.(?:\Z|\s+\w\b)"),
}
WHOLE_FLOAT = re.compile(r"[0-9]+\.")
"""Where every name is written as `2.`, none is the number of an item."""
COUNT = re.compile(r"(?i)\bn ?=|vertices|nodes|\|V\|")


def flaw_of(name: str) -> str:
    """What shows that a word is a piece of some other notation, if anything does."""
    if name.isalnum() or isinstance(name, Quoted):
        return ""
    if any(name.count(left) != name.count(right) for left, right in BRACKETS.items()):
        return "a stray bracket"
    if all(unicodedata.category(sign) in OPERATORS or sign in "$│─" for sign in name):
        return "an operator"
    return next((flaw for flaw, pattern in FLAWS.items() if pattern.search(name)), "")


def check_names(table: Table, names: Collection[str]) -> None:
    odd = [name for name in names if not WORDS.fullmatch(name) and flaw_of(name)]
    name = next((name for name in odd[:MANY_NAMES] if not _is_quoted(name, table)), None)
    if name is None or all(map(WHOLE_FLOAT.fullmatch, names)):
        return
    if len(names) > max(MANY_NAMES, 50 * len(odd)):
        table.source.notes.append(f"Took {shown(name)} as a name, though it looks like code.")
        return
    line = next((line for line, cells in table if name in cells), 1)
    cause = f"where the name {shown(name)} would hold {flaw_of(name)}"
    raise not_an_edge_list(line, table.source.line(line), cause, QUOTE_IT)


def check_rows(table: Table, rows: Sequence[Row]) -> None:
    """`rows` have only the cells that were read as names."""
    named = [Row(line, list(filter(str.strip, cells))) for line, cells in rows]
    for line, name, cause, fix in Comparison(table, [row for row in named if row.cells]).findings():
        if not _is_quoted(name, table):
            raise not_an_edge_list(line, table.source.line(line), cause, fix)


def check_packed(table: Table, names: Collection[str], firsts: Collection[str]) -> None:
    """A cell such as "b, c" that lists vertices, in a table that has a row for each edge."""
    for name in (name for name in names if "," in name or ";" in name):
        if name not in firsts and all(part.strip() in names for part in re.split("[,;]", name)):
            line = next((line for line, cells in table if name in cells), 1)
            cause = f"where {shown(name)} looks like more than one name"
            raise not_an_edge_list(line, table.source.line(line), cause, "Give each edge a row")


def check_skipped(table: Table, skipped: Sequence[Row], vertices: int) -> None:
    """What stands above the edges must not be a part of the graph."""
    for line, cells in skipped:
        text = table.source.line(line)
        counts = [int(count) for count in re.findall(r"\b[0-9]{1,5}\b(?! edges)", text)]
        if COUNT.search(text) and counts and counts[0 if len(counts) < 3 else -1] > vertices:
            cause = f"which tells of more vertices than the {vertices:,} under it"
            fix = "Put each vertex with no edges on a line of its own, and delete this one"
            raise not_an_edge_list(line, text, cause, fix)
        is_data = line in table.spelled and cells[0].isdigit()
        if is_data or (not vertices and any(map(flaw_of, cells))):
            raise not_an_edge_list(line, text, "which is neither a title nor an edge")


def cells_of(rows: Iterable[Row]) -> dict[str, None]:
    return dict.fromkeys(cell for row in rows for cell in row.cells if cell)


def _is_quoted(name: str, table: Table) -> bool:
    return isinstance(name, Quoted) or f'"{name}"' in table.source.text
