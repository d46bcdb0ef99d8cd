"""`cliquescope serve`: the player."""

import threading
import webbrowser
from argparse import ArgumentParser, Namespace

from flask import Flask

from cliquescope.algorithms.registry import DEFAULT
from cliquescope.viz.app.joining import Listening
from cliquescope.viz.app.launch import DEFAULT_HOST, DEFAULT_PORT, listen
from cliquescope.viz.app.server import create_server
from cliquescope.viz.cli.arguments import add_run_arguments, print_notes, run_from
from cliquescope.viz.cli.lessons import lesson_from
from cliquescope.viz.graphs.gallery import default_graphs
from cliquescope.viz.graphs.limits import check_drawable
from cliquescope.viz.graphs.order import ORDERS
from cliquescope.viz.graphs.sources import is_named
from cliquescope.viz.lessons.rehearsal import Rehearsal
from cliquescope.viz.lessons.sources import ServedLesson
from cliquescope.viz.runs.address import SERVED, run_keys
from cliquescope.viz.runs.opening import shared_keys


def add_arguments(parser: ArgumentParser) -> None:
    add_run_arguments(parser, needs_graph=False)
    parser.add_argument("--host", default=DEFAULT_HOST, help="0.0.0.0 lets a class connect")
    parser.add_argument("--port", type=int, help=f"default: the first free from {DEFAULT_PORT}")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def _for_lesson(arguments: Namespace) -> Flask | None:
    lesson = lesson_from(arguments)
    if lesson is None:
        return None
    Rehearsal().of(lesson)
    return create_server(lesson=ServedLesson(arguments.graph))


def _for_run(arguments: Namespace) -> Flask:
    chosen = run_from(arguments)
    check_drawable(len(chosen.graph), chosen.document.graph.edge_count)
    print_notes(chosen.notes)
    served = None if is_named(arguments.graph) else chosen.document
    shared = shared_keys(chosen.document, None)
    order = arguments.order or shared.get("order", ORDERS[0])
    start = {
        "graph": SERVED if served else arguments.graph,
        "algorithm": chosen.name,
        **{key: str(value) for key, value in chosen.given.items()},
        **({} if order == ORDERS[0] else {"order": order}),
    }
    if {**run_keys(shared), "graph": SERVED} == start:
        start |= shared  # The step and the display belong to that very run.
    return create_server(start, served, program=chosen.program)


def _first_query(arguments: Namespace) -> str:
    """An algorithm alone opens on its own graph. The bare address keeps meaning Tomita's."""
    graph = default_graphs().get(arguments.algorithm)
    if arguments.graph or arguments.option or arguments.order or not graph:
        return ""
    return f"?graph={graph}&algorithm={arguments.algorithm}"


def run(arguments: Namespace) -> None:
    query = _first_query(arguments)
    arguments.graph = DEFAULT if arguments.graph is None else arguments.graph
    app = _for_lesson(arguments) or _for_run(arguments)
    server, url = listen(app, arguments.host, arguments.port)
    lines = [f"Cliquescope is at {url} (Ctrl-C stops it)", *_invitation(app.config["LISTENING"])]
    print("\n".join(lines), flush=True)
    if not arguments.no_browser:  # In a thread, because a text browser would not return.
        threading.Thread(target=webbrowser.open, args=[url + query], daemon=True).start()
    server.run()
    raise KeyboardInterrupt  # Nothing else ends waitress, but it keeps that to itself.


def _invitation(listening: Listening) -> list[str]:
    if not listening.admits_others:
        return []
    urls = listening.class_urls()
    if not urls:
        return ["This computer is on no network yet. Once it is, Share has the class's address."]
    lines = [f"Students open {urls[0]} (in the page, J shows it as a QR code)"]
    if urls[1:]:
        lines.append(f"If they cannot, choose another address in Share: {' '.join(urls[1:])}")
    return lines
