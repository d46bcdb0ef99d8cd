"""From the address to the first picture, on a server that has not seen the run."""

from statistics import median

from cliquescope.algorithms.registry import TITLES
from tests.benchmarks.common import browser_page
from tests.browser.driving import serving

SHOWN = """async () => {
    const counter = () => document.getElementById("step-counter");
    while (!counter()?.textContent) await new Promise(requestAnimationFrame);
    return performance.now();
}"""


def measure():
    with browser_page() as page, serving() as url:

        def opening(graph, algorithm):
            times = []
            for seed in range(3):  # Another order is another run, so none is in the cache.
                page.goto(f"{url}?graph={graph}&algorithm={algorithm}&order=shuffled:{seed}")
                times.append(page.evaluate(SHOWN))
            return median(times)

        for name in TITLES:
            example = opening("tomita", name)
            what = f"`{name}`: opening `moon-moser:45`, against the example ({example:.0f} ms)"
            yield what, opening("moon-moser:45", name) / example, "≤ 2"
