"""Names on plates beside their vertices: large whatever the zoom, and never on each other."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from math import hypot, inf
from textwrap import wrap
from typing import NamedTuple

from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.names import count
from cliquescope.viz.scenes.scene import Box, Callout, Panel, text_width
from cliquescope.viz.scenes.theme import SIZES

# Lengths here are pixels, and become scene units at the end.
FONTS = 15, 13, 11.5
LINE, MOST_LINES = 20, 5
GAPS = 5, 14, 26, 42, 62, 90, 125
"""From a vertex to its plate. A gap is also its own cost."""
MOST_OPTIONAL_COST = 24
MOST_OPTIONAL = 16
MOST_ALWAYS_NAMED = 16
MOST_NEEDED = 60
"""More plates than this would hide the graph, and take seconds to place."""
_DIRECTIONS = [(0, 1), (0, -1), (1, 0), (-1, 0)] + [
    (across * x, down * y)
    for x, y in ((0.71, 0.71), (0.92, 0.38), (0.38, 0.92))
    for across in (1, -1)
    for down in (1, -1)
]


class Rank(IntEnum):
    """The first two are always named, and never covered. The next two are named as room allows."""

    MEMBER = 0
    SUBJECT = 1
    CANDIDATE = 2
    OTHER = 3
    FADED = 4


_COST_OF_COVERING = {Rank.CANDIDATE: 60, Rank.OTHER: 30, Rank.FADED: 4}
COST_OF_AN_EDGE, COST_OF_A_CROSSED_VERTEX, COST_OF_A_BADGE = 8, 50, 150
MOST_SPARED_EDGES = 45


class Subject(NamedTuple):
    """A vertex, in pixels, with its name if that needs a plate."""

    key: str
    x: float
    y: float
    size: float
    name: str
    rank: Rank


class _Plate(NamedTuple):
    box: Box
    lines: tuple[str, ...]
    font: float


class _Room(NamedTuple):
    frame: Box
    taken: tuple[Box, ...]
    on_edges: tuple[Point, ...]
    badges: tuple[Box, ...]


def place_callouts(panel: Panel, subjects: Sequence[Subject], zoom: float) -> None:
    frame = Box(*(zoom * length for length in panel.camera))
    seen = tuple(
        s
        for s in subjects
        if -s.size < s.x - frame.x < frame.width + s.size
        and -s.size < s.y - frame.y < frame.height + s.size
    )
    inset = SIZES.inset + 4
    corner = Box(frame.x + frame.width - inset, frame.y + frame.height - inset, inset, inset)
    # In a small graph every badge's place is kept clear, so that the names need not move.
    tagged = (s for s in seen if len(seen) <= MOST_ALWAYS_NAMED or panel.nodes[s.key].tag)
    badges = tuple(_badge_of(s, zoom) for s in tagged)
    room = _Room(frame, (corner,) if panel.whole else (), tuple(_on_edges(panel, zoom)), badges)
    plates = _fixed(seen, room) or _plates(seen, room)
    for subject in seen:
        if subject.key in plates:
            (x, y, width, height), lines, font = plates[subject.key]
            dx, dy = (x + width / 2 - subject.x) / zoom, (y + height / 2 - subject.y) / zoom
            member = "kept bold" if "found" in panel.nodes[subject.key].marks else "first bold"
            marks = {Rank.MEMBER: member, Rank.FADED: "faded"}.get(subject.rank, "")
            sizes = round(dx), round(dy), round(width / zoom), round(height / zoom)
            panel.callouts[subject.key] = Callout(*sizes, lines, round(font / zoom, 1), marks)
    if left := sum(bool(s.name) and s.rank is Rank.MEMBER and s.key not in plates for s in seen):
        panel.note = f"No room for {count(left, 'name')}: point at a vertex to read it"


def _badge_of(subject: Subject, zoom: float) -> Box:
    side, offset = zoom * SIZES.pill_height, zoom * SIZES.tag_offset
    x, y = subject.x + subject.size / 2 - offset, subject.y - subject.size / 2 - offset
    return Box(x - side / 2, y - side / 2, side, side)


def _on_edges(panel: Panel, zoom: float) -> Iterator[Point]:
    """Points along all edges if they are few, and otherwise along those of the clique."""
    edges = list(panel.edges.values())
    if len(edges) > MOST_SPARED_EDGES:
        edges = [edge for edge in edges if edge.marks in ("clique", "found")][:MOST_SPARED_EDGES]
    for edge in edges:
        (x, y), (to_x, to_y) = panel.nodes[edge.source][:2], panel.nodes[edge.target][:2]
        for share in 0.25, 0.42, 0.58, 0.75:
            yield zoom * (x + share * (to_x - x)), zoom * (y + share * (to_y - y))


def _fixed(subjects: tuple[Subject, ...], room: _Room) -> dict[str, _Plate]:
    """In a small graph all names keep their places for the whole run, if each is by its vertex."""
    if not 0 < len(subjects) <= MOST_ALWAYS_NAMED or room.taken:
        return {}
    size = min(s.size for s in subjects)
    plates = _plates(tuple(s._replace(rank=Rank.MEMBER, size=size) for s in subjects), room)
    named = [s for s in subjects if s.name]
    are_close = all(s.key in plates and _gap(s, plates[s.key].box) <= GAPS[2] for s in named)
    return plates if are_close else {}


def _gap(subject: Subject, plate: Box) -> float:
    across = max(plate.x - subject.x, subject.x - plate.x - plate.width, 0)
    down = max(plate.y - subject.y, subject.y - plate.y - plate.height, 0)
    return hypot(across, down) - subject.size / 2


@lru_cache(maxsize=256)
def _plates(subjects: tuple[Subject, ...], room: _Room) -> dict[str, _Plate]:
    named = sorted((s for s in subjects if s.name), key=lambda s: s.rank)
    needed = [s for s in named if s.rank <= Rank.SUBJECT]
    if len(needed) > MOST_NEEDED:
        return {}
    optional = [s for s in named if Rank.SUBJECT < s.rank < Rank.FADED]
    for font in FONTS:
        board = _Board(subjects, room)
        if all(board.add(subject, font, inf) for subject in needed):
            break
    # A few names among many equals would only puzzle.
    if len(optional) > 2 * MOST_OPTIONAL:
        optional = [s for s in optional if s.rank is Rank.CANDIDATE]
    for subject in optional[:MOST_OPTIONAL] if len(optional) <= 2 * MOST_OPTIONAL else ():
        board.add(subject, min(font, FONTS[1]), MOST_OPTIONAL_COST)
    return board.plates


class _Board:
    def __init__(self, subjects: Sequence[Subject], room: _Room) -> None:
        self.frame = room.frame
        self.plates: dict[str, _Plate] = {}
        leading = [s for s in subjects if s.rank <= Rank.SUBJECT]
        self.leading = {s.key: _around(s) for s in leading}
        self.taken = [*room.taken, *self.leading.values()]
        self.coverable = [
            (_around(s), _COST_OF_COVERING[s.rank]) for s in subjects if s.rank > Rank.SUBJECT
        ]
        self.coverable += [(Box(x, y, 1, 1), COST_OF_AN_EDGE) for x, y in room.on_edges]
        self.coverable += [(badge, COST_OF_A_BADGE) for badge in room.badges]
        xs, ys = zip(*((s.x, s.y) for s in leading or subjects), strict=True)
        self.middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2

    def add(self, subject: Subject, font: float, most: float) -> bool:
        """In the cheapest spot, if one costs less than `most`. Says whether one did."""
        lines = tuple(wrap(subject.name, LINE, max_lines=MOST_LINES, placeholder="…")) or ("",)
        width = 1.06 * max(text_width(line, font) for line in lines) + 7
        height = len(lines) * SIZES.callout_leading * font + 2
        reach = subject.size + (GAPS[1] if most < inf else GAPS[4])
        near = [
            (box, cost)
            for box, cost in self.coverable
            if abs(box.x - subject.x) < reach + width and abs(box.y - subject.y) < reach + height
        ]
        best = None
        for gap, cost, box in self._spots(subject, width, height):
            if gap >= most:
                break
            if cost < most and not any(_overlap(box, other) for other in self.taken):
                for other, price in near:
                    if _overlap(box, other) and (cost := cost + price) >= most:
                        break
                if cost < most and gap > GAPS[1]:
                    cost += COST_OF_A_CROSSED_VERTEX * self._crossed(subject, box)
                if cost < most:
                    best, most = box, cost
        if best:
            self.plates[subject.key] = _Plate(best, lines, font)
            self.taken.append(Box(best.x - 2, best.y - 2, width + 4, height + 4))
        return bool(best)

    def _crossed(self, subject: Subject, plate: Box) -> int:
        """How many of the vertices that are never covered its tie runs over."""
        dx, dy = plate.x + plate.width / 2 - subject.x, plate.y + plate.height / 2 - subject.y
        tie = [Box(subject.x + dx * i / 6, subject.y + dy * i / 6, 1, 1) for i in range(1, 6)]
        others = (box for key, box in self.leading.items() if key != subject.key)
        return sum(any(_overlap(point, box) for point in tie) for box in others)

    def _spots(
        self, at: Subject, width: float, height: float
    ) -> Iterator[tuple[float, float, Box]]:
        """Each with its gap and its cost, from near to far. Outwards, it hides fewer edges."""
        left, top, across, down = self.frame
        right, bottom = left + across - width - 2, top + down - height - 2
        for gap in GAPS:
            for dx, dy in _DIRECTIONS:
                inwards = dx * (self.middle[0] - at.x) + dy * (self.middle[1] - at.y) > 0
                reach = at.size / 2 + gap
                x = at.x + dx * reach + (min(max(1.5 * dx, -1), 1) - 1) * width / 2
                y = at.y + dy * reach + (min(max(1.5 * dy, -1), 1) - 1) * height / 2
                corner = min(max(x, left + 2), right), min(max(y, top + 2), bottom)
                yield gap, gap + (12 if inwards else 0), Box(*corner, width, height)
        anywhere: list[Point] = [
            (x, y)
            for x in range(int(left) + 3, int(right), 8)
            for y in range(int(top) + 3, int(bottom), 6)
        ]
        for x, y in anywhere:
            far = abs(x + width / 2 - at.x) + abs(y + height / 2 - at.y)
            yield 2 * GAPS[-1], 2 * GAPS[-1] + far, Box(x, y, width, height)


def _around(subject: Subject) -> Box:
    size = subject.size + (5 if subject.rank <= Rank.SUBJECT else -4)
    return Box(subject.x - size / 2, subject.y - size / 2, size, size)


def _overlap(a: Box, b: Box) -> bool:
    return (
        a.x < b.x + b.width
        and b.x < a.x + a.width
        and a.y < b.y + b.height
        and b.y < a.y + a.height
    )
