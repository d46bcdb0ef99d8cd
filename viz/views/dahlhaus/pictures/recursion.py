"""The recursion tree: vertices on the way down, cliques on the way up."""

from collections.abc import Iterator

from cliquescope.algorithms.dahlhaus.procedure import Call
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.scene import Box, Edge, Node, Panel
from cliquescope.viz.views.common.set_labels import box_width, tight
from cliquescope.viz.views.dahlhaus.progress import Progress
from cliquescope.viz.views.dahlhaus.words import span

WIDTH = 440
MOST_ROWS = 5
ROW = 34
FONT = 15


def top_call(progress: Progress, rows: int) -> tuple[Call, int]:
    """The root of the part in sight, and its depth. The current level's halves are in it."""
    call, depth = Call(0, progress.n), max(0, progress.depth + 2 - rows)
    for _ in range(depth):
        first, second = call.halves()
        call = first if progress.followed.start < first.stop else second
    return call, depth


def draw_recursion(progress: Progress, names: Names, shown: Call | None, area: Box) -> Panel:
    panel = Panel("Recursion", area)
    rows = min(MOST_ROWS, round(panel.room[1] / ROW), len(progress.levels) + 1)
    across = max(WIDTH, round(0.8 * panel.room[0]))
    panel.camera = Box(-6, -19, across + 12, (rows - 1) * ROW + 35)
    if not progress.n:
        return panel
    top, top_depth = top_call(progress, rows)
    active = set(progress.active)
    counted = False

    def place(call: Call, depth: int, left: float, width: float, side: str) -> None:
        nonlocal counted
        fitting = (
            (text, font)
            for text in _labels(call, progress, names)
            for font in (FONT, 13)
            if box_width(text, font) < width + 6
        )
        label, font = next(fitting, ("", 13))
        made = progress.phase != "split" or depth <= progress.depth + 1
        if call in progress.solved and not label:
            total = progress.solved[call].total
            label, counted = f"{total}×" if total < 1000 else f"{total // 1000}k", True
        merging = call in active and progress.phase not in ("split", "base")
        offered = merging and progress.is_about_all_pairs
        panel.nodes[_id(call)] = Node(
            left + width / 2,
            (depth - top_depth) * ROW,
            (label or "…") if made else "",
            _marks(call, progress, side, call == shown) if made else "box ghost",
            min(box_width(label, font), width - 5),
            23,
            font,
            tip=_tip(call, progress, names),
            shows=tuple(range(*call))[:60],
            click={"show.pair": f"{call.start}-{call.stop}.0.0"} if offered else None,
        )
        if call.size == 1 or depth - top_depth == rows - 1:
            return
        for half, mark in zip(call.halves(), ("first", "second"), strict=True):
            share = width * (half.size / call.size if top.size <= 16 else 0.5)
            place(half, depth + 1, left, share, mark if call in active else "")
            left += share
            waiting = progress.phase == "split" and depth > progress.depth
            marks = "ghost" if waiting else mark if call in active else ""
            panel.edges[f"to-{_id(half)}"] = Edge(_id(call), _id(half), marks)

    place(top, top_depth, 0, across, "")
    notes = ["5× means 5 cliques"] if counted else []
    if len(progress.levels) >= rows:
        part = f", under {span(top, names)}" if top_depth else ""
        notes.insert(
            0, f"Depths {top_depth}–{top_depth + rows - 1} of {len(progress.levels)}{part}"
        )
    panel.note = "; ".join(notes)
    return panel


def _id(call: Call) -> str:
    return f"c{call.start}-{call.stop}"


def _labels(call: Call, progress: Progress, names: Names) -> Iterator[str]:
    """From the fullest to the shortest."""
    if (cliques := progress.solved.get(call)) is None:
        yield span(call, names)
        return
    if cliques.total <= 8 and call.size <= 60:
        yield " ".join(tight(c, names) for c in cliques.first)
    yield count(cliques.total, "clique")


def _marks(call: Call, progress: Progress, side: str, shown: bool) -> str:
    lit = " changed" if shown else ""
    if progress.phase in ("base", "extend"):
        side = ""
    if side:
        return f"box {side}"
    if call in progress.solved:
        return f"box kept{lit}"
    merging = progress.phase in ("lattice", "filtered") and call in progress.active
    return f"box candidate{lit}" if merging else "box"


def _tip(call: Call, progress: Progress, names: Names) -> str:
    tip = f"The call on {names.braces(call.vertices)}"
    cliques = progress.solved.get(call)
    return f"{tip}: {count(cliques.total, 'maximal clique')}" if cliques else tip
