"""The page's Export dialog, which assets/export fills, and its two routes.

An export is one streamed response, progress first and then the file, so the server keeps no job.
"""

import base64
import json
import time
from collections.abc import Iterator
from importlib.util import find_spec
from tempfile import TemporaryFile

from dash import Dash, html
from dash.development.base_component import Component
from flask import Response, request

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.app import parts
from cliquescope.viz.app.file_names import file_name
from cliquescope.viz.app.site import Site, posted_address, streamed
from cliquescope.viz.exporters.film import Film
from cliquescope.viz.exporters.formats import FORMATS, NEEDS_VIDEO, write
from cliquescope.viz.exporters.settings import Settings, parse_size, parse_steps
from cliquescope.viz.exporters.slide import Slides
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.runs.address import SERVED, Address, display_of, run_at, run_keys
from cliquescope.viz.runs.tape import Tape

MOST_BYTES = 300_000_000
"""The browser holds the file in memory until it is saved."""
BLOCK_BYTES = 192_000
REPORT_SECONDS = 0.15
MOST_PREVIEW_STEPS = 2000
"""How far a preview may run the algorithm beyond what is already recorded."""


def buttons() -> list[Component]:
    return [parts.button("Export", "export", "Images, video, slides, a page or a worksheet (X)")]


def dialogs() -> list[Component]:
    kinds = {
        kind: {"title": format.title, "most": format.most, "uses": format.uses}
        for kind, format in FORMATS.items()
    }
    if not find_spec("av"):
        kinds["mp4"]["missing"] = NEEDS_VIDEO
    body = html.Div(id="export-body", **parts.attributes(data_kinds=json.dumps(kinds)))
    return [parts.dialog("export-dialog", "Export", body)]


def register(site: Site, app: Dash) -> None:
    @site.server.post("/api/export/preview")
    def preview() -> dict[str, str]:
        """The first of the chosen steps, as SVG: a few milliseconds, so it needs no process."""
        address, settings = posted_address(), _posted_settings()
        step = settings.steps.first if settings.steps else 0
        with site.tapes.borrow(address) as tape:
            tape.record(max(0, min(step + 1 - len(tape), MOST_PREVIEW_STEPS)))
            slides = Slides(_film(tape, address, settings))
            list(slides.survey([min(step, len(tape) - 1)]))
            return {"svg": slides.svg(next(slides.frames()))}

    @site.server.post("/api/export")
    def export() -> Response:
        """Lines of JSON: `doing` and `warning`, each `block` in base64, and last the `name`."""
        address, settings = posted_address(), _posted_settings()
        served = site.served if address.get("graph") == SERVED else None
        kind = str(request.get_json().get("kind"))
        return streamed(_work, kind, address, served, settings)


def _posted_settings() -> Settings:
    given = request.get_json().get("settings", {})
    if not isinstance(given, dict) or not given.keys() <= vars(Settings()).keys():
        raise InputError("The request has unknown settings. Reload the page.")
    steps, size = parse_steps(given.get("steps")), parse_size(given.get("size", Settings.size))
    return Settings(**{**given, "steps": steps, "size": size})


def _film(tape: Tape, address: Address, settings: Settings) -> Film:
    page = {key: address[key] for key in ("moved", "predict") if key in address}
    film = Film(tape, settings, display_of(address), page=page)
    if "moved" in address:
        places = run_at({**address, "graph": SERVED}, tape.run.document).positions
        film.dragged = {v: at for v, at in enumerate(places) if at != tape.run.positions[v]}
    return film


def _work(
    kind: str, address: Address, served: Document | None, settings: Settings
) -> Iterator[dict[str, object]]:
    run = run_at(run_keys(address), served)
    reported = 0.0
    with TemporaryFile() as file:
        for item in write(kind, _film(Tape(run), address, settings), file):
            if isinstance(item, str):
                yield {"warning": item}
            elif file.tell() > MOST_BYTES:
                raise InputError(
                    f"That is over the page's limit of {MOST_BYTES // 10**6} MB. Narrow the range "
                    "of steps, choose a smaller size, or use the command: cliquescope export"
                )
            elif time.monotonic() > reported + REPORT_SECONDS:
                reported = time.monotonic()
                yield item._asdict()
        file.seek(0)
        while block := file.read(BLOCK_BYTES):
            yield {"block": base64.b64encode(block).decode()}
    details = [run.name]
    if FORMATS[kind].most == 1 and settings.steps:
        details.append(f"step-{settings.steps.first}")
    if suffix := FORMATS[kind].suffix:
        details.append(kind)
    yield {"name": file_name(run.document.name, *details, suffix=f".{suffix or kind}")}
