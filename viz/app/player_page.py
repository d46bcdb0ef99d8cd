"""The main page."""

from dash import html
from dash.development.base_component import Component

from cliquescope.viz.app import exporting, lessons, menus, own_graph
from cliquescope.viz.app.site import Site
from cliquescope.viz.graphs.gallery import default_graphs, gallery
from cliquescope.viz.page import lesson, parts

SCRIPT = "page/main.js"
STYLES = ("editor", "open-and-share", "join", "export", "lesson", "talk")


def register(site: Site) -> None:
    app = site.page("", "Cliquescope", SCRIPT, STYLES)
    app.layout = layout(site)


def layout(site: Site) -> Component:
    header = [
        html.H1("Cliquescope"),
        lesson.title(),
        parts.group(
            "The algorithm",
            menus.algorithm_menu(site, "algorithm"),
            parts.button("Options", "options", "This algorithm's options"),
        ),
        parts.group("The graph", menus.graph_menu(site), *own_graph.graph_buttons()),
        html.Span(className="spacer"),
        lesson.return_button(),
        lessons.button(),
        parts.predict_button(),
        parts.menu(
            "share-menu",
            "Share",
            *own_graph.share_buttons(),
            *exporting.buttons(),
            *lessons.talk_items(),
        ),
        parts.more_menu(
            html.A("Compare two runs", id="compare", href=f"{site.prefix}compare/"),
            html.A("Lab: experiments", id="lab", href=f"{site.prefix}lab/"),
        ),
    ]
    return parts.root(
        [
            html.Header(header),
            parts.messages(),
            lessons.introduction(),
            parts.player_body(),
            *lesson.body("More lessons"),
            parts.player_transport(),
            *parts.dialogs(),
            menus.options_dialog(),
            *own_graph.dialogs(site),
            *exporting.dialogs(),
            *lessons.dialogs(),
        ],
        prefix=site.prefix,
        start=site.start,
        lesson=site.lesson and site.lesson.word,
        watchesCode=bool(site.program and site.program.path),
        opens={name: entry.opens for name, entry in gallery().items()},
        defaultGraphs=default_graphs(),
    )
