"""What holds for the whole run: About, and the source as the pseudocode."""

from cliquescope.algorithms.own.program import Program
from cliquescope.algorithms.own.watching import MOST_STEPS
from cliquescope.viz.views.own.progress import Trace
from cliquescope.viz.views.view import PROBLEM, About, Line

ABOUT = About(
    problem=PROBLEM,
    idea=(
        "This is your own function, a step for each statement. It gets a networkx graph, and "
        "returns or yields its cliques. Each step shows the variables once the lit line has run.",
        "Variables that hold vertices are marked on the graph. Call the clique so far R or Q, the "
        "candidates P or CAND, and the finished vertices X or FINI, and they look as they do in "
        "the built-in algorithms.",
    ),
    proof="That is for you to show. Here each output is tested, and the last step names the "
    "cliques that were missed. One graph proves little, so “cliquescope check” tries thousands, "
    "and gives you a smallest one on which the function goes wrong.",
    cost=f"The calls and the statements are counted. A run is stopped after {MOST_STEPS:,} steps.",
    citation="Your own code.",
)


def code(program: Program, trace: Trace) -> list[Line]:
    """All of a file. Of a function given in Python, just the functions that were called."""
    source = dict(enumerate(program.source.expandtabs(4).split("\n"), 1))
    shown = set(source)
    if program.function:
        spans = (
            range((d.decorator_list[0] if d.decorator_list else d).lineno, (d.end_lineno or 0) + 1)
            for d in program.definitions
        )
        shown = {n for span in spans if span.start in trace.definitions for n in span}
    shown = {n for n in shown if source[n].strip()} | {event.at.line for event in trace.events}
    texts = {n: source.get(n, "").rstrip() or "…" for n in sorted(shown)}
    margins = {n: len(text) - len(text.lstrip()) for n, text in texts.items()}
    levels = {margins[n] for n in texts if program.start_of(n) == n}
    return [
        Line(str(n), text.lstrip(), indent=sum(level < margins[n] for level in levels))
        for n, text in texts.items()
    ]
