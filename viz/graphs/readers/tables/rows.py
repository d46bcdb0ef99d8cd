"""From text to rows of cells: the separator, quotes, comments and empty rows."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from cliquescope.viz.graphs.limits import MAX_VERTICES
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.tables import dashes, notation
from cliquescope.viz.graphs.readers.tables.tuples import interval_cells, kind_of_tuples
from cliquescope.viz.graphs.readers.wording import counted, shown, unclosed_quote

COMMENTS = ("#", "%", "//")
SEPARATORS = "\t;,|"
"""In order of preference: a comma turns up inside cells more often than a tab does."""
EXCEL_SEPARATOR = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
PUNCTUATION = re.compile(r"""[,;:"'“‘(\[{#%/→↔—–>]|-[-\s]|-.*-""")
RULE = re.compile(r"[-:|+= ]+")
SIMPLE_PAIR = re.compile(r'(\w++|"\w[^"\\]*+")[ \t]++(\w++|"\w[^"\\]*+")(?:[ \t]++(\{.*\}))?')
"""Large files have such lines, which need none of the slower reading of typed notation."""
HASHTAGS = re.compile(r"""#\w+["\s,;]+#\w""")
NUMBERS_APART = re.compile(r"[0-9]+ +[0-9]+\t.*|[^\s,]+ +[^\s,]+ +-?[0-9]+,[0-9]+")
PIPES_IN_NAMES = re.compile(r"\w++(?:\|\w++)++ \w++(?:\|\w++)++")
HYPHENATED_PAIR = re.compile(r"(\w++-\w++)[,;] ?(\w++-\w++)")
PHRASE = re.compile(r"[^\W\d][\w.']++(?: [^\W\d][\w.']++)++")
SAMPLE_CELLS = 1_000_000


class Row(NamedTuple):
    line: int
    cells: list[str]


class Table:
    """Rows are made afresh on each pass, so that a large file is never held as cells."""

    def __init__(self, source: Source, arrows_are_lists: bool = False) -> None:
        self.source = source
        self.arrows_are_lists = arrows_are_lists
        """Whether `a -> b -> c` is the linked list of a's neighbours, and not a path."""
        self.tuples = "" if source.separator else kind_of_tuples(source)
        self.separator = source.separator or ("" if self.tuples else _separator(source))
        """Empty where cells are set apart by spaces."""
        self.padded: set[int] = set()
        """The lines so far that ended in empty cells."""
        self.arrows: set[int] = set()
        """The lines so far that give their edges a direction."""
        self.spelled: set[int] = set()
        """The lines so far whose punctuation says which names are joined."""
        self._marked: dict[int, str] = {}
        self._marked_are_data = False
        self._parted = ""

    @staticmethod
    def of(source: Source) -> "Table":
        table: Table = source.table or Table(source)
        source.table = table
        return table

    def __iter__(self) -> Iterator[tuple[int, list[str]]]:
        return self._delimited() if self.separator else self._spaced()

    @cached_property
    def sample(self) -> list[Row]:
        """The first rows: nearly always all of them, unless there is a row for each edge."""
        rows, cells = [], 0
        for row in islice(self, MAX_VERTICES + 100):
            rows.append(Row(*row))
            if (cells := cells + len(row[1])) > SAMPLE_CELLS:
                break
        return rows

    @cached_property
    def sample_is_all(self) -> bool:
        cells = sum(len(row.cells) for row in self.sample)
        return len(self.sample) < MAX_VERTICES + 100 and cells <= SAMPLE_CELLS

    @cached_property
    def has_pairs(self) -> bool:
        return any(len(row.cells) > 1 for row in self.sample)

    def notes(self) -> list[str]:
        parted = f"Took {shown(self._parted)} as several names. Put it in quotes if it is one."
        return [parted, *self._comment_notes()] if self._parted else self._comment_notes()

    def _comment_notes(self) -> list[str]:
        """On the lines that begin like a comment and go on like a row."""
        if not self._marked:
            return []
        line, text = min(self._marked.items())
        which = f"{counted(len(self._marked), 'line')} such as line {line}, {shown(text)},"
        if self._marked_are_data:
            return [f"Read {which} as data. A comment needs a space after its {text[0]}."]
        return [f"Skipped {which} as comments. Put a name that starts with {text[0]} in quotes."]

    def _spaced(self) -> Iterator[tuple[int, list[str]]]:
        for line, text in self.source.lines():
            if not PUNCTUATION.search(text):
                yield line, text.split()
            elif pair := SIMPLE_PAIR.fullmatch(text):
                yield line, [cell.strip('"') for cell in pair.groups() if cell]
            elif text.startswith(COMMENTS) and not HASHTAGS.match(text):
                if re.fullmatch(r"[#%]\w+\s+\w+", text):
                    self._marked[line] = text
            elif (text := notation.without_comment(text)).strip("[]{},; \t") and not (
                RULE.fullmatch(text) and "---" in text
            ):
                if text.count('"') % 2 and re.search(r'(?<!\S)"', notation.masked(text)):
                    raise unclosed_quote(line)
                if notation.ARROW.search(text) and notation.ARROW.search(notation.masked(text)):
                    self.arrows.add(line)
                if rows := self._spelled_out(text):
                    self.spelled.add(line)
                for cells in rows or [notation.words(text)]:
                    if any(cells):
                        yield line, cells

    def _spelled_out(self, text: str) -> list[list[str]] | None:
        if self.tuples == "intervals":
            return [cells] if (cells := interval_cells(text)) else None
        if self.tuples:
            return notation.pairs(text) if self.tuples == "edges" else None
        if self.arrows_are_lists and len(names := notation.linked_list(text)) > 0:
            return [[names[0], other] for other in names[1:]] or [names]
        rows = notation.spelled_out(text)
        return self._rejoined(text, rows) if rows and rows[1:] and self._phrases else rows

    @cached_property
    def _phrases(self) -> set[str]:
        """The names of several words that lists such as `New York: El Paso, Reno` show whole."""
        lines = (text for _, text in islice(self.source.lines(), 2000))
        lists = (re.split("[:,;]", text) for text in lines if notation.LIST.fullmatch(text))
        names = (name.strip() for parts in lists for name in (parts if parts[2:] else parts[:1]))
        return set(filter(PHRASE.fullmatch, names))

    def _rejoined(self, text: str, rows: list[list[str]]) -> list[list[str]]:
        """`Reno: El Paso` has one neighbour, where other lines know of an El Paso."""
        rest = text.partition(":")[2].strip()
        if rest in self._phrases:
            return [[rows[0][0], rest]]
        if PHRASE.fullmatch(rest) and not self._parted:
            self._parted = rest
        return rows

    def _delimited(self) -> Iterator[tuple[int, list[str]]]:
        """Trailing empty cells are left out; the others keep their columns."""
        separator, width = self.separator, 0
        simply_quoted = re.compile(rf'(?:(?:"[^"{separator}]*+"|[\w.]*+)(?:[{separator}]|$))++')
        # A table need not start in a sheet's first column.
        filled = (text for text in self.source.all_lines() if text.strip(separator + " "))
        top = [text for text in islice(filled, 200) if separator in text.rstrip(separator)]
        indent = min(len(text) - len(text.lstrip(separator)) for text in top) if top[1:] else 0
        lines = enumerate(self.source.all_lines(), 1)
        if EXCEL_SEPARATOR.match(self.source.text):
            next(lines)
        for line, text in lines:
            if text.lstrip(" ").startswith(COMMENTS) and self._is_comment(line, text, width):
                continue
            if '"' in text and simply_quoted.fullmatch(text):
                cells = [cell.strip('"').strip() for cell in text.split(separator)]
            elif '"' in text:
                cells = self._quoted_cells(line, text, lines)
            elif "'" in text or "“" in text:
                cells = [notation.name(cell) for cell in text.split(separator)]
            else:
                cells = [cell.strip() for cell in text.split(separator)]
            width = max(width, len(cells))
            if indent and not any(cells[:indent]):
                del cells[:indent]
            while cells and not cells[-1]:
                cells.pop()
                self.padded.add(line)
            if cells and not ((separator == "|" or "---" in text) and RULE.fullmatch(text)):
                yield line, cells

    def _is_comment(self, line: int, text: str, width: int) -> bool:
        """Under other rows, `#metoo,ann` is a row like them."""
        if HASHTAGS.match(text):
            return False
        if not re.match(r"[#%][^\s#%]", text) or self.separator not in text:
            return True
        if text.count(self.separator) + 1 == width:
            self._marked[line], self._marked_are_data = text, True
            return False
        if text.count(self.separator) == 1 and not self._marked_are_data:
            self._marked[line] = text
        return True

    def _quoted_cells(self, line: int, text: str, lines: Iterator[tuple[int, str]]) -> list[str]:
        def record() -> Iterator[str]:
            yield text + "\n"
            yield from (more + "\n" for _, more in lines)
            raise csv.Error

        # A typed list may have spaces on one line and commas on the next.
        if text.count('"') % 2 == 0 and notation.QUOTED_PAIR.fullmatch(text.strip()):
            return notation.words(text)
        try:
            spans = bool(text.count('"') % 2) and bool(re.search(r'(?:^|[ \t;,|])"', text))
            reader = csv.reader(
                record(), delimiter=self.separator, skipinitialspace=True, strict=spans
            )
            cells = next(reader)
            # A stray quote would swallow the rows up to the next one.
            if "\n" in cells[0] and self.separator in cells[0] and len(cells) == 1:
                raise csv.Error
        except csv.Error:
            raise unclosed_quote(line) from None
        return [cell.strip() for cell in cells]


def _has_hyphenated_names(lines: list[str]) -> bool:
    """`1-2,3-2` is two edges, unless such lines have a header, or `1-2` recurs as a name would."""
    headed = len(lines) > 1 and bool(re.fullmatch(r"\w\w++[,;] ?\w\w++", lines[0]))
    rows = [HYPHENATED_PAIR.fullmatch(line) for line in lines[headed:]]
    names = [name for row in rows if row for name in row.groups()]
    return all(rows) and (headed or len(set(names)) < len(names))


def _separator(source: Source) -> str:
    if declared := EXCEL_SEPARATOR.match(source.text):
        return declared[1] if declared[1] in SEPARATORS else ""
    spreadsheet = source.suffix in (".csv", ".tsv")
    votes: Counter[str] = Counter()
    lines = (text for _, text in source.lines() if HASHTAGS.match(text) or text[0] not in "#%")
    sample = [notation.without_comment(text[:2000]) for text in islice(lines, 200)]
    spreadsheet = spreadsheet or _has_hyphenated_names(sample)
    spreadsheet = spreadsheet or dashes.are_in_names(sample, source.notes)
    for text in sample:
        bare = re.sub(r"\([^()]*\)|\{.*", "_", notation.masked(text)).strip(",;")
        found = [separator for separator in SEPARATORS if separator in bare]
        spaced = NUMBERS_APART.fullmatch(bare) or PIPES_IN_NAMES.fullmatch(bare)
        if spaced or (not spreadsheet and notation.spelled_out(text)):
            found = [""]
        if found or len(bare.split()) > 1:
            votes.update(found or [""])
    best = max(SEPARATORS, key=lambda separator: votes[separator])
    # A title, or a lone name with a space in it, must not outvote a short table.
    return best if votes[best] and votes[best] * (4 if spreadsheet else 1) >= votes[""] else ""
