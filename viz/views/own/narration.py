"""What is said at each step. It tells what the code did, and cannot know what it was meant to."""

import ast
from functools import singledispatchmethod

from cliquescope.algorithms.events import Event
from cliquescope.algorithms.own import events as own
from cliquescope.algorithms.own.program import Program
from cliquescope.algorithms.own.verdicts import ALTERED, Verdicts, failed
from cliquescope.viz.runs.names import Names, count, in_words
from cliquescope.viz.runs.run import Run
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.own.progress import Progress, Trace

MOST_TOLD = 3
"""Variables in one sentence."""
HINTS = {
    "": "Each two of its vertices are adjacent, no other vertex is adjacent to them all, and it "
    "has not been output before.",
    "duplicate": "A search meets a clique again if a vertex stays a candidate after its turn. A "
    "list that is shared between calls can also make outputs alike.",
    "not maximal": "Running out of candidates is not enough: a vertex that has had its turn may "
    "still fit. That is what X is for. A list that is stored without a copy can also shrink later.",
    "not a clique": "An output must be a collection of vertices of which every two are adjacent. "
    "Check that the candidates are narrowed to the neighbours of each vertex that is added.",
}


class Narrator(Speaker[Progress]):
    def __init__(
        self, run: Run, progress: Progress, names: Names, program: Program, trace: Trace
    ) -> None:
        super().__init__(run, progress, names)
        self.program, self.trace = program, trace
        self.verdicts = Verdicts(run.graph, self.braces)

    def say(self) -> Said:
        event = self.progress.event
        text, why = self.tell(event)
        if printed := " ".join(event.at.printed.split()):
            text += f" It prints “{printed if len(printed) <= 70 else f'{printed[:70]}…'}”."
        return Said(text, why)

    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @tell.register
    def start(self, event: own.Start) -> Said:
        vertices = count(len(self.graph), "vertex", "vertices")
        return Said(
            f"Your function {self.program.name} gets a graph with {vertices} and "
            f"{count(self.graph.edge_count, 'edge')}. It must output each maximal clique once.",
            "Each output will be tested, and the last step names the cliques that were missed.",
        )

    @tell.register
    def enter(self, event: own.Enter) -> Said:
        sets = [v for v in event.at.variables if v.vertices is not None][:MOST_TOLD]
        given = f", with {in_words(f'{v.name} = {self._value(v)}' for v in sets)}" if sets else ""
        start = f"Line {event.at.line} calls {event.function}"
        return Said(
            f"{f'{event.function} is called' if event.caller is None else start}{given}.",
            "Each call is a box in the tree, below its caller. A list or set that is passed on is "
            "not copied, so what this call does to it, its caller sees too.",
        )

    @tell.register
    def line(self, event: own.Line) -> Said:
        why = "The picture and the table show the variables of this call once the lit line has run."
        line, statement = event.at.line, self.program.statements.get(event.at.line)
        changed = [v for v in event.at.variables if v.name in event.changed][:MOST_TOLD]
        if changed:
            news = in_words(f"{v.name} is {self._value(v)}" for v in changed)
            return Said(f"After line {line}, {news}.", why)
        if isinstance(statement, ast.If | ast.While | ast.For) and (
            statement.body[0].lineno > line
        ):
            enters = statement.body[0].lineno <= (event.following or 0) <= _end(statement.body[-1])
            if isinstance(statement, ast.For):
                outcome = "goes on to its next item" if enters else "has no item left"
                return Said(f"The loop of line {line} {outcome}.", why)
            return Said(f"The test of line {line} is {'true' if enters else 'false'}.", why)
        return Said(f"Line {line} runs.", why)

    @tell.register
    def leave(self, event: own.Return) -> Said:
        function = self.trace.calls[event.ended].function
        where = "" if event.at.call is None else f" to line {event.at.line}"
        return Said(
            f"The call of {function} returns{where}.",
            "Its caller goes on from where it was, with its own variables.",
        )

    @tell.register
    def output(self, event: own.Output) -> Said:
        return Said(self.verdicts.output(event), HINTS[event.fault])

    @tell.register
    def end(self, event: own.End) -> Said:
        outputs = self.progress.outputs
        text = f"Done. The function found {count(outputs[''], 'maximal clique')}"
        wrong = outputs.total() - outputs[""]
        text += f", and gave {count(wrong, 'wrong output')}." if wrong else "."
        if event.missed:
            return Said(
                f"{text} {self.verdicts.missed(event)}",
                "Step to the call that should have found it, and look at its sets. Usual causes "
                "are an X that keeps vertices which do not fit, candidates that change while a "
                "loop runs over them, and a vertex with no edges that is never looked at.",
            )
        verdict = ALTERED if event.altered else "It missed none, but one graph proves little."
        return Said(
            f"{text} {verdict}",
            "“cliquescope check” tries the function on thousands of graphs. On a static site, so "
            "does Check, under Code.",
        )

    @tell.register
    def failure(self, event: own.Failure) -> Said:
        why = "The table shows the variables at that moment. Step back to see how they came about."
        if not self.trace.calls:
            why = "The function never began. Mend that line of the file, and run it again."
        if event.stopped:
            why += " If the loop does end, choose a smaller graph, or use “cliquescope cliques”."
        return Said(failed(event, longest=180), why)

    def _value(self, variable: own.Variable) -> str:
        if variable.vertices is None:
            return variable.text
        return (self.words if variable.single else self.braces)(variable.vertices)


def _end(statement: ast.stmt) -> int:
    return statement.end_lineno or statement.lineno
