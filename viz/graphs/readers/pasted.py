"""What comes along when a graph is copied: prompts, bullets, LaTeX, and the margins of a print.

Each is taken off in a way that leaves the lines where they are, and only if it is all over the
text, so that a file which merely has such a character in a name stays as it is.
"""

import re

from cliquescope.viz.graphs.readers.formats import EDGE_LIST_MARK
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import fault, shown

LONGEST = 5_000_000
TOP = 4_000

PROMPT = re.compile(r"(?m)^(?:(?:>>>|>>|\.\.\.)(?: |$)|(?:In|Out) ?\[[0-9]*\](?://\w+)?(?::=|:|=))")
QUESTION = re.compile(r"(?m)^(?:>>>?|In ?\[[0-9]*\]:=?) [\w.()\[\]]+ *$(?=\s+[^\s>])")
"""A line such as `>>> G.edges`, with its answer under it."""
BULLET = re.compile(r"(?m)^[ \t]*+(?:[•◦▪‣●○■·\uf0b7\uf0a7][ \t]*+|(?:[-*–]|\\item)[ \t]++)")
TWO_SYMBOLS = re.compile(r"\s*+\S[\s,;]++[^\w\s]\s*+")
"""In `● ♥` the bullet is a name like the other."""
NUMBERING = re.compile(r"(?m)^[ \t]*+\(?([0-9]{1,4})[.)][ \t]++(?!--)(?=\S)")
TITLE = re.compile(
    r"""(?ix) \s*+ (?: \#.*+\s*+ )*+ (?P<title>
    (?: (?:the\ )? (?: edges | edge\ ?list | adjacency(?:\ (?:lists?|matrix))? | input
        | (?:undirected\ )?graph\ (?-i:[GH]) | (?:exercise|figure|example|problem)\ [0-9.]+ )
        (?:\ of\ \w+)? \ *:?
    | \w+\ = | [\w\ ]{4,40}:(?=[^:]*+\Z)
    | [0-9]+\ ?[x×]\ ?[0-9]+\ (?:sparse\ |logical\ |Matrix|table).* ) ) [ \t]*\n"""
)
MATLAB_VARIABLE = re.compile(r"\s*\w+ =[ \t]*\n(?!\s*[\[{(])")
R_COLUMNS = re.compile(r"(?m)^[ \t]*(?:\[,[0-9]+\][ \t]*)+$")
R_ROW = re.compile(r"(?m)^[ \t]*\[[0-9]+,\]")
TIBBLE_TYPES = re.compile(r"(?m)^[ \t]*(?:<\w{3,4}>[ \t]*){2,}$")
BORDER = re.compile(r"[⎛-⎭()|│:]")
BITS = re.compile(r"\s*(?:\w+\s+)??(?P<bits>(?:[01]\s+){2,}[01])\s*")
LIST_OF = re.compile(
    r"(?im)^[ \t]*(?:(?:vertex|node|(?:neighbou?rs|adjacency list) of(?: vertex| node)?) (\w+)"
    r"|(?:adj\w*|N|Γ) ?[\[(](\w+)[\])])(?= *(?::|->|→))"
)
FULL_STOP = re.compile(r"(?m)(?<=\b\w)\.[ \t]*$")
STOP_IN_A_NAME = re.compile(
    r"\w\.[ \t,;]++\S|(?:[^\W\d]\.[^\W\d]|[,;\t>-] *+(?:[^\W\d]{2,}+ )++[A-Z])\.\s*$"
)
"""Within a line, or at its end as in `U.K.` and `Ann, Bob C.`"""
NARROW = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
NARROW |= {ord("、"): ",", ord("："): ": ", ord("\u3000"): " "}
WIDE_SIGNS = "、，；：－（［｛０１２３４５６７８９"

LATEX_LAYOUT = re.compile(
    r"""(?x) \\begin\{(?:array|tabular|blockarray|block)\} (?:\[\w+\])? \{(?:[^{}]|\{[^{}]*\})*\}
    | \\(?:begin|end)\{[\w*]+\} (?:\[[\w!]+\])? | \\(?:cline|label|caption)\{[^{}]*\}
    | \\(?:left|right|[bB]igg?[lr]?)\b\.? | \$ | \\[\[\]()]
    | \\(?:hline|toprule|midrule|bottomrule|centering|displaystyle|q?quad)\b | (?<!\\)\\[,;:!\ ]
    | (?<!\\)%.*"""
)
LATEX_FONT = re.compile(r"\\(?:text\w*|math\w+|mbox)\{([^{}]*)\}")
LATEX_WORDS = {
    r"\\lbrace\b|\\\{": "{",
    r"\\rbrace\b|\\\}": "}",
    r"\\[lc]?dots[bc]?\b": "…",
    r"\\emptyset\b|\\varnothing\b": "∅",
    r"\\infty\b": "∞",
    r"\\cdot\b": ".",
}
SUBSCRIPT = re.compile(r"_(?:\{(\w+)\}|(\w))")
ROW_END = re.compile(r"\\\\(?:\[\w+\])?|\\cr\b")


def unwrap(source: Source) -> None:
    if len(source.text) > LONGEST or source.separator or source.text.startswith(EDGE_LIST_MARK):
        return
    if PROMPT.match(source.text.lstrip()):
        source.text = PROMPT.sub("", QUESTION.sub("", source.text))
    if "\\" in source.text or "$" in source.text[:TOP]:
        _unwrap_latex(source)
    _narrow(source)
    _drop_title(source)
    _unwrap_list(source)
    _unwrap_print(source)
    _unwrap_matrix(source)


def _narrow(source: Source) -> None:
    """Chinese and Japanese keyboards type wide digits and signs. Within names they may be meant."""
    top = source.text[:TOP]
    if not any(sign in top for sign in WIDE_SIGNS):
        return
    lines = top.strip().split("\n")
    if not source.chosen and (narrow := source.text.translate(NARROW)).isascii():
        source.text = narrow
        source.notes.append("Read full-width characters as plain ones.")
    elif not re.search("[,;\t]", top):
        has_lists = 2 * sum(bool(re.search("[、；：]", line)) for line in lines) > len(lines)
        signs = "，、；：" if has_lists else "，"
        source.text = source.text.translate({ord(sign): NARROW[ord(sign)] for sign in signs})


def _drop_title(source: Source) -> None:
    text, found = source.text, TITLE.match(source.text)
    if not found or not text[found.end() :].strip():
        return
    title = found["title"]
    if title.endswith("="):
        is_title = bool(MATLAB_VARIABLE.match(text))
    else:  # Input may be a vertex.
        word = re.escape(title.rstrip(": "))
        is_title = not re.search(rf"(?<!\w){word}(?!\w)", text[found.end() :])
    if is_title:
        source.text = text[: found.start("title")] + text[found.end("title") :]
        source.notes.append(f"Skipped {shown(title)} as a title.")


def _unwrap_list(source: Source) -> None:
    top = [line for line in source.text[:TOP].split("\n")[:50] if line.strip()]
    if _end_as_sentences(top):
        source.text = FULL_STOP.sub("", source.text)
    items = top[1:] if len(top) > 2 else top
    if _are_items(top, BULLET) and not all(map(TWO_SYMBOLS.fullmatch, top)):
        # In a matrix, a dash is an empty cell.
        if not all(re.fullmatch(r"[-–·*\s01x]+", line) and len(line.split()) > 3 for line in items):
            source.text = BULLET.sub("", source.text)
    elif _are_items(top, NUMBERING):
        counts = [int(count) for count in NUMBERING.findall(source.text)]
        bare = NUMBERING.sub("", source.text)
        # In `1. 2 3` the 1 may be a vertex, and the others its neighbours.
        if counts == list(range(1, len(counts) + 1)) and re.search(r"[^0-9\s,.;]", bare[-200:]):
            source.text = bare


def _end_as_sentences(lines: list[str]) -> bool:
    """Whether a full stop ends each line, and is no part of the last name."""
    if not lines or re.fullmatch(r"[-0-9.\s]+", lines[0]):
        return False
    bare = [NUMBERING.sub("", line) for line in lines]
    return all(map(FULL_STOP.search, lines)) and not any(map(STOP_IN_A_NAME.search, bare))


def _are_items(lines: list[str], mark: re.Pattern[str]) -> bool:
    """Whether the lines start with the mark. A title and a last line may lack it."""
    marked = [bool(mark.match(line)) for line in lines]
    return all(marked[1:-1]) and sum(marked) >= (1 if len(lines) == 1 else 2)


def _unwrap_print(source: Source) -> None:
    """R's [,1] and [1,], a tibble's row of types, and the word in `Vertex 1: 2 3`."""
    top = source.text[:TOP]
    if R_ROW.search(top) or R_COLUMNS.search(top):
        for again in list(R_COLUMNS.finditer(source.text))[1:]:
            raise fault(
                source.line_at(again.start()),
                "starts more columns of a matrix that R printed in parts. Save it with write.csv.",
            )
        source.text = R_ROW.sub("", R_COLUMNS.sub("", source.text))
    if "# A tibble" in top:
        source.text = TIBBLE_TYPES.sub("", source.text)
    if LIST_OF.match(top.lstrip()):
        bare = LIST_OF.sub(r"\1\2", source.text)
        if not re.search(r"(?i)\b(?:vertex|node) \w", bare):  # Else it is a part of each name.
            source.text = bare


def _unwrap_matrix(source: Source) -> None:
    """Zeros and ones between tall brackets or bars, after `a:`, or on one line with semicolons."""
    top = source.text[:TOP]
    if re.fullmatch(r"\s*(?:(?:[01][ ,]+){2,}[01] *(?:; *|\s*\Z))++\s*", source.text):
        source.text = source.text.replace(";", "\n")
    if not BORDER.search(top) or re.search(r"\| *[01] *\| *[01] *\|", top):
        return
    if re.search(r"\w\(|\[\s*\[|=", top) or not re.search(r"[01][ ,\t]+[01][ ,\t]+[01]", top):
        return
    lines = re.sub(r"[\[\],]", " ", BORDER.sub(" ", source.text)).split("\n")
    rows = [line.split() for line in lines if re.search(r"\w", line)]
    size = len(rows) if rows and BITS.fullmatch(" ".join(rows[0])) else len(rows) - 1
    if size > 2 and all(
        len(row) - size in (0, 1) and set(row[-size:]) <= {"0", "1"} for row in rows[-size:]
    ):
        source.text = "\n".join(line if re.search(r"\w", line) else "" for line in lines)


def _unwrap_latex(source: Source) -> None:
    text = source.text
    is_table = "&" in text and ROW_END.search(text) and not re.search(r"=\s*&?\s*\\\{|&\s*=", text)
    if is_table and re.search(
        r"\\begin|\\\w*matrix|&.*(?:\\\\|\\cr)\s*(?:\\hline\s*)?(?:\n|.*&)", text
    ):
        if re.search(r"\\begin|\\\w*matrix", text) or "&" in text.strip().split("\n")[0]:
            source.text, source.separator = _latex_table(source), "\t"
    elif re.search(r"(?:=|\A)[\s$&]*(?:\\left|\\[bB]igg?l?)?\\(?:\{|lbrace)", text):
        source.text = ROW_END.sub(" ", _plain(text)).replace("&", " ")


def _plain(latex: str) -> str:
    text = LATEX_LAYOUT.sub(" ", ROW_END.sub(r"\\cr ", latex))
    text = SUBSCRIPT.sub(r"\1\2", LATEX_FONT.sub(r"\1", text))
    for command, meaning in LATEX_WORDS.items():
        text = re.sub(command, meaning, text)
    return text


def _latex_table(source: Source) -> str:
    """Cells with tabs between them, and a row on each line."""
    text = source.text
    starts = list(re.finditer(r"\\begin\{(?:\w*matrix\*?|array|tabular)\}|\\\w*matrix\s*\{", text))
    if len(starts) > 1:
        line = source.line_at(starts[1].start())
        raise fault(line, "starts a second matrix in LaTeX. Keep only the graph's own.")
    if starts:  # What stands around the matrix is its name, its brackets and the sentence.
        end = re.compile(r"\\end\{|\}[^{}]*\Z").search(text, starts[0].end())
        start = starts[0].start() if starts[0][0].endswith("}") else starts[0].end()
        text = "\n" * text.count("\n", 0, start) + text[start : end.start() if end else None]
    lines: list[str] = []
    for row in ROW_END.split(_plain(text)):
        skipped = row[: len(row) - len(row.lstrip())].count("\n")
        lines += [""] * (skipped - 1 if lines else skipped)
        lines.append("\t".join(" ".join(cell.strip("~ \n").split()) for cell in row.split("&")))
    return "\n".join(lines)
