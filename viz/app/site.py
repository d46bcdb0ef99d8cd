"""What the pages of one server share."""

import json
from base64 import b64encode
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from importlib.resources import files
from pathlib import Path

from dash import Dash
from flask import Flask, Response, request

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.app import background
from cliquescope.viz.app.tapes import Tapes
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.runs.address import Address
from cliquescope.viz.scenes.stylesheet import css_variables

ASSETS = str(files("cliquescope.assets"))
# Chromium fetches a linked icon, and parses an SVG one, again whenever the address changes.
ICON = "data:image/png;base64," + b64encode(Path(ASSETS, "icon.png").read_bytes()).decode()
STYLES = ("base", "icons", "stage", "side", "predict", "player")

# Inline, so that the first paint already has the right colours.
THEME_SCRIPT = """
let stored;
try { stored = localStorage.getItem("cliquescope.theme.v1"); } catch {}
document.documentElement.dataset.theme = ["light", "dark"].includes(stored) ? stored
  : matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
"""


@dataclass(frozen=True)
class Site:
    server: Flask
    prefix: str
    """The path under which browsers see the site, with a slash at each end."""
    served: Document | None
    start: Address
    """What the bare address opens."""

    @cached_property
    def tapes(self) -> Tapes:
        return Tapes(self.served)

    def page(self, path: str, title: str, script: str, styles: tuple[str, ...] = ()) -> Dash:
        """A Dash app at `path` ("" or "name/") that runs one module of the assets."""
        static = f"{self.prefix}static"
        return Dash(
            __name__,
            server=self.server,  # type: ignore[arg-type]
            routes_pathname_prefix=f"/{path}",
            requests_pathname_prefix=f"{self.prefix}{path}",
            title=title,
            update_title="",
            include_assets_files=False,
            external_stylesheets=[f"{static}/styles/{name}.css" for name in (*STYLES, *styles)],
            external_scripts=[{"src": f"{static}/{script}", "type": "module"}],
            index_string=(
                '<!DOCTYPE html><html lang="en"><head>{%metas%}<title>{%title%}</title>'
                f'<link rel="icon" href="{ICON}">'
                f"<style>{css_variables()}</style><script>{{{THEME_SCRIPT}}}</script>{{%css%}}"
                "</head><body>{%app_entry%}{%config%}{%scripts%}{%renderer%}</body></html>"
            ),
        )


def posted_address() -> Address:
    """The `address` of the current request's JSON body."""
    body = request.get_json(silent=True)
    address = body.get("address") if isinstance(body, dict) else None
    if not isinstance(address, dict) or not all(type(value) is str for value in address.values()):
        raise InputError("The request has no address. Reload the page.")
    return address


def streamed(function: Callable[..., Iterable[object]], *arguments: object) -> Response:
    """A background job's items as lines of JSON. The job ends when the client goes."""

    def lines() -> Iterator[str]:
        try:
            with closing(background.stream(function, *arguments)) as items:
                yield from (json.dumps(item) + "\n" for item in items)
        except InputError as error:
            yield json.dumps({"error": str(error)}) + "\n"

    return Response(lines(), mimetype="application/x-ndjson", headers={"X-Accel-Buffering": "no"})
