"""`cliquescope cliques`: the answer without the pictures, streamed."""

import json
from argparse import ArgumentParser, Namespace
from collections import Counter

from cliquescope.viz.cli.arguments import add_run_arguments, print_notes, run_from


def add_arguments(parser: ArgumentParser) -> None:
    add_run_arguments(parser)
    parser.add_argument("--count", action="store_true", help="leave the list out")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: Namespace) -> None:
    chosen = run_from(arguments)
    faults: Counter[str] = Counter()
    cliques = []
    for found in chosen.algorithm.outputs(chosen.graph, chosen.options):
        faults[found.fault] += 1
        cliques.append(chosen.graph.labels_of(found.clique))
    result = {
        "vertices": len(chosen.graph),
        "edges": chosen.document.graph.edge_count,
        "count": len(cliques),
        "cliques": cliques,
        "notes": chosen.notes,
    }
    if arguments.count:
        del result["cliques"]
    print_notes([])
    print(json.dumps(result) if arguments.json else len(cliques))
