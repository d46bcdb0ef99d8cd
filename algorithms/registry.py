"""The algorithms by name."""

from importlib import import_module

from cliquescope.algorithms.definition import Algorithm
from cliquescope.algorithms.errors import unknown

TITLES = {
    "tomita": "Tomita: search forest",
    "tsukiyama": "Tsukiyama: tree levels",
    "vohandu": "Võhandu: weights, CONTROL",
    "vohandu-order": "Võhandu: elimination order",
    "protti": "Protti: message flow",
    "protti-kg": "Protti: clique graph K(G)",
    "dahlhaus": "Dahlhaus–Karpinski: parallel",
}
DEFAULT = "tomita"


def module_name(name: str) -> str:
    """An algorithm and its view are modules of this name, imported only when used."""
    if name not in TITLES:
        raise unknown("algorithm", name, TITLES)
    return name.replace("-", "_")


def algorithm_named(name: str) -> Algorithm:
    algorithm: Algorithm = import_module(f"{__package__}.{module_name(name)}").ALGORITHM
    return algorithm
