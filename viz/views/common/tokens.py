"""The messages under way, as tokens on the graph's edges."""

from collections.abc import Iterable
from itertools import islice
from math import dist

from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Node, Panel, Token, text_width, vertex_id
from cliquescope.viz.scenes.theme import SIZES
from cliquescope.viz.views.common.messaging import offer_messages
from cliquescope.viz.views.common.traffic import Leg, Styler, Traffic

MOST_TOKENS = 160
MOST_LABELLED = 48
"""With more tokens than this, only one of the current step has a label."""
LARGE_NETWORK, MOST_LABELLED_THERE = 14, 6
"""Its links are too short for more."""
PILL_HEIGHT = 18
Taken = list[tuple[Point, float]]
"""The middles and widths of what a token keeps off."""


def draw_tokens(
    panel: Panel,
    run: Run,
    traffic: Traffic,
    style: Styler,
    focus: int,
    avoided: Iterable[Node] = (),
) -> None:
    """A token shifts to a clear spot, and without one shrinks to its kind's small shape.

    It also keeps off the captions of the `avoided` nodes.
    """
    everyone = run.graph.vertices
    hub = focus if traffic.under_way > MOST_TOKENS else None
    fresh = [number for number, reader in traffic.fresh if reader is None]
    most = MOST_TOKENS if hub is None else MOST_LABELLED
    legs = list(islice(traffic.legs(everyone, hub, pending=True), most))
    large = everyone.bit_count() > LARGE_NETWORK
    crowded = traffic.under_way > (MOST_LABELLED_THERE if large else MOST_LABELLED)
    nodes = list(panel.nodes.values())
    taken = _captions(avoided) + _tags(nodes)
    if crowded:  # Only this step's tokens look for a place, and they leave the nodes at their ends.
        new_legs = [leg for leg in legs if fresh == [leg.flight.packet.number]]
        ends_of_new = {v for leg in new_legs for v in (leg.flight.packet.sender, leg.receiver)}
        nodes = [panel.nodes[vertex_id(v)] for v in ends_of_new]
    taken += _bodies(nodes)
    unlabelled = True
    behind: dict[tuple[str, str], float] = {}  # On each link, where the next newer token is.
    for leg in legs:
        packet = leg.flight.packet
        marks, label, _ = style(packet)
        ends = vertex_id(packet.sender), vertex_id(leg.receiver)
        start, end = (panel.nodes[key][:2] for key in ends)
        new = fresh == [packet.number]
        at, text = _shares(leg, traffic.now, dist(start, end), _width(""))[0], ""
        for tried in (label, "") if not crowded or (new and unlabelled) else ():
            width = _width(tried)
            shares = _shares(leg, traffic.now, dist(start, end), width)
            in_order = (s for s in shares if s > behind.get(ends, 0))
            clear = (s for s in in_order if not _covers(along(start, end, s), width, taken))
            if (share := next(clear, None)) is not None:
                at, text, unlabelled = share, tried, unlabelled and not tried
                taken.append((along(start, end, at), width))
                break
        behind[ends] = at
        panel.tokens[leg.key] = Token(*ends, at, text, f"{marks} changed" if new else marks)
    offer_messages(panel, run, traffic, legs)
    if len(legs) < traffic.under_way:
        panel.note = f"{len(legs):,} of the {traffic.under_way:,} messages under way are shown"


def keep_off_names(panel: Panel) -> None:
    """Names are placed last, and hold still. So a token on one shifts, or else shrinks."""
    nodes = panel.nodes.values()
    for key, token in panel.tokens.items():
        if not (token.label and _is_on_a_name(panel, token)):
            continue
        others = [other for other in panel.tokens.values() if other is not token]
        taken = _captions(n for n in nodes if n.caption) + _tags(nodes) + _bodies(nodes)
        taken += [(_place(panel, other), _width(other.label)) for other in others]
        # It must not seem to overtake another on its link.
        on_link = [other.at for other in others if other[:2] == token[:2]]
        shares = (s for s in _nearby(token.at) if all((s < a) == (token.at < a) for a in on_link))
        tried = (token._replace(at=share) for share in shares)
        clear = (t for t in tried if not _covers(_place(panel, t), _width(t.label), taken))
        free = (t for t in clear if not _is_on_a_name(panel, t))
        panel.tokens[key] = next(free, token._replace(label=""))


def _place(panel: Panel, token: Token) -> Point:
    return along(panel.nodes[token.source][:2], panel.nodes[token.target][:2], token.at)


def _is_on_a_name(panel: Panel, token: Token) -> bool:
    (x, y), width = _place(panel, token), _width(token.label)
    return any(
        abs(panel.nodes[key].x + plate.dx - x) < (plate.width + width) / 2
        and abs(panel.nodes[key].y + plate.dy - y) < (plate.height + SIZES.pill_height) / 2
        for key, plate in panel.callouts.items()
    )


def _captions(nodes: Iterable[Node]) -> Taken:
    return [((node.x, node.y + node.height / 2 + 12), _width(node.caption)) for node in nodes]


def _tags(nodes: Iterable[Node]) -> Taken:
    return [
        ((node.x + node.width / 2 - 3, node.y - node.height / 2 - 3), _width(node.tag) + 4)
        for node in nodes
        if node.tag
    ]


def _bodies(nodes: Iterable[Node]) -> Taken:
    return [(node[:2], node.width if "box" in node.marks else 20) for node in nodes]


def _width(label: str) -> float:
    return text_width(label, 14) + 6 if label else 12


def _covers(at: Point, width: float, taken: Taken) -> bool:
    return any(
        abs(at[0] - x) < (width + other) / 2 - 4 and abs(at[1] - y) < PILL_HEIGHT - 2
        for (x, y), other in taken
    )


def _shares(leg: Leg, now: int, length: float, width: float) -> list[float]:
    """Where it is by the clock, between leaving the sender and arriving; then places nearby."""
    sent = leg.flight.packet.sent
    first = min(0.5 if width > 50 else 0.34, max(0.27, (22 + width / 2) / max(length, 1)))
    return _nearby(first + (1 - 2 * first) * (now - sent) / (leg.arrival - sent))


def _nearby(share: float) -> list[float]:
    nearby = (round(share + 0.05 * n, 3) for n in sorted(range(-6, 10), key=abs))
    return [other for other in nearby if 0.24 <= other <= 0.76]


def along(start: Point, end: Point, share: float) -> Point:
    (x, y), (to_x, to_y) = start, end
    return round(x + share * (to_x - x), 1), round(y + share * (to_y - y), 1)
