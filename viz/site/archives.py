"""The Python that the worker runs: this very installation's, less what a browser cannot use."""

import io
from collections.abc import Iterable, Iterator
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


class Library(NamedTuple):
    distribution: str
    patterns: tuple[str, ...] = ("**/*.py",)
    """Which of its files are needed. A compiled one never is."""


_FONT_READER = ("config", "encodings", "misc", "pens", "ttLib")
LIBRARIES = {
    "networkx": Library("networkx", ("**/*.py", "generators/atlas.dat.gz")),
    "segno": Library("segno"),
    "chardet": Library("chardet", ("**/*.py", "models/*.bin")),
    "openpyxl": Library("openpyxl"),
    "et_xmlfile": Library("et-xmlfile"),
    "xlrd": Library("xlrd"),
    "fontTools": Library("fonttools", ("*.py", *(f"{part}/**/*.py" for part in _FONT_READER))),
    "fontpkg_lato": Library(
        "fontpkg-lato", ("*.py", "files/Lato-Regular.ttf", "files/Lato-Bold.ttf")
    ),
    # An exported page holds these scripts. For the rest, see worker/components.py.
    "dash": Library("dash", ("deps/react*@18.*.min.js",)),
    "dash_cytoscape": Library("dash-cytoscape", ("dash_cytoscape.min.js",)),
}
"""By the name under which each is imported."""
OURS = ("cliquescope.algorithms", "cliquescope.assets", "cliquescope.viz")
UNUSED_FOLDERS = {"__pycache__", "tests"}


def archives() -> dict[str, bytes]:
    """By the name of the package that each holds."""
    ours = (entry for package in OURS for entry in _entries(package, ["**/*"]))
    theirs = {name: _zipped(_library(name, library)) for name, library in LIBRARIES.items()}
    return {"cliquescope": _zipped(ours), **theirs}


def _library(name: str, library: Library) -> Iterable[tuple[str, bytes]]:
    return {f"{name}/__init__.py": b"", **dict(_entries(name, library.patterns))}.items()


def _entries(package: str, patterns: Iterable[str]) -> Iterator[tuple[str, bytes]]:
    root = Path(str(files(package)))
    for path in sorted(path for pattern in patterns for path in root.glob(pattern)):
        parts = path.relative_to(root).parts
        if path.is_file() and UNUSED_FOLDERS.isdisjoint(parts):
            yield "/".join([*package.split("."), *parts]), path.read_bytes()


def _zipped(entries: Iterable[tuple[str, bytes]]) -> bytes:
    """Without dates, so that visitors need not fetch again what a new build has not changed."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, data in entries:
            archive.writestr(ZipInfo(name), data, ZIP_DEFLATED)
    return buffer.getvalue()
