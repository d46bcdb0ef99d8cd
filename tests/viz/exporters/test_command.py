import json
import os
import pty
import signal
import subprocess
import sys
import termios

import pytest

from cliquescope.viz import export
from cliquescope.viz.cli import main
from cliquescope.viz.exporters import formats, stills
from tests.browser.driving import COMMAND
from tests.viz.exporters.reading import SMALL, group, texts


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_command_and_python_write_the_same(tmp_path):
    words = "-o pruning=fini --order degree --steps 20:20 --theme dark --show tree=printed"
    assert main(["export", "tomita", "a.svg", *words.split()]) == 0
    settings = {"steps": 20, "theme": "dark", "order": "degree", "pruning": "fini"}
    (shown,) = export("tomita", "b.svg", show={"tree": "printed"}, **settings)
    (plain,) = export("tomita", "c.svg", **settings)
    assert (tmp_path / "a.svg").read_bytes() == shown.read_bytes() != plain.read_bytes()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("tomita a.doc", "End its name in .png"),
        ("tomita a.pdf --steps 9:3", "Write 3:9"),
        ("tomita a.pdf --steps x", "FIRST:LAST"),
        ("tomita a.pdf --steps 900:", "This run has steps 0 to"),
        ("tomita a.png --steps 1:5", "holds one step"),
        ("tomita a.png --size 9000x9000", "up to 4K"),
        ("tomita a.png --size big", "WIDTHxHEIGHT"),
        ("tomita a.png --theme pink", "light, dark, print"),
        ("tomita a.png --panels none", "graph, tree"),
        ("tomita f/ --format jpg", "png, svg"),
        ("tomita a.gif --pace nan", "seconds a step lasts"),
        ("tomita a.mp4 --size 321x181", "even width"),
        ("tomita a.gif --worksheet", "A worksheet is a PDF"),
        ("tomita a.pdf --worksheet --steps 0:1", "no question"),
        ("moon-moser:45 new/f/", "such as to 0:4999, or take only the key steps"),
        ("moon-moser:45 a.png", "Choose the one to show"),
        ("moon-moser:1800 a.png", "too large to draw"),
    ],
)
def test_a_refusal_names_the_fix_and_leaves_nothing(tmp_path, capsys, words, message):
    assert main(["export", *words.split()]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("words", "note"),
    [
        ("a.pdf --steps 153:999", "The run ends at step"),
        ("a.svg --pace 3", "no use for the pace"),
        ("a.svg --show tree=oak", "Choose from: forest"),
    ],
)
def test_what_is_not_honoured_is_said(capsys, words, note):
    assert main(["export", "tomita", *words.split()]) == 0
    assert note in capsys.readouterr().err


def test_a_missing_extra_names_its_install_command(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "av", None)
    assert main(["export", "tomita", "a.mp4"]) == 2
    assert 'pip install ".[video]"' in capsys.readouterr().err


def test_a_range_of_an_endless_run_is_not_called_finished():
    svg = export("moon-moser:45", "a.svg", steps=formats.MOST_FRAMES + 1)[0].read_bytes()
    assert texts(group(svg, "heading"))[-1] == "Step 5001"


def test_a_failure_harms_no_existing_file(tmp_path, monkeypatch):
    export("tomita", "f/", steps="0:2", size=SMALL)
    export("tomita", "a.zip", steps="0:2", size=SMALL)
    before = {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}
    for out in "f/", "a.zip":
        frames = iter([b"one frame"])

        def png(*_, frames=frames):
            for frame in frames:
                return frame
            raise OSError(28, "No space left on device")

        monkeypatch.setattr(stills, "png", png)
        with pytest.raises(ValueError, match="No space left"):
            export("tomita", out, steps="5:9")
    assert {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")} == before


def test_a_folder_keeps_its_other_files_and_says_so(tmp_path):
    export("tomita", "f/", steps="0:4", format="svg")
    with pytest.warns(UserWarning, match="earlier export: 3 of them"):
        export("tomita", tmp_path / "f", steps="7:8", format="svg")
    assert len(json.loads((tmp_path / "f/frames.json").read_bytes())["frames"]) == 2
    with pytest.raises(ValueError, match="already a file"):
        export("tomita", "f/frames.json/")


def test_a_terminal_shows_progress_and_ctrl_c_leaves_the_old_file(tmp_path):
    (tmp_path / "a.gif").write_text("mine")
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with subprocess.Popen([COMMAND, "export", "tomita", "a.gif"], stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"Drawing:   1%" not in shown and b"Drawing:   2%" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
    os.close(screen)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.gif", "mine")]
