"""A short pass in Firefox and WebKit, on the server and on the static site."""

import io
import os
import time

import pytest
from PIL import Image

from cliquescope.algorithms.registry import TITLES
from tests.browser.engines import ENGINES, installed, until

WATCH = """(() => {
    window.faults = [];
    addEventListener("error", ({message}) => faults.push(message));
    addEventListener("unhandledrejection", ({reason}) => faults.push(String(reason)));
    window.saved = [];
    const urlOf = URL.createObjectURL;
    URL.createObjectURL = (blob) => { window.lastBlob = blob; return urlOf(blob); };
    // A real download would open a dialog of the system.
    HTMLAnchorElement.prototype.click = function () {
        lastBlob.text().then((text) => saved.push([this.download, text]));
    };
})()"""
AFRESH = """(() => {
    faults.length = saved.length = 0;
    document.querySelector("dialog[open]")?.close();
    if (document.querySelector(".editing")) document.querySelector("#edit").click();
    document.activeElement.blur();
    cliquescope.player.open({graph: "tomita", algorithm: "tomita", step: "1"});
})()"""


@pytest.fixture(scope="module", params=ENGINES)
def engine(request):
    if not installed(request.param) and not os.environ.get("CI"):
        pytest.skip(f"{request.param} is not installed; tests/run names the packages")
    with ENGINES[request.param]() as tab:
        yield tab


@pytest.fixture(scope="module", params=["url", "static_url"])
def visit(engine, request):
    """One for many tests, since the site's Python takes seconds to start."""
    engine.goto(f"{request.getfixturevalue(request.param)}?graph=tomita&step=1")
    at_step(engine, 1)
    engine.evaluate(WATCH)
    return engine


@pytest.fixture
def tab(visit):
    visit.evaluate(AFRESH)
    at_step(visit, 1)
    yield visit
    assert visit.evaluate("faults") == []


def at_step(tab, step):
    tab.wait_for_text("#step-counter", f"^{step} ")


def test_each_algorithm_steps_and_leaves_nothing_behind(tab):
    for name in TITLES:
        tab.evaluate(f"void cliquescope.player.open({{graph: 'kite', algorithm: '{name}'}})")
        tab.wait_for(f"cliquescope.player.address.algorithm === '{name}'")
        at_step(tab, 0)
        for step in 1, 2:
            tab.press("ArrowRight")
            at_step(tab, step)
        tab.press("End")
        tab.wait_for("cliquescope.player.atEnd")
        assert tab.evaluate("document.querySelectorAll('#cliques li').length") == 3, name


def test_old_badges_leave_the_screen(tab):
    """In WebKit they stayed there even when the canvas's own pixels were clear."""

    def ink():
        picture = Image.open(io.BytesIO(tab.screenshot("[data-panel=graph]")))
        return sum(picture.convert("L").histogram()[:50])

    tab.evaluate("void cliquescope.player.go(3)")  # It has badges, in a panel of another size.
    at_step(tab, 3)
    time.sleep(0.3)
    tab.evaluate("void cliquescope.player.open({graph: 'tomita', algorithm: 'dahlhaus'})")
    at_step(tab, 0)
    time.sleep(0.5)
    clean = until(ink, "the graph")
    tab.evaluate("void cliquescope.player.go(40)")
    until(lambda: ink() > clean + 300, "the badges to come")
    tab.press("Home")
    until(lambda: ink() < clean + 100, "the badges to go")


def test_editing(tab):
    tab.find("#edit").click()
    tab.wait_for("document.querySelector('#edge-list')?.value")
    tab.find("#edge-list").send_keys("\n1 5\n")
    tab.wait_for("cliquescope.player.run.description.edges === 16")


def test_predicting(tab):
    tab.press("q")
    tab.wait_for("'predict' in cliquescope.player.address")
    tab.press("n")
    tab.find("#question .answers button").click()
    if tab.evaluate("Boolean(document.querySelector('#question .answers [aria-pressed]'))"):
        tab.find("#question .primary").click()
    tab.wait_for("document.querySelector('#question.right, #question.wrong')")


@pytest.mark.parametrize(("kind", "signature"), [("png", "PNG"), ("svg", "</svg>")])
def test_exporting_from_the_menu(tab, kind, signature):
    tab.find("#share-menu summary").click()
    tab.find("#export").click()
    tab.wait_for("document.querySelector('#export-preview').naturalWidth")
    tab.evaluate(
        f"""(() => {{
            const kind = document.querySelector("#export-dialog [name=kind]");
            kind.value = "{kind}";
            kind.dispatchEvent(new Event("input", {{bubbles: true}}));
        }})()"""
    )
    tab.find("#export-start").click()
    name, text = tab.wait_for("saved[0]")
    assert name.endswith(f".{kind}")
    assert signature in (text[1:4], text.rstrip()[-6:])
