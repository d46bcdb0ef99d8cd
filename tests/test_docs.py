"""The docs stay true: their links lead somewhere, their commands run, their pictures are fresh."""

import re
import shlex
import sys
import webbrowser
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest
from PIL import Image, ImageChops

from cliquescope.algorithms.registry import TITLES
from cliquescope.viz.app.joining import Listening
from cliquescope.viz.cli import main, serve
from tests import pictures, students

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]}
TEXT = "\n".join(PAGES[path] for path in sorted(PAGES))
LINK = re.compile(r"\[(?:[^\[\]]|\[[^\]]*\])*\]\(([^)\s]+)\)")
PLACEHOLDER = re.compile(r"GRAPH|OUT|FILE|--version|the same as")
COMMANDS = {
    command: None
    for command in re.findall(r"(?m)(?:^    |`)(cliquescope [^`\n]+)", TEXT)
    if not PLACEHOLDER.search(command)
}
SCRIPTS = re.findall(r"(?s)```python\n((?:import|from) .*?)```", TEXT)


def anchors(text):
    headings = re.findall(r"(?m)^#+ (.*)", text)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_to_a_page_and_its_heading():
    links = [(page, url) for page, text in PAGES.items() for url in LINK.findall(text)]
    assert len(links) > 50
    for page, url in (link for link in links if "://" not in link[1]):
        name, _, anchor = url.partition("#")
        target = (page.parent / name).resolve() if name else page
        assert target.exists(), (page, url)
        assert not anchor or anchor in anchors(PAGES[target]), (page, url)


def test_the_manual_is_short_and_has_a_page_for_each_algorithm():
    assert len(TEXT.split()) < 13_500
    for name in TITLES:
        assert f"(../pictures/{name}.png)" in PAGES[ROOT / f"docs/algorithms/{name}.md"]
        assert f"cliquescope serve lesson:{name}" in COMMANDS


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """The files that the docs take the reader to have."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(webbrowser, "open", lambda url: None)
    Path("mine.py").write_text(students.RIGHT)
    Path("talk.lesson").write_text(PAGES[ROOT / "docs/lessons.md"].split("```\n")[1], "utf-8")
    book = openpyxl.Workbook()
    for row in ("From", "To", "Advice"), ("Ann", "Bo", 3), ("Bo", "Cy", 1):
        book.active.append(row)
    book.save("survey.xlsx")


@pytest.mark.usefixtures("desk")
@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_works_as_pasted(command, monkeypatch):
    pages = []

    def visit_once(app, host, port):
        app.config["LISTENING"] = Listening("127.0.0.1", 8050)
        return SimpleNamespace(run=lambda: pages.append(app.test_client().get("/").status)), ""

    monkeypatch.setattr(serve, "listen", visit_once)
    # These mean one thing to bash and another to PowerShell.
    assert not re.search(r"[&;|$'#@(){}\\]", re.sub(r'"[^"$]*"', "", command))
    words = shlex.split(command)[1:]
    assert (main(words), pages) == ((130, ["200 OK"]) if words[0] == "serve" else (0, []))


@pytest.mark.usefixtures("desk")
@pytest.mark.parametrize("script", SCRIPTS, ids=range(len(SCRIPTS)))
def test_a_script_runs(script, monkeypatch, capsys):
    monkeypatch.setattr(sys, "ps1", ">>> ", raising=False)  # At a prompt, `show` does not wait.
    before = set(Path().iterdir())
    exec(script, {})
    assert capsys.readouterr().out or set(Path().iterdir()) > before


def test_the_pictures_are_small_and_are_what_the_product_draws(tmp_path):
    """If this fails, run `python -m tests.pictures`, and look at what it has changed."""
    stored = {path.name: path for path in pictures.FOLDER.iterdir()}
    assert stored.keys() == set(re.findall(r"pictures/([\w.-]+)\)", TEXT))
    assert sum(path.stat().st_size for path in stored.values()) < 1_000_000
    pictures.draw_stills(tmp_path)
    for path in tmp_path.iterdir():
        new, old = (Image.open(each).convert("L").reduce(4) for each in (path, stored[path.name]))
        assert new.size == old.size, path.name
        # Renderers differ a little at the edges of letters.
        assert ImageChops.difference(new, old).getextrema()[1] < 40, path.name
