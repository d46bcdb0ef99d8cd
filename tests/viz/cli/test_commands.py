import json
import os
import pty
import signal
import subprocess
import termios
import webbrowser
from queue import Queue
from types import SimpleNamespace

import pytest

from cliquescope.viz.app.joining import Listening
from cliquescope.viz.cli import main, serve
from tests.browser.driving import COMMAND

PRINTED = (
    "4,6,7,8,clique,back,back,5,clique,back,back,3,8,clique,back,back,back,"
    "1,2,9,clique,back,back,back,2,3,9,clique,back,back,back,9,back,"
)


@pytest.fixture
def output(capsys):
    def output(words):
        assert main(words.split()) == 0
        return capsys.readouterr().out

    return output


def test_cliques_as_json_lines_and_a_count(output):
    answer = json.loads(output("cliques tomita --json"))
    assert answer.pop("cliques")[:2] == [["4", "6", "7", "8"], ["4", "5", "6"]]
    assert answer == {"vertices": 9, "edges": 15, "count": 5, "notes": []}
    assert json.loads(output("cliques tomita --json --count")) == answer
    assert output("cliques karate --count") == "36\n"
    assert output("cliques tomita").splitlines()[-1] == "2 3 9"
    assert json.loads(output("cliques complete:0 --json"))["cliques"] == []


def test_duplicates_are_marked(output):
    assert output("cliques tomita -o pruning=none").count("(duplicate)") == 43
    assert "43 of 48" in json.loads(output("cliques tomita -o pruning=none --json"))["notes"][0]


def test_steps_end_with_the_papers_printed_sequence(output):
    lines = [json.loads(line) for line in output("steps tomita --json").splitlines()]
    assert [line["step"] for line in lines] == list(range(len(lines)))
    assert lines[-1]["summary"] == {"printed": PRINTED, "calls": 15}
    assert not any("summary" in line for line in lines[:-1])
    last_pivot = [line["state"] for line in lines if line["line"] == "4"][-1]
    assert [last_pivot[key] for key in ("Q", "SUBG", "CAND", "u")] == [
        ["9"],
        list("123"),
        ["3"],
        "2",
    ]
    assert lines[3]["text"] in output("steps tomita").splitlines()[3]


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ("cliques nope", "karate"),
        ("cliques .", "Cannot read"),
        ("cliques moon-moser:x", "moon-moser:N"),
        ("steps tomita -a nope", "dahlhaus"),
        ("steps tomita -o nope=1", "pruning"),
        ("steps tomita -o pruning", "KEY=VALUE"),
        ("serve --port 99999", "65535"),
        ("serve cycle:2000", "--count"),
    ],
)
def test_bad_input_exits_2_and_names_the_fix(capsys, words, named):
    assert main(words.split()) == 2
    printed = capsys.readouterr()
    assert named in printed.err
    assert not printed.out


def test_standard_input():
    done = subprocess.run([COMMAND, "cliques", "-"], input=b"10 2\n2 1\n", capture_output=True)
    assert done.stdout.splitlines() == [b"1 2", b"2 10"]


@pytest.mark.parametrize("command", ["cliques", "steps"])
def test_output_streams_and_ends_quietly_when_the_reader_has_enough(command):
    pipe = subprocess.PIPE
    with subprocess.Popen([COMMAND, command, "moon-moser:90"], stdout=pipe, stderr=pipe) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.wait(), process.stderr.read()) == (0, b"")


def test_counting_reaches_what_listing_cannot(output):
    assert output("cliques moon-moser:63 --count") == "10460353203\n"


def test_counting_shows_progress_on_a_terminal_and_stops_cleanly():
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    with subprocess.Popen(
        [COMMAND, "cliques", "random:400,0.55,1", "--count"],
        stderr=theirs,
        # A test run that was started in the background would pass on an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        os.close(theirs)
        shown = b""
        while b"%|" not in shown:
            shown += os.read(ours, 4096)
        process.send_signal(signal.SIGINT)
        while b"stopped" not in shown:
            shown += os.read(ours, 4096)
        assert process.wait() == 130
    assert b"Traceback" not in shown


def test_counts_of_tomitas_table_2(output, shared_graphs):
    """The files of millions of cliques are left to the benchmarks."""
    entries = json.loads((shared_graphs / "manifest.json").read_text("utf-8"))
    table = [e for e in entries if e["file"].startswith("dimacs/") and e["maximal_cliques"] < 10**6]
    assert len(table) == 9
    for entry in table:
        assert (
            int(output(f"cliques {shared_graphs / entry['file']} --count"))
            == entry["maximal_cliques"]
        )


@pytest.mark.parametrize(
    ("words", "query"),
    [
        ("-a protti", "?graph=kite&algorithm=protti"),
        ("karate -a protti", ""),
        ("-a protti -o slow=9", ""),
    ],
)
def test_an_algorithm_alone_opens_on_its_own_graph(words, query, monkeypatch):
    opened = Queue()

    def listen(app, host, port):
        app.config["LISTENING"] = Listening(host, 8050)
        return SimpleNamespace(run=lambda: None), "/"

    monkeypatch.setattr(serve, "listen", listen)
    monkeypatch.setattr(webbrowser, "open", opened.put)
    main(["serve", *words.split()])
    assert opened.get(timeout=10) == f"/{query}"
