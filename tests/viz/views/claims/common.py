"""What the narration claims about a run, each with a check that needs only networkx and `state`.

A claim is a regular expression and a function of the moment and the expression's groups. A group
that names vertices arrives as a set.
"""

import networkx as nx

SET = r"(\{[^}]*\}|∅)"
ONE = r"(\d+)"
SOME = r"(\d+(?:(?:, | and )\d+\b(?! more))*)(?: and \d+ more)?"


def only(vertices):
    (v,) = vertices
    return v


def number(text):
    return int(only(text))


class Moment:
    """One step of a run on a graph whose labels are digits."""

    def __init__(self, graph, steps, i):
        self.graph, self.steps, self.i = graph, steps, i
        self.text, self.state = steps[i]["text"], steps[i]["state"]

    def __getitem__(self, key):
        value = self.state[key]
        return {value} if isinstance(value, str) else set(value or ())

    def around(self, vertices, among=None):
        """The common neighbours."""
        pool = self.graph if among is None else among
        return {w for w in pool if all(self.graph.has_edge(v, w) for v in vertices)}

    def cliques(self, among=None):
        graph = self.graph if among is None else self.graph.subgraph(among)
        return [set(c) for c in nx.find_cliques(graph)]

    def outputs(self, stop=None):
        return [step["output"] for step in self.steps[:stop] if "output" in step]

    def all_listed_with(self, vertices):
        return all(c in self.outputs(self.i) for c in self.cliques() if vertices <= c)

    def before(self, v):
        return {w for w in self.graph if int(w) < int(only(v))}

    def earlier(self):
        return Moment(self.graph, self.steps, self.i - 1)

    def texts(self, start=0, stop=None):
        return " ".join(step["text"] for step in self.steps[start:stop])
