"""Finding and starting Chromium."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright


def _installed():
    names = ("chromium", "chromium-browser", "google-chrome")
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def find():
    with sync_playwright() as playwright:
        return _installed() or Path(playwright.chromium.executable_path).exists()


def launch(playwright):
    return playwright.chromium.launch(executable_path=_installed(), args=["--disable-gpu"])
