"""The arguments that name a run, shared by all commands."""

import sys
from argparse import ArgumentParser, Namespace

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.registry import TITLES
from cliquescope.viz.graphs.order import ORDERS
from cliquescope.viz.graphs.sources import open_graph
from cliquescope.viz.runs.opening import open_run
from cliquescope.viz.runs.run import Run


def add_run_arguments(parser: ArgumentParser, needs_graph: bool = True) -> None:
    parser.add_argument(
        "graph",
        metavar="GRAPH",
        nargs=None if needs_graph else "?",
        help="a file, a shared link, - for standard input, a gallery name such as karate, "
        "or a generator such as moon-moser:9 or random:30,0.5,7; "
        "for serve and export also lesson:NAME or a lesson's file",
    )
    parser.add_argument(
        "-a", "--algorithm", help=f"{', '.join(TITLES)}, or your own FILE.py[:FUNCTION]"
    )
    parser.add_argument(
        "-o",
        "--option",
        metavar="KEY=VALUE",
        action="append",
        default=[],
        help="an option of the algorithm; may repeat",
    )
    parser.add_argument("--order", help=f"of the vertices: {', '.join(ORDERS)}")
    parser.add_argument(
        "--input-format",
        metavar="FORMAT",
        help="the file's format, where its content leaves doubt, and settings such as "
        "tie=COLUMN,min=2",
    )


def key_values(items: list[str]) -> dict[str, str]:
    for item in items:
        if "=" not in item:
            raise InputError(f"{item!r} has no value. Write KEY=VALUE, such as pruning=fini.")
    return dict(item.split("=", 1) for item in items)


def run_from(arguments: Namespace) -> Run:
    document = open_graph(arguments.graph, arguments.input_format)
    return open_run(document, arguments.algorithm, key_values(arguments.option), arguments.order)


def print_notes(notes: list[str]) -> None:
    for note in notes:
        print(f"Note: {note}", file=sys.stderr)
