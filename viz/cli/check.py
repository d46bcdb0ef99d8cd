"""`cliquescope check`: is a user's function right?"""

import json
import os
import shlex
import subprocess
from argparse import ArgumentParser, Namespace
from contextlib import closing, suppress

from cliquescope.algorithms.own.program import InvalidPython, Program
from cliquescope.viz.checking.process import TrialsApart
from cliquescope.viz.checking.search import Report, check
from cliquescope.viz.runs.names import count


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE.py[:FUNCTION]",
        help="it is run with your own rights; the function is by default cliques(graph)",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: Namespace) -> int:
    program = Program.from_file(arguments.file)
    with suppress(InvalidPython):  # That is a verdict, which the first trial gives.
        program.verify()
    with closing(TrialsApart(program)) as trials:
        report = check(trials)
    answer = _answer(report, arguments.file)
    if arguments.json:
        print(json.dumps(answer, ensure_ascii=False))
    elif report.graph and report.fault:
        graph = report.graph
        edges = " ".join(f"{graph.labels[v]}-{graph.labels[w]}" for v, w in graph.edges())
        size = count(len(graph), "vertex", "vertices")
        print(f"{arguments.file} is wrong on a graph of {size}: {report.fault.kind}.")
        print(f"  Vertices: {' '.join(graph.labels)}\n  Edges: {edges or 'none'}")
        print(f"{answer['message']}\nStep through it with:\n  {answer['command']}")
    else:
        print(f"{arguments.file}: {answer['message']}")
    return 1 if report.fault else 0


def _answer(report: Report, file: str) -> dict[str, object]:
    graph, fault = report.graph, report.fault
    if not (graph and fault):
        return {"ok": True, "message": report.message}
    words = ["cliquescope", "serve", report.counterexample, "-a", file]
    return {
        "ok": False,
        "fault": fault.kind,
        "vertices": graph.labels,
        "edges": [(graph.labels[v], graph.labels[w]) for v, w in graph.edges()],
        "message": report.message,
        "command": subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words),
    }
