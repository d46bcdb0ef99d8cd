"""Families of graphs, named as `family:parameter,parameter`. Vertices are numbered from 1."""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, combinations, islice
from typing import NamedTuple, TypeAlias

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph, set_of
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.limits import MAX_VERTICES, check_size


class Plan(NamedTuple):
    """A graph's size, known before any work is done, and how to make it."""

    vertices: int
    edges: int
    build: Callable[[], Graph]


SizeCheck: TypeAlias = Callable[[int, int], None]


def _numbered(n: int) -> tuple[str, ...]:
    return tuple(str(v + 1) for v in range(n))


def _from_edges(n: int, size: float, edges: Callable[[], Iterable[tuple[int, int]]]) -> Plan:
    return Plan(n, round(size), lambda: Graph.from_edges(_numbered(n), edges()))


def multipartite(*sizes: int) -> Plan:
    n = sum(sizes)

    def build() -> Graph:
        parts = (
            ((1 << size) - 1) << end - size
            for size, end in zip(sizes, accumulate(sizes), strict=True)
        )
        rows = ((1 << n) - 1 ^ part for part in parts for _ in range(part.bit_count()))
        return Graph(_numbered(n), tuple(rows))

    return Plan(n, (n * n - sum(size * size for size in sizes)) // 2, build)


def moon_moser(n: int) -> Plan:
    """Parts of three, and one of two or four for the rest: the most cliques that n allows."""
    rest = n if n < 2 else (0, 4, 2)[n % 3]
    return multipartite(*[3] * ((n - rest) // 3), rest)


def complete(n: int) -> Plan:
    return multipartite(*[1] * n)


def cycle(n: int) -> Plan:
    return _from_edges(n, n, lambda: ((v, (v + 1) % n) for v in range(n)))


def wheel(n: int) -> Plan:
    """Vertex 1 is the hub."""
    return _from_edges(
        n, 2 * n, lambda: ((v, w) for v in range(1, n) for w in (0, v % (n - 1) + 1))
    )


def uniformly_random(n: int, p: float, seed: int) -> Plan:
    def edges() -> Iterator[tuple[int, int]]:
        # Leaping over the absent edges makes the cost that of the edges, not of all pairs.
        chance = random.Random(seed)
        v, w = 1, -1
        while p > 1e-15 and v < n:
            w += 1 + (int(math.log(1 - chance.random()) / math.log1p(-p)) if p < 1 else 0)
            while w >= v and v < n:
                v, w = v + 1, w - v
            if v < n:
                yield v, w

    return _from_edges(n, p * n * (n - 1) / 2, edges)


def locally_random(n: int, r: int, seed: int) -> Plan:
    """Vertices at most r apart round a ring are adjacent with probability 1/2."""
    reach = min(r, n // 2)

    def edges() -> Iterator[tuple[int, int]]:
        chance = random.Random(seed)
        for gap in range(1, reach + 1):
            for v in range(gap if 2 * gap == n else n):
                if chance.random() < 0.5:
                    yield v, (v + gap) % n

    return _from_edges(n, n * reach / 2, edges)


def _far_words(words: list[int], degree: int, distance: int) -> Plan:
    def build() -> Graph:
        rows = (
            set_of(w for w, b in enumerate(words) if a != b and (a ^ b).bit_count() >= distance)
            for a in words
        )
        return Graph(_numbered(len(words)), tuple(rows))

    # Every pair is tried, so the pairs count against the limit on edges even where few are edges.
    return Plan(len(words), len(words) * max(degree, len(words) // 4) // 2, build)


def hamming(bits: int, distance: int) -> Plan:
    """All words of this many bits, adjacent when they differ in at least `distance` places."""
    check_size(2 ** min(bits, 60))
    degree = sum(math.comb(bits, d) for d in range(max(1, distance), bits + 1))
    return _far_words(list(range(2**bits)), degree, distance)


def johnson(bits: int, weight: int, distance: int) -> Plan:
    """As `hamming`, on the words with `weight` ones."""
    if bits > 64:
        raise InputError(f"johnson takes words of at most 64 bits, not {bits}.")
    check_size(math.comb(bits, weight))
    words = sorted(map(set_of, islice(combinations(range(bits), weight), MAX_VERTICES)))
    swaps = range(max(1, (distance + 1) // 2), min(weight, bits - weight) + 1)
    degree = sum(math.comb(weight, k) * math.comb(bits - weight, k) for k in swaps)
    return _far_words(words, degree, distance)


class Family(NamedTuple):
    title: str
    parameters: str
    """P is a probability and the others are whole numbers; … repeats the last."""
    example: str
    plan: Callable[..., Plan]


FAMILIES = {
    "moon-moser": Family("Moon–Moser", "N", "9", moon_moser),
    "random": Family("Random", "N,P,SEED", "12,0.5,7", uniformly_random),
    "locally-random": Family("Locally random", "N,R,SEED", "20,4,7", locally_random),
    "complete": Family("Complete", "N", "6", complete),
    "cycle": Family("Cycle", "N", "7", cycle),
    "wheel": Family("Wheel", "N", "7", wheel),
    "multipartite": Family("Multipartite", "SIZE,…", "2,3,4", multipartite),
    "hamming": Family("Hamming", "BITS,DISTANCE", "4,3", hamming),
    "johnson": Family("Johnson", "BITS,WEIGHT,DISTANCE", "6,2,4", johnson),
}


def generate(spec: str, check: SizeCheck = check_size) -> Document:
    """`spec` starts with a name of `FAMILIES` and a colon."""
    name, _, arguments = spec.partition(":")
    family = FAMILIES[name]
    texts = [text.strip() for text in arguments.split(",")]
    kinds = family.parameters.split(",")
    if kinds[-1] == "…":
        kinds = kinds[:1] * len(texts)
    usage = f"Write {name}:{family.parameters}, such as {name}:{family.example}."
    if len(texts) != len(kinds):
        raise InputError(f"{name} takes {len(kinds)} value(s), not {len(texts)}. {usage}")
    plan = family.plan(*(_parse(k, text, usage) for k, text in zip(kinds, texts, strict=True)))
    check(plan.vertices, plan.edges)
    return Document(plan.build(), f"{family.title} {', '.join(texts)}")


def _parse(kind: str, text: str, usage: str) -> float:
    most = {"P": 1, "SEED": 2**64}.get(kind, MAX_VERTICES)
    try:
        value = float(text) if kind == "P" else int(text)
    except ValueError:
        value = math.nan
    if not 0 <= value <= most:
        number = "a number" if kind == "P" else "a whole number"
        raise InputError(f"{kind} must be {number} from 0 to {most:,}, not {text[:30]!r}. {usage}")
    return value
