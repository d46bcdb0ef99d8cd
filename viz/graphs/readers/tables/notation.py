"""Lines as people type them: `a b`, `a -- b -- c`, `(a, b), (b, c)` and `a: b, c`."""

import json
import re

from cliquescope.viz.graphs.readers.numbers import NUMBER


class Quoted(str):
    """A name in quotes, which is never taken apart."""


# No name opens just after a quote or a backslash, which keeps a search for one linear.
QUOTED = r"""(?<!["\\])"(?:[^"\\]|\\.|"")*+"|“[^“”]*+”|'[^']*+'(?!\w)|‘[^‘’]*+’(?!\w)"""
# Brackets keep a name such as (0, 1), or networkx's {'weight': 2}, in one piece.
WORD = re.compile(rf"{QUOTED}|\{{.*|(?:\([^()]*+\)|[^\s,;])++")
QUOTED_PAIR = re.compile(r'"[^"]*+" ++(?:"[^"]*+"|\w++)|\w++ ++"[^"]*+"')
TWO_PHRASES = re.compile(r"([^\W\d][\w.' -]*+)[,;\t]\s*+([^\W\d][\w.' -]*+)")
DECIMAL_COMMA = re.compile(r"\w++\s++\w++\s++-?[0-9]++,[0-9]++")
PLAIN_LINK = re.compile(r"<?-++>|<?--++|[→↔]")
DASH = re.compile(r"—|(?<=\s)[-–](?=\s)")
"""It may join two names, or be a part of one."""
LINK = re.compile(f"{PLAIN_LINK.pattern}|{DASH.pattern}")
SHORT_END = re.compile(r"[0-9]{1,3}|[^\W\d_][0-9]*+")
"""A name this short is no part of a longer one."""
NAME = rf"""(?:{QUOTED}|[^,;()\[\]{{}}]++)"""
PAIR = re.compile(rf"[(\[{{]\s*+({NAME})\s*,\s*+({NAME})\s*(?:,\s*+({NAME})\s*)?[)\]}}]")
NUMBER_ROW = r"\[ *+([-0-9][-0-9., ]*+)\]"
NUMBER_ROWS = re.compile(rf"\[?(?:{NUMBER_ROW},? *)++\]?")
CITATIONS = re.compile(r"\[[0-9]++\][ ,]++\[[0-9]++\]")
AROUND_PAIRS = re.compile(r"(?:\w+\s*=)?[\s,;()\[\]{}]*")
LIST = re.compile(rf"\{{?\s*+({QUOTED}|[^:,;\t\"]++)\s*:(?=\s|$|\[|[0-9][0-9, ]*$)([^:]*)")
ENDS_IN_A_PORT = re.compile(r"\S++\s++(?:\S++\s++)?[^\s:]++:[0-9]++")
"""In `a b:80` the colon is a part of the second name."""
SHORT_NAME = r"[0-9]++|[^\W_][0-9]*+"
SHORT_PAIR = re.compile(rf"({SHORT_NAME})(?:--|->|<->|[-–— ])({SHORT_NAME})")
DICTIONARY_ENTRY = re.compile(rf"({QUOTED}|(?<!\w)\w++)\s*+:\s*+[\[{{(]([^\[\]{{}}()]*+)[\]}})]")
ARROW_LIST = re.compile(
    r"(\w++) *+(?:-++>|--|→) *+([\[{].*[\]}]|(?:[0-9]++ ++)++[0-9]++|(?:[^\W\d] ++)++[^\W\d]|)[,;]?"
)
ARROW = re.compile(r"(?<!<)(?<!<-)->|<-(?!-?>)|→")
NO_NEIGHBOURS = re.compile(r"(?i)[-–—∅Ø/]?|\(?(?:none|null|nil|empty)\)?|set\(\)")
COMMENT = re.compile(r"(?<=\s)(?:[#%]|//)(?:\s.*|$)")
ANY_QUOTED = re.compile(rf"(?<!\w)(?:{QUOTED})")


def masked(line: str) -> str:
    """The line with its quoted names blanked out, for finding punctuation by position."""
    return ANY_QUOTED.sub(lambda quoted: "_" * len(quoted[0]), line)


def without_comment(line: str) -> str:
    comment = COMMENT.search(masked(line))
    return line[: comment.start()].rstrip() if comment else line


def words(line: str) -> list[str]:
    """The names in a line. One comma outranks the spaces, as in `New York, Boston`."""
    if phrases := TWO_PHRASES.fullmatch(line):
        return [phrase.strip() for phrase in phrases.groups()]
    if DECIMAL_COMMA.fullmatch(line):
        return line.split()
    return [name(word) for word in WORD.findall(line)]


def name(text: str) -> str:
    text = text.strip()
    if not ANY_QUOTED.fullmatch(text):
        return text
    try:
        return Quoted(json.loads(text))
    except ValueError:
        return Quoted(text[1:-1].replace('""', '"'))


def spelled_out(line: str) -> list[list[str]] | None:
    """The rows of a line that says by its punctuation which names are joined."""
    mask = masked(line)
    if NUMBER_ROWS.fullmatch(line) and not CITATIONS.fullmatch(line):
        return [re.findall("[^, ]+", row) for row in re.findall(NUMBER_ROW, line)]
    return _pairs(line, mask) or _neighbours(line) or _short_pairs(line) or _links(line, mask)


def has_brackets_or_colon(line: str) -> bool:
    """Whether those, and not its dashes or arrows, say which names are joined."""
    return bool(_pairs(line, masked(line)) or _neighbours(line))


def _pairs(line: str, mask: str) -> list[list[str]] | None:
    if not AROUND_PAIRS.fullmatch(PAIR.sub("", line)):
        return None
    # networkx writes an edge of a grid as (0, 0) (0, 1).
    if re.fullmatch(r"\([^()]*\)\s+\([^()]*\)(\s+\{\})?", mask):
        return None
    return pairs(line)


def pairs(line: str) -> list[list[str]]:
    return [[name(cell) for cell in pair if cell] for pair in PAIR.findall(line)]


def linked_list(line: str) -> list[str]:
    """The names in `a -> b -> c -> NULL`. Nothing, for a line of another kind."""
    names = [name(part) for part in split(line, "-+>|→")]
    if len(names) < 2 or re.search("[,;:<]", masked(line)):
        return []
    return names[:-1] if NO_NEIGHBOURS.fullmatch(names[-1]) else names


def _neighbours(line: str) -> list[list[str]] | None:
    """`a: b c`, or a whole Python dictionary of lists."""
    if AROUND_PAIRS.fullmatch(DICTIONARY_ENTRY.sub("", line)):
        lists = DICTIONARY_ENTRY.findall(line)
    elif (
        (found := LIST.fullmatch(line))
        and "{" not in found[1]
        and not ENDS_IN_A_PORT.fullmatch(line)
    ):
        lists = [(found[1], found[2].strip(" \t,;[]{}"))]
    else:
        return None
    rows = []
    for head, rest in lists:
        rest = rest.strip()
        if re.search("[,;]", masked(rest)):
            others = split(rest, "[,;]")
        elif NO_NEIGHBOURS.fullmatch(rest):
            others = []
        else:
            others = linked_list(rest.removeprefix("->")) or WORD.findall(rest.removeprefix("->"))
        rows += [[name(head), name(other)] for other in others if other.strip()] or [[name(head)]]
    return rows


def _links(line: str, mask: str) -> list[list[str]] | None:
    if not LINK.search(mask):
        return None
    if (found := ARROW_LIST.fullmatch(line)) and (rows := _neighbours(f"{found[1]}: {found[2]}")):
        return rows
    are_in_columns = all(len(LINK.findall(cell)) == 1 for cell in mask.split("\t") if cell)
    parts = split(line.rstrip(",;"), "[,;]|\t+" if are_in_columns else "[,;]")
    chains = [_chain(part) for part in parts]
    if len(chains[0]) < 2:
        return None
    if list(map(len, chains)) == [2, 1]:
        tail, head, last = map(name, [*chains[0], *chains[1]])
        if _is_weight(last, head):
            return [[tail, head, last]]
    rows = []
    for chain in chains:
        names = [name(part) for part in chain]
        # In `a -> b, c` the lone c is another neighbour of a.
        names = names if len(names) > 1 else [name(chains[0][0]), *names]
        rows += [names[i : i + 2] for i in range(len(names) - 1)]
    return rows


def _chain(text: str) -> list[str]:
    """In `Sales - East -- Sales - West` the dashes are parts of the names."""
    names = split(text, LINK.pattern)
    if PLAIN_LINK.search(masked(text)) and not all(SHORT_END.fullmatch(n.strip()) for n in names):
        return split(text, PLAIN_LINK.pattern)
    return names


def _is_weight(last: str, head: str) -> bool:
    """In `a - b, 3` and `1 - 2, 0.5` it is. In `1 - 2, 3` it is another neighbour."""
    is_unlike = not NUMBER.fullmatch(head) or (head.isdigit() and not last.isdigit())
    return is_unlike and bool(NUMBER.fullmatch(last)) and not isinstance(last, Quoted)


def _short_pairs(line: str) -> list[list[str]] | None:
    """`1-2, 2-3` or `a b; b c`. Longer names could have the hyphen or the space in them."""
    parts = re.split("[,;] *", line.rstrip(",;"))
    if len(parts) == 1 and len(line.split()) > 2:
        parts = line.split()
    pairs = [list(pair.groups()) for part in parts if (pair := SHORT_PAIR.fullmatch(part))]
    return pairs if len(pairs) == len(parts) > 1 else None


def split(text: str, separator: str) -> list[str]:
    """At a pattern, except within quotes."""
    parts, start = [], 0
    for found in re.finditer(separator, masked(text)):
        parts.append(text[start : found.start()])
        start = found.end()
    return [*parts, text[start:]]
