"""What the user is told: notes on what was dropped or assumed, refusals, and the limits."""

import gzip

import pytest

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs import limits
from cliquescope.viz.graphs.readers import FORMATS, read_graph

GRAPHML = "<graphml>\n<graph>\n<node id='a'/>\n{}\n</graph>\n</graphml>"


def test_everything_dropped_is_counted():
    assert read_graph(b"# Directed graph\na b 1\nb a 2\na a 3\nb c").notes == (
        "Dropped the direction of 4 edges.",
        "Dropped the weight of 3 edges.",
        "Dropped 1 loop.",
        "Dropped 1 repeated or reversed edge.",
    )


@pytest.mark.parametrize("data", [b"a b\nc", b"Source,Target\na,b", b"0 1 1\n1 0 0\n1 0 0"])
def test_a_clean_file_has_no_notes(data):
    assert read_graph(data).notes == ()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a -> b\nb -- c", "direction of 1 edge"),
        ("p edge 3 30\ne 1 2", "counts 30 edges, but the file lists 1. Is it cut short?"),
        ("p edge 2 1\ne 1 3", "counts 2 vertices, but the file has 3"),
        ("Friends\nann bob", "line 1, 'Friends', as a vertex"),
        ("Who Whom\nann bob\nbob cyd", "line 1 as an edge"),
        ("".join(f"{900 + v} {v} {v + 1}\n" for v in range(20)), "columns 2 and 3"),
        ("*Vertices 3\n1 a\n2 b", "describes 2 of its 3 vertices"),
        ("oak pp elm\nelm pp Oak", "'oak' and 'Oak'"),
        ("oak elm\nOak ash", "'oak' and 'Oak'"),
        ("a b\n#a c", "line 2, '#a c', as comments"),
        ("a b friend\nb c foe", "'friend' on line 1"),
        ('graph { a [pos="1,2"]; b }', "positions, because 1 vertex has none"),
        (GRAPHML.format("<node id='g'><graph><node id='b'/></graph></node>"), "1 group"),
    ],
)
def test_assumptions_are_noted(text, words):
    assert words in " ".join(read_graph(text.encode()).notes)


def test_a_guessed_code_page_is_shown_and_can_be_overruled():
    data = "a b\nb Łódź".encode("cp1250")
    assert "read as cp1252: line 2 has '£ódŸ'" in read_graph(data).notes[0]
    settled = read_graph(data, input_format="auto:cp1250")
    assert (settled.graph.labels[2], settled.notes) == ("Łódź", ())


def test_a_stray_byte_does_not_garble_the_rest():
    document = read_graph("Zoë René\n".encode() + "Zoë Ann".encode("cp1252"))
    assert document.graph.labels == ("Zoë", "René", "Ann")
    assert "line 2 has 'Zoë'" in document.notes[0]


def test_a_stray_byte_is_not_taken_for_another_script():
    data = b"Source,Target\nLo\xeb " + "Gôgü-Foçténô,René".encode()
    assert read_graph(data).graph.labels == ("Loë Gôgü-Foçténô", "René")


def test_a_declared_encoding_is_used():
    text = "<?xml version='1.0' encoding='windows-1251'?>" + GRAPHML.format("<node id='Юля'/>")
    assert read_graph(text.encode("cp1251")).graph.labels == ("a", "Юля")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("a b\nNew York Boston\na c", "line 2 has 3 names.*--input-format.*adjlist"),
        ("Eins,Zwo\na,b\nb,c", "line 1 .*csv-edges if line 1 is a header"),
        ("4 3\n1 2\n2 3\n1 3", "line 1 .*counted-edges"),
        ("0 1 5\n2 0 3\n1 2 0", "line 1 .*csv-matrix"),
        (",a,b", "line 1 .*empty name"),
        ("Id,Label\n1,Ann", "line 1 heads a table of vertices"),
        ("Source,Target\na,b\nLee, Ann,b", "line 3 has 3 cells"),
        ('Source,Target\n"a,b\nc,"d"', "line 2 opens a quote"),
        ('a b\n"c d', "line 2 opens a quote"),
        (",a,b,c\na,0,1,0\nb,1,0\nc,0,1,0", "line 3 has 2 values"),
        (",a,b,c\na,0,1,0\nb,1,0,?\nc,0,1,0", r"line 3 has '\?'"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1", "line 1 has 4 values"),
        (",a,b,c\na,0,1,0\nb,1,0,1\nd,0,1,0", "line 4 has 'd'.*csv-matrix"),
        (",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0", "line 2 has 'a'.*csv-matrix"),
        ("p edge 3 1\ne 1 9", "line 2 names vertex 9"),
        ("p edge 3 1\ne 1", "line 2"),
        ("p cnf 3 1\n1 2 0", "line 1 announces a formula"),
        ("e 1 2\ne 2 3\n", "line 1 .*problem line"),
        ("11\np edge 9 1\n\0\0", "line 2 counts 9 vertices"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 3", "line 2 .*square"),
        ("*Vertices 2\n1 a\n2 b\n1 2", "line 4 .*Edges"),
        ("*Vertices 2\n*Matrix\n0 1\n1", "line 4 .*cut short"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3 gives a second vertex"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3 names '2'"),
        ("graph [\nnode [ id 1 ]", "line 2 .*cut short"),
        ("graph {\na -- b\nc -- ;}", "line 3 has ';'"),
        ("graph { a }\ngraph { b }", "line 2 starts a second graph"),
        ("DQc\nDQc", "line 2 starts a second graph"),
        (">>graph6<<DQ", "line 1 has 1 characters? of edges"),
        (GRAPHML.format("<edge source='a'/>"), "line 4 .*lacks a source or a target"),
        (GRAPHML.format("<hyperedge/>"), "line 4 has a hyperedge"),
        (GRAPHML.format("<node id='R&D'/>"), "line 4 is not well-formed"),
        ("<!DOCTYPE g [\n<!ENTITY e 'x'>]>" + GRAPHML.format("&e;"), "line 2 has an XML entity"),
        ('{"nodes": [\n1,]}', "line 2 is not valid JSON"),
        ('{"nodes": [1, 2], "ties": [[1, 2]]}', "no graph that we know"),
        ('{"nodes": [{"id": 1}, {"id": 2}], "links": [[1, 0]]}', "edge 1 names '0'"),
        ("<!DOCTYPE html><html>", "web page"),
        ("DL n=3\nformat = edgelist1\ndata:\n1 4", "line 4 has '4' where a number from 1 to 3"),
        ("DL n=2\nformat = blockmatrix\ndata:\n1 2", "line 2 has 'format = blockmatrix'"),
        ("dl n=2\ndata:\n0 1\n1", "line 4 .*cut short"),
        ("dl n=2\ndata:\n0 1 0\n1 0 1", "line 4 .*the end of the matrix"),
        ("dl n=2 labels: Ann Lee, Bob\ndata:\n0 1\n1 0", "2 vertices, but has 3 labels"),
        ("nodedef>name VARCHAR\na", "GDF"),
        ("1 Ann\n2 Bob\n#\n1 2", "TGF"),
        ("PK\x03\x04\x14\0", "workbook"),
        ("a b\nc \0 d\ne f\ng h", "line 2 holds binary data"),
    ],
)
def test_refusals_name_the_line_and_the_cause(text, words):
    with pytest.raises(InputError, match=words):
        read_graph(text.encode())


@pytest.mark.parametrize(
    ("input_format", "words"),
    [("xlsx", ", ".join(FORMATS)), ("auto:rot13", "not a known encoding")],
)
def test_unknown_choices(input_format, words):
    with pytest.raises(InputError, match=words):
        read_graph(b"a b", input_format=input_format)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 1000000000 1",
        "p edge 10 1000000000000",
        "20\np edge 1000000000 1\n",
        "*Vertices 1000000000",
        "%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 1",
        ">>graph6<<~~~~~~~~",
        ":~~~~~~~~",
        "graph {" + "{" * 5000,
        "graph [" + " a [" * 5000,
        GRAPHML.format("<a>" * 5000),
        '{"nodes": ' + "[" * 5000,
    ],
    ids=lambda text: text[:30],
)
def test_claims_past_the_limits_are_refused(text):
    with pytest.raises(InputError, match="limit"):
        read_graph(text.encode())


@pytest.mark.parametrize(
    ("limit", "value", "data"),
    [
        ("MAX_VERTICES", 4, b"a b\nc d\ne"),
        ("MAX_EDGES", 2, b"a b\nb c\nc a"),
        ("MAX_BYTES", 999, b"a b\n" * 250),
        ("MAX_BYTES", 999, gzip.compress(b"a b\n" * 250, mtime=0)),
    ],
    ids=["vertices", "edges", "bytes", "unpacked bytes"],
)
def test_limits_are_exact(monkeypatch, limit, value, data):
    monkeypatch.setattr(limits, limit, value + 1)
    assert read_graph(data).graph.edge_count
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match="limit"):
        read_graph(data)
