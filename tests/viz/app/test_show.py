import networkx as nx
import pytest

from cliquescope.viz import show


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        ([nx.path_graph(3), "quick"], {}, "Unknown algorithm"),
        ([nx.path_graph(3)], {"prunning": "none"}, "Unknown option"),
        ([nx.path_graph(3)], {"order": "best"}, "Unknown vertex order"),
        ([nx.path_graph(2000)], {}, "too large to draw"),
        (
            ["http://127.0.0.1/?graph=karate&algorithm=protti"],
            {"pruning": "none"},
            "Unknown option",
        ),
        ([[(1, 2)]], {}, "networkx graph"),
    ],
)
def test_bad_arguments_are_refused_before_anything_opens(arguments, options, words):
    with pytest.raises(ValueError, match=words):
        show(*arguments, **options)
