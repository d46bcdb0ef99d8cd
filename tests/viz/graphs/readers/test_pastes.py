"""What people paste gives its own graph or a refusal, and what they can settle is settled."""

import json
import re
import unicodedata
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.readers import Doubt, Settings, read_graph, reading_of
from tests.viz.graphs.readers.test_spellings import described

SAMPLES = Path(__file__).parents[3] / "samples"
SECTIONS = re.split(r"(?m)^==== ", (SAMPLES / "pastes.txt").read_text(encoding="utf-8"))[1:]
PASTES = {
    expected: texts.rstrip("\n").split("\n----\n")
    for expected, _, texts in (section.partition("\n") for section in SECTIONS)
}
REFUSED = PASTES.pop("refused")
REPORTED = json.loads((SAMPLES / "reported" / "manifest.json").read_text(encoding="utf-8"))


def notes(text, input_format=None):
    return " ".join(read_graph(text.encode(), "", input_format).notes)


@pytest.mark.parametrize("expected", PASTES)
def test_pastes_give_their_graph(expected):
    for text in PASTES[expected]:
        assert described(text) == expected, text
        assert described(text.replace("\n", "\r\n") + "\r\n") == expected, text


def test_other_pastes_are_refused_by_their_place():
    for text in REFUSED:
        with pytest.raises(InputError, match=r"text: (line \d|the (table|text))"):
            pytest.fail(f"{text!r} gave {described(text)}")


@pytest.mark.parametrize("entry", REPORTED, ids=lambda entry: entry["file"])
def test_reported_files(entry):
    data = (SAMPLES / "reported" / entry["file"]).read_bytes()
    if entry["file"] in (
        "n_then_edges.txt",
        "tikz_draws.txt",
        "mermaid.txt",
        "city_names.edgelist",
    ):
        with pytest.raises(InputError, match="line 1"):
            read_graph(data, entry["file"])
        return
    for name in entry["file"], "":
        graph = read_graph(data, name).graph
        oracle = nx.empty_graph(len(graph))
        oracle.add_edges_from(graph.edges())
        found = len(graph), graph.edge_count, len(list(nx.find_cliques(oracle)))
        assert found == (entry["vertices"], entry["edges"], entry["maximal_cliques"])
        assert list(graph.labels) == entry.get("labels", list(graph.labels))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a b\nb c]\nc d", r"line 2 is 'b c\]'.*stray bracket.*as in 'a b'.*edgelist"),
        ("Up -- It\nIt -- Alien: Covenant", "line 2 .*more than one name"),
        ("a b\nb &", "line 2 is 'b &'.*operator"),
        ("a b\n\\alpha b", "line 2 .*command"),
        ("\\draw (a) -- (b);", "TikZ"),
        ("flowchart LR\na --> b", "Mermaid"),
        ("IGRAPH U--- 3 2 --\n+ edges:\n0--1 1--2", "igraph.*GraphML"),
        ('$a\n[1] "b" "c"', "what R prints"),
        ("[[0, 1, ..., 0],\n ...,\n [0, 0, ..., 0]]", "leaves a part out"),
        ("V = {1, 2}\nE = {{1, 3}}", "line 2 .*'3', which is not among the vertices"),
        ("G = {1: [2]}\nH = {1: [3]}", "line 2 starts a second graph"),
        ("New York Boston\nBoston Los Angeles", "spaces needs quotes"),
        ("{1: " + "[" * 5000, "limit"),
        ("V = {1, …, 999999999}, E = {}", "limit"),
    ],
)
def test_refusals_name_the_notation(text, words):
    with pytest.raises(InputError, match=words):
        read_graph(text.encode())


def test_a_chosen_edge_list_takes_any_names():
    assert described("& c]\n\\alpha =", input_format="edgelist") == "&~c]|=~\\alpha"


@pytest.mark.parametrize(
    "rows",
    [
        "U.K.|E.U. / St.|U.S. / U.S.|E.U.",
        "Ann B.|Bob C. / Bob C.|Cy D. / Tom|Cy D.",
        "Los Angeles|Washington D.C.",
        "1.|2. / 2.|3.",
        "★|● / ●|♦ / ♠|●",
        "10.0.0.1|10.0.0.2 / 10.0.0.2|10.0.0.3:80 / 10.0.0.1|10.0.0.4",
        "Li|Lu / Wu|Xu / Yu|Yi",
        "9:30|10:30 / 9:45|10:45",
        "1/3|1/4 / 2/3|3/4",
        "a|b' / b|a' / a|a'",
    ],
)
def test_honest_names_keep_their_stops_signs_and_colons(rows):
    edges = [row.split("|") for row in rows.split(" / ")]
    has_spaces = any(" " in name for edge in edges for name in edge)
    for separator in ["\t", ",", " -- "] + ([] if has_spaces else [" "]):
        graph = read_graph("\n".join(map(separator.join, edges)).encode()).graph
        read = {frozenset(graph.labels[v] for v in edge) for edge in graph.edges()}
        assert read == set(map(frozenset, edges)), separator


@pytest.mark.parametrize(
    "names",
    [
        ["Sales - East", "Sales - West", "HR - North", "Boss"],
        ["Bach – Air", "Bach – Fugue", "Holst – Mars", "Orff – Fortuna"],
        ["Art—Old", "Art—New", "Law—Tax", "Music"],
        ["1990 - 1995", "1993 - 1999", "1994 - 2004", "2001 - 2003"],
        ["9:00 - 10:30", "10:00 - 11:00", "10:15 - 12:00", "11:30 - 13:00"],
        ["[1,3]", "[0,2]", "[2,5]", "[4,6]"],
        ["(1,3)", "(0,2)", "(2,5)", "(4,6)"],
    ],
)
def test_cells_pasted_from_a_sheet_keep_their_dashes_and_brackets(names):
    edges = [(names[v], names[w]) for v, w in [(0, 1), (0, 2), (1, 2), (2, 3)]]
    forms = [(top, sign) for sign in ("\t", ",", "; ") for top in ("", f"source{sign}target\n")]
    for top, separator in [*forms, ("", " -- ")]:
        graph = read_graph((top + "\n".join(map(separator.join, edges))).encode()).graph
        read = {frozenset(graph.labels[v] for v in edge) for edge in graph.edges()}
        assert read == set(map(frozenset, edges)), (top, separator)


def test_one_odd_name_among_many_is_data():
    text = "".join(f"page{v} page{v + 1}\n" for v in range(200)) + "page0 :-)"
    assert "Took ':-)' as a name" in notes(text)


def test_code_is_never_run(tmp_path):
    with pytest.raises(InputError, match="never run code"):
        read_graph(f"edges = open({str(tmp_path / 'made')!r}, 'w')".encode())
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("[[1, 3], [0, 2], [1, 3], [0, 2]]", ["0~2|1~3", "0~1|0~3|1~2|2~3"]),
        ("n = 4\nedges = [(1, 2)]", ["1~2|0|3", "1~2|3|4"]),
        ("4\n0 1\n1 2", ["0~1|1~2|3", "0~1|1~2|4"]),
        ("(1, 2) (2, 3)", ["1~2|2~3", "(1, 2)~(2, 3)"]),
        ("a -> b -> c\nb -> d\nc -> d", ["a~b|a~c|b~d|c~d", "a~b|b~c|b~d|c~d"]),
        ("a,b,work,play\nx,y,1,0\nx,z,0,0\ny,z,0,1", ["x~y|z", "y~z|x", "x~y|x~z|y~z"]),
        ("dl n=3 nm=2 format=el1\nmatrix labels: p,q\ndata:\n1 2\n!\n2 3", ["1~2|3", "2~3|1"]),
    ],
)
def test_each_choice_that_a_refusal_offers_gives_its_reading(text, readings):
    with pytest.raises(Doubt) as refusal:
        read_graph(text.encode())
    settings = [choice.setting for choice in refusal.value.choices]
    assert [described(text, input_format=setting) for setting in settings] == readings
    assert all(setting in str(refusal.value) for setting in settings)


SCORES = "Source,Target,Score,Year\na,b,3,2020\na,c,0,2020\nb,c,1,2024"


@pytest.mark.parametrize(
    ("text", "settings", "expected"),
    [
        (SCORES, None, "a~b|b~c"),
        (SCORES, "tie=none", "a~b|a~c|b~c"),
        (SCORES, "min=2", "a~b|c"),
        (SCORES, "csv-edges:utf-8,tie=year,min=2021", "b~c|a"),
        (SCORES, "tie=4", "a~b|a~c|b~c"),
        ("from,to,talks\na,b,1\na,c,\nb,c,NA", None, "a~b|c"),
        ("from,to,weight\na,b,1\nb,c,\nc,d,0", None, "a~b|b~c|d"),
        (",a,b,c\na,1,.9,-.2\nb,.9,1,.4\nc,-.2,.4,1", "min=0.5", "a~b|c"),
        ("[(1, 2, 5), (2, 3, 1)]", "min=2", "1~2|3"),
        ("a b {'weight': 0}\nb c {'weight': 4}", None, "a~b|b~c"),
        ("a b {'weight': 0}\nb c {'weight': 4}", "min=1", "b~c|a"),
        ("*Vertices 3\n*Edges\n1 2 5\n2 3 1", "min=2", "1~2|3"),
    ],
)
def test_ties(text, settings, expected):
    assert described(text, input_format=settings) == expected


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("from,to,length\n(name),(name),(km)\n1,2,3\n2,3,4", "1~2|2~3", "line 2 as a second"),
        ("from,to,length\n,,km\na,b,3\nb,c,4", "a~b|b~c", "line 2 as a second"),
        ("Source,Target\ntext,text\na,b\nb,c", "a~b|b~c", "line 2 as a second"),
        ("ego,alter,w\nWho asks,Whom,How often\na,b,3\nb,c,1", "a~b|b~c", "line 2 as a second"),
        ("from,to\nx,x\na,b\nb,c", "a~b|b~c|x", "1 loop"),
        ("from,to,w\nx,y,NA\na,b,1\nb,c,2", "a~b|b~c|x~y", ""),
        ("a,b\nb,c\nTotal,2", "a~b|b~c", "line 3 as a row of totals"),
        ("１ ２\n2 3", "1~2|2~3", "full-width"),
        ("｛１：［２，３］，２：［３］｝", "1~2|1~3|2~3", "full-width"),
        ("张：王、李\n王：李", "张~李|张~王|李~王", ""),
        ("张（一）,王\n王,李", "张（一）~王|李~王", ""),
        ("0-0 0-1\n1-0 1-1", "0-0~0-1|1-0~1-1", "'0-0' as a name"),
        ("A-1 B-1\nA-2 B-2", "A-1~B-1|A-2~B-2", "'A-1' as a name"),
        ("1-2,3-2\n1-2,4-3", "1-2~3-2|1-2~4-3", ""),
        ("source,target\n0-1,0-2", "0-1~0-2", ""),
        ("Ann - Bo, Bo - Cy\nCy - Di, Ann - Cy", "Ann~Bo|Ann~Cy|Bo~Cy|Cy~Di", ""),
        ("Al - Bo,R;D\nAl - Bo,Cy", "Al - Bo~Cy|Al - Bo~R;D", ""),
        ("Ann - Bo\tBo - Cy", "Ann~Bo|Bo~Cy", ""),
        ("Ann - Bo, Cy - Di", "Ann~Bo|Cy~Di", "'Ann - Bo' as an edge"),
        ("Ann - Bo\tCy - Di", "Ann - Bo~Cy - Di", "'Ann - Bo' as a name"),
        ("Ann - Bo, 3\nBo - Cy, 4", "Ann~Bo|Bo~Cy", "weight of 2 edges"),
        ("1 - 2, 0.5\n2 - 3, 1.5", "1~2|2~3", "weight of 2 edges"),
        ("Reno: El Paso\nEl Paso: Reno, Waco", "El Paso~Reno|El Paso~Waco", ""),
        ("Al Bo: Cy Di", "Al Bo~Cy|Al Bo~Di", "'Cy Di' as several names"),
        ("source target\n0-1 0-2", "0-1~0-2", ""),
        ("Ann Bo\nBo NA\nCy NA", "Ann~Bo|Bo~NA|Cy~NA", "'NA' as the name of a vertex"),
    ],
)
def test_what_may_not_be_an_edge_or_a_name_gets_a_note(text, expected, note):
    assert described(text) == expected
    assert note in notes(text)


def test_the_user_can_overrule_those_guesses():
    assert described("Ann Bo\nBo NA\nCy -", input_format="edgelist,na=blank") == "Ann~Bo|Cy"
    assert described("from,to\nid,id\na,b\nb,c", input_format="csv-edges") == "a~b|b~c|id"


def test_ties_that_are_left_out_are_counted():
    assert "Left out 1 pair whose tie in 'Score' is 0" in notes(SCORES)
    assert "Left out 2 pairs whose tie in 'Score' is below 2" in notes(SCORES, "min=2")
    assert "Every pair is joined" in notes("0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0")


def test_a_table_of_all_pairs_that_is_longer_than_the_sample():
    rows = [f"p{v},p{w},{int(w == v + 1)}" for v, w in combinations(range(330), 2)]
    graph = read_graph("\n".join(["ego,alter,talks", *rows]).encode()).graph
    assert (len(graph), graph.edge_count) == (330, 329)


@pytest.mark.parametrize(
    ("text", "settings", "words"),
    [
        (SCORES, "tie=Age", "Choose from: Score, Year, none"),
        (SCORES, "min=high", "not a number"),
        (SCORES, "most=3", "Choose from: tie, min"),
        ("3 2 1\n2 7\n1 7 3 9\n2 9 1", "metis", "line 4 .*weights"),
        ("a b", "min=2", "needs a number for each pair"),
    ],
)
def test_bad_settings(text, settings, words):
    with pytest.raises(InputError, match=words):
        read_graph(text.encode(), "", settings)


def test_settings_come_back_from_their_text():
    settings = Settings().changed("csv-edges:cp1251,sheet=Week 1, Monday,min=2").changed("tie=3")
    assert Settings().changed(str(settings)) == settings
    assert (settings.sheet, settings.encoding) == ("Week 1, Monday", "cp1251")


@pytest.mark.parametrize(
    "layout",
    ["{0},x\n{1},y", 'graph {{ "{0}" -- x; "{1}" -- y }}', "[('{0}', 'x'), ('{1}', 'y')]"],
)
@pytest.mark.parametrize("twin", [unicodedata.normalize("NFD", "Zoé Lee"), "Zoé\xa0Lee"])
def test_one_name_saved_in_two_ways_is_one_vertex(layout, twin):
    assert described(layout.format("Zoé Lee", twin)) == "Zoé Lee~x|Zoé Lee~y"


def test_names_that_look_alike_stay_apart_until_they_are_merged():
    text = "J. Lee,x\nj lee,y\n1.5,15"
    assert described(text) == "1.5~15|J. Lee~x|j lee~y"
    choice = reading_of(text.encode(), "", Settings()).guesses.choices[-1]
    assert described(text, input_format=choice.setting) == "1.5~15|J. Lee~x|J. Lee~y"


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1251", "Иван Пётр Мария Ольга"),
        ("gbk", "张伟 王芳 李娜 刘洋"),
        ("cp932", "佐藤 鈴木 高橋 さくら"),
        ("cp1253", "Νίκος Μαρία Γιώργος Ελένη"),
        ("cp1250", "Łukasz Małgorzata Paweł Wiśniewski"),
        ("cp1252", "Zoë René Jürgen François"),
    ],
)
def test_the_likely_encoding_is_used_or_is_the_first_offer(encoding, names):
    labels = tuple(names.split())
    data = "\n".join(["Source,Target", *map(",".join, combinations(labels, 2))]).encode(encoding)
    reading = reading_of(data, "", Settings())
    assert "line 2 has" in reading.document.notes[0]
    setting = reading.guesses.choices[0].setting if encoding == "cp1250" else None
    assert read_graph(data, "", setting).graph.labels == labels


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # Each as Graphviz draws it.
        ("strict /* a */ graph // b\n G # c\n { a -- b }", "a~b"),
        ('graph G { "a&amp;b" -- c; c [label="\\G &foo; &#65;"] }', "G &foo; A~a&b"),
        ("graph { a [label=<R&amp;D &amp;lt;>] }", "R&D &lt;"),
        ("graph { subgraph s { node [label=x] } subgraph s { a } b }", "x|b"),
        ("graph { subgraph s {subgraph t {a}} subgraph t {b} -- c }", "b~c|a"),
        ('*Vertices 2\n1 "say \\"hi\\" now" 0.1 0.2\n2 "&#34;b&#34;"', 'say "hi" now|"b"'),
        ("*Vertices 3\n1 Room 7 0.1 0.2 0.5 box\n2 Room 8\n3 c x_fact 2", "Room 7|Room 8|c"),
        ("*Vertices 2\n1 a 10 20 ellipse\n2 b [1-5]", "a|b"),
        ("% no edges\n3 0\n\n\n\n", "1|2|3"),
        ("3 1 010\n5 2\n6 1\n7", "1~2|3"),
        ("dl n=3 labels embedded\ndata:\na b c\nb 1 0 1\nA 0 1 0\nc 0 1 0", "a~b|b~c"),
        ("dl n=3 format=upperhalf diagonal=absent data: 1 0 1", "1~2|2~3"),
        ("dl n=3 format=nodelist1b\ndata:\n1 2\n0\n1 2", "1~2|2~3"),
        ("dl nr=2 nc=1\nrow labels: a,b\ncol labels: c\ndata:\n1\n0", "a~c|b"),
    ],
)
def test_formats_by_their_own_rules(text, expected):
    assert described(text) == expected
