"""What a spreadsheet keeps around a named matrix: totals, remarks, and names in a later column."""

from collections.abc import Callable, Sequence

from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables.rows import Row

TOTALS = {"total", "totals", "grand total", "sum", "all", "degree"}


def is_row_of_totals(row: Row, above: Sequence[Row]) -> bool:
    """Such as `Total,12`, under edges whose second ends are not numbers."""
    title, *counts = row.cells
    names = {cell for other in above for cell in other.cells[:2]}
    are_counts = bool(counts) and all(map(NUMBER.fullmatch, counts))
    is_new = title.casefold() in TOTALS and title not in names
    return is_new and are_counts and not any(map(NUMBER.fullmatch, names))


def trimmed(
    rows: list[Row], is_values: Callable[[Sequence[str]], bool]
) -> tuple[list[Row], list[str]]:
    """The rows with their names first and no margins, and the names of what was left out."""
    start = next((i for i, row in enumerate(rows) if len(row.cells) > 3), len(rows))
    if len(rows) - start < 4 or len(rows) - start > len(rows[start].cells) + 1:
        return rows, []
    top, below = rows[start], rows[start + 1 :]
    names, last = top.cells, below[-1]
    if is_values(names):
        return rows, []
    left_out = [cell for cell in last.cells if cell.casefold() in TOTALS][:1]
    below = below[:-1] if left_out else below
    for side in range(len(names) + 1):
        vertices = set(_column(below, side))
        if len(vertices) == len(below) and vertices <= set(names[:side] + names[side + 1 :]):
            break
    else:
        return rows, []
    kept = [side]
    for i, name in enumerate(names):
        if i == side:
            continue
        is_margin = name.casefold() in TOTALS or not name or not is_values(_column(below, i))
        if name in vertices or not is_margin:
            kept.append(i)
        elif name:
            left_out.append(name)
    if kept == list(range(len(names))) and not left_out:
        return rows, []
    table = [Row(row.line, [_cell(row, i) for i in kept]) for row in [top, *below]]
    return rows[:start] + table, left_out


def _column(rows: Sequence[Row], i: int) -> list[str]:
    return [_cell(row, i) for row in rows]


def _cell(row: Row, i: int) -> str:
    return row.cells[i] if i < len(row.cells) else ""
