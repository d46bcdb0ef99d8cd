"""`python -m tests.pictures` draws every picture in the docs again, by the product's own export."""

from itertools import combinations
from pathlib import Path

from PIL import Image

from cliquescope.algorithms.graph import Graph
from cliquescope.viz import export
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.gallery import default_graphs
from cliquescope.viz.graphs.packed import pack

FOLDER = Path(__file__).parents[1] / "docs/pictures"
FRIENDS = {
    "Ann": (0, 0),
    "Bo": (0, 130),
    "Cy": (130, 0),
    "Di": (130, 130),
    "Eve": (245, 65),
    "Fay": (385, 65),
    "Gus": (500, 0),
    "Hal": (500, 130),
}
GROUPS = "Ann Bo Cy Di", "Cy Di Eve", "Eve Fay", "Fay Gus Hal"
TELLING_STEPS = {
    "bron-kerbosch": 55,
    "tomita": 130,
    "tsukiyama": 30,
    "vohandu": 23,
    "vohandu-order": 9,
    "protti": 27,
    "protti-kg": 55,
    "dahlhaus": 40,
}


def draw_stills(folder):
    edges = [pair for group in GROUPS for pair in combinations(group.split(), 2)]
    friends = Document(Graph.from_nodes(list(FRIENDS), edges), "Friends", (*FRIENDS.values(),))
    export(pack(friends), folder / "cliques.png", picture="graph", size=(720, 300))
    for name, step in TELLING_STEPS.items():
        out = folder / f"{name}.png"
        export(default_graphs()[name], out, name, steps=step, panels="pictures", size=(1280, 720))
    for path in folder.glob("*.png"):
        Image.open(path).convert("RGB").quantize(128, dither=Image.Dither.NONE).save(path)


def draw_film(folder):
    settings = {"steps": (0, 76), "key_steps": True, "size": (1280, 720), "pace": 1.8}
    export("tomita", folder / "player.gif", **settings)


if __name__ == "__main__":
    draw_stills(FOLDER)
    draw_film(FOLDER)
