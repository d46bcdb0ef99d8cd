"""What the first release wrote. Stored links rely on it, so the samples are never remade."""

import json
from hashlib import sha256
from pathlib import Path

import pytest

from cliquescope.viz import export
from cliquescope.viz.cli import main

SAMPLES = Path(__file__).parents[1] / "samples/shared"
RUNS = json.loads((SAMPLES / "steps-version-1.json").read_text())


@pytest.mark.parametrize("run", RUNS)
def test_each_step_number_keeps_its_line_and_state(run, capsys):
    main(["steps", *run.split(), "--json"])
    steps = map(json.loads, capsys.readouterr().out.splitlines())
    moments = [[step["line"], step["state"]] for step in steps]
    digest = sha256(json.dumps(moments, sort_keys=True).encode()).hexdigest()
    assert f"{len(moments)} {digest[:16]}" == RUNS[run]


def test_the_list_of_frames_differs_only_in_its_words(tmp_path):
    def wordless(path):
        listed = json.loads(path.read_text("utf-8"))
        return listed | {"frames": [f | {"text": bool(f["text"])} for f in listed["frames"]]}

    export("tomita", f"{tmp_path}/", steps=(3, 5), format="svg")
    assert wordless(tmp_path / "frames.json") == wordless(SAMPLES / "frames-version-1.json")
