"""A frame composed as a slide: heading, pictures, side column, legend and narration.

Lengths are those of a 1280×720 screen. The layout is worked out once, so nothing shifts.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from cliquescope.algorithms.registry import OWN
from cliquescope.viz.exporters.film import Film, Frame, Progress
from cliquescope.viz.exporters.fonts import SLACK, clipped, width_of, wrapped
from cliquescope.viz.exporters.legend import Legend
from cliquescope.viz.exporters.motion import Tripod
from cliquescope.viz.exporters.pen import Pen
from cliquescope.viz.exporters.picture import draw_panel
from cliquescope.viz.exporters.side import CHIP_ROW, PAD, Columns, Listing, draw_cliques, draw_table
from cliquescope.viz.lessons.lesson import SIDE as CARDS
from cliquescope.viz.playback.total import cliques_title
from cliquescope.viz.scenes.scene import Box
from cliquescope.viz.views import open_view

MARGIN, GAP = 14, 6
HEADING, ROW, STORY, SIDE = 42, 26, 72, 316
CARD_HEAD, CARD_FOOT = 28, 18
FONT = 15
STORY_FONTS = (22, 20, 18, 16, 14)
LISTED_CLIQUES = 24
LONGEST_CHIP = 36
"""A clique that takes more characters is listed by its short names."""


class Staging(NamedTuple):
    """For a slide whose heading and background are someone else's."""

    size: tuple[int, int]
    shows: Callable[[str], bool]
    """By the names of `lessons.lesson.PARTS`."""
    framed: str = ""


class Slides:
    """Draws a film's frames. Call `survey` first."""

    def __init__(self, film: Film, staging: Staging | None = None) -> None:
        self.film, self.staging = film, staging
        self._shows = staging.shows if staging else lambda _: True
        self.settings = settings = film.settings
        run = film.tape.run
        view = open_view(run)
        self.title, self.subject = run.title, run.document.name
        least_width = 1280 if settings.panels in ("all", "pictures") else 720
        scale = min(settings.size[0] / least_width, settings.size[1] / 720)
        whole = settings.size[0] / scale, settings.size[1] / scale
        size: tuple[float, float] = staging.size if staging else whole
        self.width, self.height = size
        self._code, self._keys = view.code(), view.legend()
        self._tripod, self._columns = Tripod(), Columns()

    def __len__(self) -> int:
        return len(self._steps)

    @property
    def name(self) -> str:
        return f"{self.title} – {self.subject}"

    def survey(self, steps: Sequence[int] | None = None) -> Iterator[Progress]:
        """Looks through the frames for what the layout and the cameras must hold."""
        self._steps = self.film.steps if steps is None else steps
        ticker = False
        for i, frame in enumerate(self.film.frames(self._steps)):
            self._tripod.watch(frame)
            self._columns.watch(frame.scene.table)
            ticker |= frame.scene.ticker is not None
            yield Progress("Laying out", i + 1, len(self._steps))
        self._lay_out(ticker and self.settings.panels != "graph" and self._shows("ticker"))

    def frames(self) -> Iterator[Frame]:
        return map(self._tripod.steadied, self.film.frames(self._steps))

    def frame(self, step: int) -> Frame:
        """One of those that were surveyed."""
        return self._tripod.steadied(next(self.film.frames([step])))

    def seconds(self, frame: Frame) -> float:
        return self.settings.pace

    def continues(self, before: Frame, frame: Frame) -> bool:
        """Whether what has moved between two frames should glide."""
        return True

    def listed(self, frame: Frame) -> dict[str, object]:
        """Its entry in frames.json."""
        return {"step": frame.step, "line": frame.scene.line, "text": frame.scene.text}

    def drawn(self, index: int) -> Progress:
        return Progress("Drawing", index + 1, len(self._steps))

    def svg(self, frame: Frame) -> str:
        pen = Pen(self.settings.theme)
        if not self.staging:
            self._draw_page(pen)
            self._draw_heading(pen, frame.step)
        self._draw_pictures(pen, frame)
        if self._ticker and frame.scene.ticker:
            self._draw_ticker(pen, self._ticker, *frame.scene.ticker)
        if self._shows("legend"):
            self._legend.draw(pen, self._legend_at, frame.scene)
        if self._side:
            self._draw_side(pen, self._side, frame)
        if self._shows("narration"):
            self._draw_story(pen, frame.scene.text)
        return self._document(pen, frame)

    def _draw_page(self, pen: Pen) -> None:
        if not self.settings.transparent:
            pen.backdrop(Box(-1, -1, self.width + 2, self.height + 2), "page")

    def _document(self, pen: Pen, frame: Frame) -> str:
        size = self.staging.size if self.staging else self.settings.size
        return pen.document(size, (self.width, self.height), f"{self.title}, step {frame.step}")

    def _lay_out(self, ticker: bool) -> None:
        width = self.width - 2 * MARGIN
        story = STORY if width > 1000 else STORY + 24
        top, bottom = (1, self.height - 1) if self.staging else (HEADING, self.height - MARGIN)
        self._story = Box(MARGIN, bottom - story, width, story)
        if self._shows("narration"):
            bottom = self._story.y - GAP
        self._side = None
        if self.settings.panels == "all" and any(map(self._shows, CARDS)):
            width -= SIDE + GAP
            self._side = Box(MARGIN + width + GAP, top, SIDE, bottom - top)
            # The code may have all that the cards' heads, the state and the cliques leave.
            others = 3 * (CARD_HEAD + 10) + 18 * min(7, self._columns.most_rows + 1) + 2 * CHIP_ROW
            if not (self._shows("state") or self._shows("cliques")):
                others = CARD_HEAD + 10
            self._listing = Listing(self._code, SIDE, self._side.height - others)
        self._legend = Legend(self._keys, width)
        if self._shows("legend"):
            bottom -= self._legend.height
        self._legend_at = MARGIN, bottom + 2
        if ticker:
            bottom -= ROW
        self._ticker = Box(MARGIN + 4, bottom + 3, width - 8, ROW) if ticker else None
        self._stage = Box(MARGIN - GAP / 2, top - GAP / 2, width + GAP, bottom - top + GAP)

    @contextmanager
    def _card(self, pen: Pen, name: str, box: Box, title: str = "") -> Iterator[Box]:
        """Gives the room under the title."""
        with pen.group(name):
            if not self.settings.transparent:
                pen.backdrop(box, "surface", 8)
            framed = self.staging and self.staging.framed in _names_of(name)
            pen.rect(box, pen.paint("", "glow", 3) if framed else pen.paint("", "rule"), 8)
            title = clipped(title, 14, box.width - 2 * PAD, bold=True)
            pen.text(title, (box.x + PAD, box.y + 15), 14, "muted", bold=True)
            yield Box(box.x + 0.5, box.y + CARD_HEAD, box.width - 1, box.height - CARD_HEAD - 4)

    def _draw_heading(self, pen: Pen, step: int) -> None:
        tape, y = self.film.tape, HEADING / 2 + 1
        counter = f"Step {step}" + (f" of {len(tape) - 1}" if tape.end == "done" else "")
        x = MARGIN + 16 + width_of(self.title, 19, bold=True) * SLACK
        with pen.group("heading"):
            pen.text(self.title, (MARGIN + 2, y), 19, "blue", bold=True)
            pen.text(clipped(self.subject, 17, self.width - x - 170), (x, y + 0.7), 17, "muted")
            pen.text(counter, (self.width - MARGIN - 2, y + 0.7), 17, "muted", align="right")

    def _draw_pictures(self, pen: Pen, frame: Frame) -> None:
        stage = self._stage
        for key, panel in frame.scene.panels.items():
            box = Box(
                stage.x + panel.area.x * stage.width + GAP / 2,
                stage.y + panel.area.y * stage.height + GAP / 2,
                panel.area.width * stage.width - GAP,
                panel.area.height * stage.height - GAP,
            )
            with self._card(pen, f"{key}-panel", box, panel.title) as room:
                if panel.active:
                    pen.rect(box, pen.paint("", "blue", 2.5), 8)
                inner = Box(room.x + 4, room.y, room.width - 8, room.height + 4 - CARD_FOOT)
                draw_panel(pen, key, panel, inner)
                note = clipped(panel.note, 12.5, box.width - 2 * PAD)
                pen.text(note, (box.x + PAD, box.y + box.height - 11), 12.5, "muted")

    def _draw_ticker(self, pen: Pen, box: Box, name: str, text: str) -> None:
        y, indent = box.y + box.height / 2, width_of(name, FONT, bold=True) * SLACK + 8
        with pen.group("ticker"):
            pen.text(name, (box.x, y), FONT, "muted", bold=True)
            text = clipped(text, FONT, box.width - indent, keep_end=True)
            pen.text(text, (box.x + indent, y), FONT)

    def _side_boxes(self, side: Box) -> dict[str, Box]:
        """The state has the room that is left, or else the last card does."""
        code = self._listing.height + CARD_HEAD + 6
        listed = CARD_HEAD + 5 + CHIP_ROW * (3 if side.height - code - 2 * GAP > 280 else 2)
        wanted = zip(CARDS, (code, 0, listed), strict=True)
        heights = {card: height for card, height in wanted if self._shows(card)}
        spare = side.height - sum(heights.values()) - GAP * (len(heights) - 1)
        heights["state" if "state" in heights else [*heights][-1]] += spare
        boxes, y = {}, side.y
        for card, height in heights.items():
            boxes[card] = side._replace(y=y, height=height)
            y += height + GAP
        return boxes

    def _draw_side(self, pen: Pen, side: Box, frame: Frame) -> None:
        boxes = self._side_boxes(side)
        if "code" in boxes:
            title = "Your code" if self.film.tape.run.name == OWN else "Pseudocode"
            with self._card(pen, "pseudocode", boxes["code"], title) as room:
                self._listing.draw(pen, room, frame.scene.line)
        if "state" in boxes:
            with self._card(pen, "state", boxes["state"], frame.scene.table.title) as room:
                draw_table(pen, room, frame.scene.table, self._columns)
        if "cliques" in boxes:
            self._draw_cliques(pen, boxes["cliques"], frame)

    def _draw_cliques(self, pen: Pen, cliques: Box, frame: Frame) -> None:
        run = self.film.tape.run
        title = cliques_title(self.film.tape, frame.found)
        outputs = self.film.tape.outputs[max(0, frame.found - LISTED_CLIQUES) : frame.found]
        latest = []
        for step, clique, fault in outputs:
            hue = "red" if fault else "green" if step == frame.step else ""
            whole, short = run.names.braces(clique, 12), run.names.compact(clique, 12)
            latest.append((whole if len(whole) <= LONGEST_CHIP else short, hue))
        with self._card(pen, "cliques", cliques, title) as room:
            draw_cliques(pen, room, latest, frame.found > len(latest))

    def _draw_story(self, pen: Pen, text: str) -> None:
        box = self._story
        for size in STORY_FONTS:
            lines, most = wrapped(text, size, box.width - 36), int((box.height - 8) / (1.25 * size))
            if len(lines) <= most:
                break
        if len(lines) > most:
            lines = (*lines[: most - 1], clipped(" ".join(lines[most - 1 :]), size, box.width - 36))
        with self._card(pen, "narration", box):
            pen.rect(Box(box.x + 8, box.y + 10, 4, box.height - 20), pen.paint("blue"), 2)
            for i, line in enumerate(lines):
                y = box.y + box.height / 2 + (i - (len(lines) - 1) / 2) * 1.25 * size
                pen.text(line, (box.x + 24, y), size)


def _names_of(card: str) -> tuple[str, ...]:
    """By which a lesson may point at it."""
    part = "code" if card == "pseudocode" else card.removesuffix("-panel")
    return (part, "side") if part in CARDS else (part,)
