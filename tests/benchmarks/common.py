import os
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.browser.chromium import launch


def dimacs(name):
    folder = os.environ.get("CLIQUESCOPE_GRAPHS")
    if not folder:
        raise SystemExit("Set CLIQUESCOPE_GRAPHS to the folder that holds dimacs/.")
    return str(Path(folder, "dimacs", f"{name}.clq"))


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


@contextmanager
def browser_page():
    with sync_playwright() as playwright:
        yield launch(playwright).new_page(viewport={"width": 1280, "height": 720})
