"""Rows that do not agree with each other, as those of an honest edge list would."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables.notation import SHORT_NAME
from cliquescope.viz.graphs.readers.tables.rows import Row, Table
from cliquescope.viz.graphs.readers.wording import EDGE_LIST_FORM, shown

COMPARED_ROWS = 500
DELETE_IT = "Delete the line"

CODE = re.compile(r"=|[\w)\]]\.\w+\(|[(\[{<].*[-–,;\s].*[)\]}>]|&.*&")
"""In a name that has no edge, and so might be a whole line of something else."""
FUNCTION = re.compile(r"\w+\([\w, ]*\)")
SHORT = re.compile(SHORT_NAME)
END = r"([1-9][0-9]{0,2}|0|[^\W\d_][0-9]*)"
LETTER = r"([^\W\d_][0-9]*)"
TWO_IN_ONE = re.compile(rf"[(\[]?{END}(?:[-‐-―−~/:;|]+|, ?| ){END}[)\]]?[:.]?|{LETTER}{LETTER}")
LIKELIER_A_NAME = re.compile(r"[0-9]+:[0-5][0-9]|[0-9]+/[0-9]+|[^\W\d_]-[0-9]+")
"""A time, a fraction or a room, though each could be the two ends of an edge."""
JOINED_WORDS = re.compile(r"(\w++) ?[-–—/+>:~] ?(\w++)")
ITEM_LABEL = re.compile(r"\((?:[a-z0-9]|[ivx]++)\)")
HEADINGS = re.compile(
    r"(?i)vertices|nodes|edges|graph|end|output|(?:vertex|node|edge) (?:set|list)|isolated|null"
    r"|page|slide|figure|exercise"
)
PATH = re.compile(rf"{END}(?:-{END}){{2,}}")
TAGS = re.compile(r"(?i)edge|node|vertex|link|arc")
VERBS = {"is", "are", "with", "to", "has", "between"}
GRAMMAR = {"and", "the", "of", *VERBS}
INITIALS = re.compile(r"(?:[A-Z]\.)+")
ENDINGS = (["0", "0"], ["-1", "-1"], ["-1"])


class Finding(NamedTuple):
    line: int
    name: str
    cause: str
    fix: str = EDGE_LIST_FORM


class Comparison:
    def __init__(self, table: Table, rows: Sequence[Row]) -> None:
        self.table, self.rows = table, rows
        self.uses = Counter(name for row in rows for name in row.cells)
        self.lines = {name: row.line for row in reversed(rows) for name in row.cells}
        self.spelled = [row for row in rows if row.line in table.spelled]
        self.lone = [row.cells[0] for row in rows if len(row.cells) == 1]

    def findings(self) -> Iterator[Finding]:
        yield from self.counts_above_names()
        if len(self.table.sample) <= COMPARED_ROWS and not self.table.tuples:
            yield from self.edges_as_names()
            yield from self.joined_words()
            yield from self.unlike_the_rest()
            yield from self.several_as_one()
            yield from self.dressed_names()
            yield from self.tagged_rows()
            yield from self.prose()

    def about(self, name: str, what: str) -> Finding:
        return Finding(self.lines[name], name, f"where {shown(name)} looks like {what}")

    def has_only_vertices(self, text: str) -> bool:
        words = re.findall(r"\w+", text)
        return len(words) > 1 and all(word in self.uses for word in words)

    def counts_above_names(self) -> Iterator[Finding]:
        top = self.rows[: 2 if [len(row.cells) for row in self.rows[:2]] == [1, 1] else 1]
        counts = [name for row in top for name in row.cells]
        below = self.rows[len(top) :]
        names = {name for row in below for name in row.cells}
        stand_out = all(map(str.isdigit, counts)) and not any(map(str.isdigit, names))
        fit = len(counts) == 1 or str(len(below)) in counts or str(len(names)) in counts
        if len(below) > 1 and stand_out and fit:
            yield Finding(top[0].line, counts[0], "which looks like a count", DELETE_IT)

    def edges_as_names(self) -> Iterator[Finding]:
        """`1-2 2-3`, `AB AC` or `(0, 1) 5`. As names they would recur; as edges their ends do."""
        unlike_words = (name for name in self.uses if not (name.isalpha() and name.istitle()))
        found = {name: match for name in unlike_words if (match := TWO_IN_ONE.fullmatch(name))}
        halves = {name: set(match.groups()) - {None} for name, match in found.items()}
        if any(self.uses[name] > 1 for name in halves):
            return
        ends = set[str]().union(*halves.values())
        if all(map(str.isalnum, halves)):
            recur = 2 < len(halves) >= len(ends) - 1
        else:
            recur = len(ends) < 2 * len(halves) or not self.table.has_pairs
        # As an edge, `0-0` would be a loop. It is likelier a place in a grid.
        has_loop = any(len(half) == 1 for half in halves.values())
        are_likelier_names = has_loop or all(map(LIKELIER_A_NAME.fullmatch, halves))
        are_names = are_likelier_names and all(len(row.cells) == 2 for row in self.rows)
        for name in halves:
            is_among_edges = self.spelled and "-" in name and not halves[name].isdisjoint(self.uses)
            if not (is_among_edges or (recur and 2 * len(halves) >= len(self.uses))):
                continue
            if is_among_edges or not are_names:
                yield self.about(name, "an edge, not a name")
            else:
                self.table.source.notes.append(f"Took {shown(name)} as a name, not as an edge.")
                return

    def joined_words(self) -> Iterator[Finding]:
        """`Ann/Bob` or `Ann-Bob 5` on every line, where Bob comes first on another."""
        pairs = [pair for row in self.rows if (pair := JOINED_WORDS.fullmatch(row.cells[0]))]
        stand_alone = all(
            self.uses[name] == 1 and all(map(NUMBER.fullmatch, others))
            for _, (name, *others) in self.rows
        )
        on_both_sides = {pair[1] for pair in pairs} & {pair[2] for pair in pairs}
        if stand_alone and on_both_sides and len(pairs) == len(self.rows):
            yield self.about(pairs[0][0], "an edge, not a name")

    def unlike_the_rest(self) -> Iterator[Finding]:
        has_short = any(all(map(SHORT.fullmatch, row.cells)) for row in self.rows)
        lines = Counter(name for name, _ in {(n, row.line) for row in self.rows for n in row.cells})
        for line, (name, *others) in self.rows:
            is_label = (
                name.casefold().endswith(("s", "set", "list", "ed")) and line in self.table.spelled
            )
            stands_out = is_label or (has_short and all(map(str.isdigit, others)))
            if stands_out and lines[name] == 1 and HEADINGS.fullmatch(name):
                yield self.about(name, "a heading, not a name")
        code = {name for name in self.uses if CODE.search(name)}
        if self.table.has_pairs:
            calls = {name for name in code if FUNCTION.fullmatch(name)}
            code -= {name for name in calls if not self.has_only_vertices(name.partition("(")[2])}
        if all(self.uses[name] == 1 and name in self.lone for name in code):
            for name in (name for name in self.lone if name in code):
                yield Finding(self.lines[name], name, "which is neither an edge nor a plain name")
        line, last = self.rows[-1] if len(self.rows) > 2 else (0, [])
        if last in ENDINGS and self.uses[last[0]] == len(last):
            yield Finding(line, last[0], "which looks like a mark for the end", DELETE_IT)

    def several_as_one(self) -> Iterator[Finding]:
        """`b 5`, `bc` or `Ann and Bob`, where b, c, Ann and Bob are vertices."""
        spelled = {name for row in self.spelled for name in row.cells}
        for name in self.uses:
            first, *rest = re.split(r"[\s,;]+|:\s", name)
            is_plain = rest and all(
                re.fullmatch(rf"{SHORT_NAME}|\W*[0-9.]+\W*|\[.*", w) for w in rest
            )
            signs = [name in spelled, first in self.uses, bool(SHORT.fullmatch(first))]
            joints = r",? (?:and|&) |[,;] ?|\s" if name in self.lone else r",? (?:and|&) "
            is_two = (name in spelled or name in self.lone) and any(
                name[: joint.start()] in self.uses and name[joint.end() :] in self.uses
                for joint in re.finditer(joints, name)
            )
            if is_two or (is_plain and sum(signs) > 1) or (name in spelled and " -- " in name):
                yield self.about(name, "more than one name")
        heads = {row.cells[0] for row in self.spelled}
        runs = [name for name in spelled - heads if name.isalpha() and heads.issuperset(name)]
        if len(runs) > 1:
            yield self.about(min(runs), "more than one name")

    def dressed_names(self) -> Iterator[Finding]:
        """In `Vertex 1: 2(5)` the names of one side are those of the other, with more to them."""
        pairs = [row.cells for row in self.spelled if len(row.cells) == 2]
        tails, heads = ({cells[end] for cells in pairs} for end in (0, 1))
        for side, other in (tails, heads), (heads, tails):
            # In a bipartite graph, a′ is a vertex beside a.
            dressed = [n for n in side - other if other & set(re.findall(r"\w+['′*]*", n)[:3])]
            if len(dressed) > 1 and side.isdisjoint(other):
                yield self.about(min(dressed), "a name with something added to it")
        lists = [n for n in self.uses if n[0] == "(" and self.has_only_vertices(n)]
        paths = [n for n in self.uses if PATH.fullmatch(n) and self.uses[n] == 1]
        if len(lists) > 1 or len(paths) == len(self.uses) > 0:
            yield self.about([*lists, *paths][0], "more than one name")

    def tagged_rows(self) -> Iterator[Finding]:
        """`e1 a b`, `(i) a b`, `edge a b` or `source=a target=b`."""
        firsts = list(dict.fromkeys(row.cells[0] for row in self.rows))
        is_wide = bool(self.spelled) or any(len(row.cells) > 2 for row in self.table.sample)
        are_numbered = len(firsts) > 1 and firsts == [f"e{i + 1}" for i in range(len(firsts))]
        if is_wide and are_numbered and not any(row.cells[-1] in firsts for row in self.rows):
            yield self.about("e1", "the name of an edge, not of a vertex")
        seconds = {name for row in self.rows for name in row.cells[1:]}
        if (
            is_wide
            and len(firsts) < len(self.rows)
            and all(map(TAGS.fullmatch, firsts))
            and seconds.isdisjoint(firsts)
        ):
            yield self.about(firsts[0], "a keyword, not a name")
        is_label = ITEM_LABEL.fullmatch
        if firsts and is_wide and all(map(is_label, firsts)) and not any(map(is_label, seconds)):
            yield self.about(firsts[0], "the number of an item, not a name")
        keys = {name.partition("=")[0].casefold() for name in self.uses if "=" in name}
        if keys in ({"source", "target"}, {"from", "to"}, {"src", "dst"}, {"u", "v"}):
            yield self.about(firsts[0], "a setting, not a name")

    def prose(self) -> Iterator[Finding]:
        names_recur = any(count > 1 for count in self.uses.values())
        heads = {row.cells[0] for row in self.rows}
        rows_on = Counter(row.line for row in self.rows)
        for line, names in self.rows:
            words = " ".join(names).split()
            is_list = len(names) > 2 or (rows_on[line] > 2 and "and" in names)
            is_loose = all(self.uses[n] == 1 for n in names) and not (names[1:] and names_recur)
            ends_in_initials = len(names) == 2 and INITIALS.fullmatch(words[-1])
            has_stop = words[-1][-1] in ".?" and not ends_in_initials
            is_sentence = len(words) > 3 and (VERBS.intersection(words) or has_stop)
            if (is_list and GRAMMAR.intersection(names) - heads) or (is_loose and is_sentence):
                yield Finding(line, names[-1], "which reads as a sentence")
