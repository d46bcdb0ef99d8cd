"""The main page."""

from dash import html
from dash.development.base_component import Component

from cliquescope.algorithms.registry import TITLES
from cliquescope.viz.app import exporting, own_graph, parts
from cliquescope.viz.app.site import Site
from cliquescope.viz.graphs.gallery import gallery
from cliquescope.viz.runs.address import SERVED

GENERATED = {
    "moon-moser:9": "Moon–Moser, 9 vertices",
    "random:12,0.5,7": "Random, 12 vertices",
}


def register(site: Site) -> None:
    app = site.page("", "Cliquescope", "page/main.js", ("own-graph", "export"))
    header = [
        html.H1("Cliquescope"),
        algorithm_menu("algorithm"),
        parts.button("Options", "options", "This algorithm's options"),
        graph_menu(site),
        *own_graph.graph_buttons(),
        html.Span(className="spacer"),
        parts.button("Predict", "predict", "Guess each decision first (Q)", aria_pressed="false"),
        html.A("Compare", id="compare", href=f"{site.prefix}compare/"),
        html.A("Lab", id="lab", href=f"{site.prefix}lab/"),
        *own_graph.share_buttons(),
        *exporting.buttons(),
        *parts.tools(),
    ]
    app.layout = parts.root(
        [
            html.Header(header),
            parts.messages(),
            *parts.lesson(),
            parts.player_transport(),
            *parts.dialogs(),
            parts.dialog("options-dialog", "Options", html.Div(id="options-form")),
            *own_graph.dialogs(site),
            *exporting.dialogs(),
        ],
        prefix=site.prefix,
        start=site.start,
        opens={name: entry.opens for name, entry in gallery().items()},
    )
    own_graph.register(site, app)
    exporting.register(site, app)


def algorithm_menu(key: str, label: str = "Algorithm") -> Component:
    options = [html.Option(title, value=name) for name, title in TITLES.items()]
    return html.Select(options, id=key, **parts.attributes(aria_label=label))


def graph_menu(site: Site) -> Component:
    served = [html.Option(site.served.name, value=SERVED)] if site.served else []
    options = [
        *served,
        *(html.Option(e.title, value=name, title=e.teaches) for name, e in gallery().items()),
        *(html.Option(title, value=spec) for spec, title in GENERATED.items()),
    ]
    return html.Select(options, id="graph", **parts.attributes(aria_label="Graph"))
