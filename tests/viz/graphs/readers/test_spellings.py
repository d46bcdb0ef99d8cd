"""Small inputs, each with the graph that it must give. `a~b` is an edge and `c` is isolated."""

import pytest

from cliquescope.viz.graphs.readers import read_graph


def described(text, name="", input_format=None):
    graph = read_graph(text.encode(), name, input_format).graph
    edges = ["~".join(sorted((graph.labels[v], graph.labels[w]))) for v, w in graph.edges()]
    lone = [label for label, row in zip(graph.labels, graph.neighbours, strict=True) if not row]
    return "|".join(sorted(edges) + lone)


TYPED = [
    "a b\nb c",
    "a,b\nb,c",
    "  a ,  b \n\nb\tc\n",
    "a;b\nb c",
    "a b\nb, c\n# b d\n% c d\n// a d",
    "a-b\nb-c",
    "a b\nb-c",
    "a-b-c",
    "a-b, b-c",
    "a b; b c",
    "a - b\nb – c",
    "a -- b -- c;",
    "a--b, b--c",
    "a->b\nc → b",
    "b -> a, c",
    "(a, b)\n(b, c)",
    "E = {{a,b}, {b,c}}",
    "[('a', 'b'), ('b', 'c')]",
    "b: a c",
    "a: b\nb: a, c\nc:",
    "{'a': ['b'], 'b': ['c']}",
    "a b 2.5\nb c -1",
    "a b {'weight': 2}\nb c {}",
    "a b  # the first\nb c // the second",
    '"a" "b"\n“b” ‘c’',
    "source target\na b\nb c",
]


@pytest.mark.parametrize("input_format", ["edgelist", None])
@pytest.mark.parametrize("text", TYPED)
def test_what_a_student_types(text, input_format):
    assert described(text, input_format=input_format) == "a~b|b~c"


TABLES = [
    "SOURCE;TARGET\na;b\nb;c",
    "Our class, 2024\n,,\nsource,target,\na,b,\n,,\nb,c,\n",
    "sep=;\nFrom;To\na;b\nb;c",
    "Id,Type,Target,Source\n1,Directed,b,a\n2,Directed,c,b",
    '"","from","to"\n"1","a","b"\n"2","b","c"',
    '"from" "to"\n"1" "a" "b"\n"2" "b" "c"',
    ",0,1\n0,a,b\n1,b,c",
    "0,1\na,b\nb,c",
    "Gene A\tGene B\tscore\na\tb\t0,5\nb\tc\t1",
    "node_1|node_2\na|b\nb|c",
    "Person,Likes\na,b\nb,c",
    "x,y,z\na,b,1\nb,c,2",
    'source,target,note\na,b,"two\nlines, here"\nb,c,',
    "source,target\na,b\nsource,target\nb,c",
    "a,likes,b\nb,hates,c",
    "a b friend\nb c foe",
    "a pp b\nb pp c",
    'vertex,neighbours\na,b\nb,"a, c"\nc,b',
    "a b\nb a c\nc b",
    "Our class\n;a;b;c\na;0;1,5;0\nb;1,5;0;1\nc;0;1;0",
    "name,c,b,a\na,0,1,0\nb,1,0,1\nc,0,1,0",
    ",a,b,c\na,,x,\nb,x,,x\nc,,x,",
    "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0",
    "a,b,c\n0,1,0\n1,0,1\n0,1,0",
    "a 0 1 0\nb 1 0 1\nc 0 1 0",
    ",a,b,c\na,0\nb,1,0\nc,0,1,0",
    ",a,b,c,Total,Remark\na,0,1,0,1,ok\nb,1,0,1,2,ok\nc,0,1,0,1,\nTotal,1,2,1,4,",
    "c,b,a,name\n0,1,0,a\n1,0,1,b\n0,1,0,c",
    ",,,,\n,,a,b,c\n,a,0,1,0\n,b,1,0,1\n,c,0,1,0",
    "source,target,weight\na,b,1\nb,c,2\nTotal,,3",
    "| From | To |\n|---|---|\n| a | b |\n| b | c |",
    "```csv\na,b\nb,c\n```",
    '{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [[0.0, 1.0], [1, 2]]}',
    '{"a": ["b"], "b": ["a", "c"]}',
    '[["a", "b"], ["b", "c"]]',
    '[{"from": "a", "to": "b"}, {"from": "b", "to": "c"}]',
    '{"graph": {"nodes": {"a": {}, "b": {}, "z": {"label": "c"}},'
    ' "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "z"}]}}',
    '{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],'
    ' "links": [{"source": 0, "target": 1}, {"source": {"index": 1}, "target": 2}]}',
    "DiGraph{b->{a;c}[color=red]}",
    "graph { a, c -- b }",
    "graph { subgraph s { a c } b -- subgraph s {} }",
]


@pytest.mark.parametrize("text", TABLES)
def test_other_spellings_of_one_path(text):
    assert described(text) == "a~b|b~c"


NUMBERED = [
    "My graph\n1 2\n2 3",
    "u v\n1 2\n2 3",
    "1 2 0,5\n2 3 1,5",
    "1 2\t7\n2 3\t8",
    "0 1 0\n1 0 1\n0 1 0",
    "3\n0 1 0\n1 0 1\n0 1 0",
    "010\n101\n010",
    "[[0. 2. 0.]\n [2. 0. 4.]\n [0. 4. 0.]]",
    "0,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0",
    '"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0',
    "3\n2\n1 2\n2 3",
    "3 3 2\n2 1\n3 2",
    "% METIS\n3 2\n2\n1 3\n2",
    "3 2 1\n2 7\n1 7 3 9\n2 9",
    "c\nP EDGE 3 2\nn 1 5\nE 1 2\ne 02 3",
    "p edge 2 1\ne 1 2\ne 2 3",
    "p ocr 2 1 2\n1 2\n2 3",
    "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1e0\n1 3 0.0\n3 2 -2",
    "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0",
    "*vertices 3\n*matrix\n0 1 0\n1 0\n1\n0 1 0",
    "*Vertices 3\n*Arcslist\n2 1 3",
]


@pytest.mark.parametrize("text", NUMBERED)
def test_numbered_vertices(text):
    assert described(text) == "1~2|2~3"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 01\n1.0 1e0", "01~1|1.0~1e0"),
        ("a A\ntrue null", "A~a|null~true"),
        ("New York, Boston\nSan Diego", "Boston~New York|San Diego"),
        ("a b\nb c\nNew York, a", "New York~a|a~b|b~c"),
        ('a, b\nb, c\n"x, y" a', "a~b|a~x, y|b~c"),
        ("Team A,Team B\nTeam C,Team D", "Team A~Team B|Team C~Team D"),
        ('Source,Target\n"Lee,\nAnn",Bob', "Bob~Lee,\nAnn"),
        ("New York - Boston", "Boston~New York"),
        ("Jean-Luc O'Neil\nMary-Ann", "Jean-Luc~O'Neil|Mary-Ann"),
        ("GO:1 GO:2\nC# F#", "C#~F#|GO:1~GO:2"),
        ("(0, 0) (0, 1) {}", "(0, 0)~(0, 1)"),
        ("#cats #dogs\nann #cats", "#cats~#dogs|#cats~ann"),
        ("Source,Target\n#1 fan,Bob\n# a comment\nAnn,\nCy", "#1 fan~Bob|Ann|Cy"),
        ("Source,Target\nTarget,Walmart", "Target~Walmart"),
        ("Source,Target\nAnn,Room # 5\n'Tis,'Twas", "'Tis~'Twas|Ann~Room # 5"),
        ('Source,Target\nAnn,"The ""Boss"""', 'Ann~The "Boss"'),
        ("source target\nsource a\na target", "a~source|a~target|source~target"),
        ("v1,v2\nv3,v4", "v1~v2|v3~v4"),
        ("c d\np q\ne f", "c~d|e~f|p~q"),
        ("1 2 5\n2 3 1\n3 1 2", "1~2|1~3|2~3"),
        ("5 2\n2 3\n4 5", "2~3|2~5|4~5"),
        ("4 3\n0 1\n1 2\n2 0", "0~1|0~2|1~2|3"),
        ("% bip unweighted\n1 1\n2 1", "L1~R1|L2~R1"),
        ("*Vertices 3 1\n*Matrix\n1 1", "1~2|1~3"),
        ('*Vertices 2\n0 "a"\n1 Bob Ray\n*Edges\n0 1', "Bob Ray~a"),
        ('{"nodes": [{"id": 1.50}, {"id": 1}], "edges": [[1.50, 1]]}', "1~1.50"),
        ("graph { node [label=same] a -- b }", "same~same"),
        ("&BP_", "0~1|0~2|1~2"),
    ],
)
def test_labels_are_text_and_lookalikes_are_told_apart(text, expected):
    assert described(text) == expected


@pytest.mark.parametrize(
    ("text", "input_format", "expected"),
    [
        ("a b c\na d", "edgelist", "a~b|a~d"),
        ("a b c\na d", "adjlist", "a~b|a~c|a~d"),
        ("Eins,Zwo\na,b\nb,c", "csv-edges", "a~b|b~c"),
        ("Eins,Zwo\na,b\nb,c", "edgelist", "Eins~Zwo|a~b|b~c"),
        ("4 3\n1 2\n2 3\n1 3", "counted-edges", "1~2|1~3|2~3|4"),
        ("4 3\n1 2\n2 3\n1 3", "edgelist", "1~2|1~3|2~3|3~4"),
        (",x,y,z\na,1,0,0\nb,1,1,0", "csv-matrix", "a~x|b~x|b~y|z"),
        ("", "edgelist", ""),
    ],
)
def test_a_chosen_format_settles_it(text, input_format, expected):
    assert described(text, input_format=input_format) == expected
