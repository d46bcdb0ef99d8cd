"""The static site against the server: the first picture, a step, and long work."""

from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.benchmarks.opening import SHOWN
from tests.browser.chromium import launch
from tests.browser.driving import serving
from tests.browser.hosting import build, hosting, wait_for_python

SLIDE_SHOWN = SHOWN.replace("step-counter", "lesson-counter").replace(
    "!counter()?.textContent", "!counter()?.textContent || !window.cliquescope?.player.recording"
)
STEPPING = """async ([graph, algorithm]) => {
    const { player } = cliquescope;
    await player.open({ graph, algorithm });
    const start = performance.now();
    for (let step = 0; step < 100; step++) {
        await player.forward();
        await new Promise(requestAnimationFrame);
    }
    return (performance.now() - start) / 100;
}"""
LONGEST_FRAME = """async () => {
    const { player } = cliquescope;
    await player.open({ graph: "moon-moser:45", algorithm: "tomita" });
    await new Promise((resolve) => setTimeout(resolve, 1000));
    player.go(1e9);
    let longest = 0;
    for (let frame = 0, before = performance.now(); frame < 180; frame++) {
        await new Promise(requestAnimationFrame);
        longest = Math.max(longest, performance.now() - before);
        before = performance.now();
    }
    const cancelled = performance.now();
    player.cancel();
    await player.go(300);
    return [longest, performance.now() - cancelled];
}"""


def measure():
    with TemporaryDirectory() as folder, sync_playwright() as playwright, serving() as server:
        build(Path(folder))
        browser = launch(playwright)
        with hosting(folder) as site:
            yield from _first_pictures(browser, site, server)
            yield from _working(browser, site, server)


def _first_pictures(browser, site, server):
    def first_visit(url, shown):
        with browser.new_context() as context:
            page = context.new_page()
            page.goto(url, wait_until="commit")
            return page.evaluate(shown)

    for what, query, shown in ("run", "", SHOWN), ("slide", "?lesson=tomita", SLIDE_SHOWN):
        pairs = [[first_visit(url + query, shown) for url in (site, server)] for _ in range(5)]
        ours, served = map(median, zip(*pairs, strict=True))
        yield (
            f"Site: the first {what}, against the server ({served:.0f} ms)",
            ours / served,
            "≤ 1.5",
        )


def _working(browser, site, server):
    pages = [browser.new_page(service_workers="block") for _ in range(2)]
    pages[0].goto(site)
    wait_for_python(pages[0])
    started = pages[0].evaluate("performance.now()")
    pages[1].goto(server)
    shown = pages[1].evaluate(SHOWN)
    yield f"Site: Python is ready, against the first picture ({shown:.0f} ms)", started / shown, "–"
    # A lesson has the start of the first run prepared. The others are all Python's own work.
    for run in ["karate", "tomita"], ["karate", "protti"], ["random:30,0.2,1", "tomita"]:
        ours, served = (page.evaluate(STEPPING, run) for page in pages)
        what = f"Site: a step of {run[1]} on {run[0]}, against the server ({served:.0f} ms)"
        yield what, ours / served, "≤ 1.2"
    measured = [page.evaluate(LONGEST_FRAME) for page in pages]
    for what, ours, served in zip(("longest frame in", "step after"), *measured, strict=True):
        what = f"Site: the {what} a cancelled far seek, against the server ({served:.0f} ms)"
        yield what, ours / served, "≤ 3"
