"""The terms of all that a site bundles, as one text."""

import re
import sysconfig
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from sys import base_prefix

from cliquescope.viz.site import pyodide
from cliquescope.viz.site.archives import LIBRARIES

NAME = "LICENSES.txt"
_LICENCE_FILE = re.compile("LICEN[CS]E|COPYING|NOTICE", re.IGNORECASE)
_PYODIDE = f"""\
Pyodide is included unchanged. It is subject to the terms of the Mozilla Public License, v. 2.0,
which follows. Its source code is at https://github.com/pyodide/pyodide/tree/{pyodide.VERSION}.

It is built with Emscripten (MIT licence, copyright the Emscripten authors), and contains Python."""
_PYTHON = """\
Copyright (c) 2001 Python Software Foundation; All Rights Reserved. Under the Python Software
Foundation License Version 2, which is at https://docs.python.org/3/license.html."""
_SCRIPTS = """\
Dash, Dash Cytoscape and plotly bring these scripts. Each is under the MIT licence, whose terms
stand above under dash.

React and prop-types: Copyright (c) Meta Platforms, Inc. and affiliates.
Cytoscape.js: Copyright (c) The Cytoscape Consortium.
plotly.js: Copyright (c) Plotly Technologies Inc."""


def licences() -> str:
    rule = "=" * 80
    return "\n".join(f"{rule}\n{title}\n{rule}\n\n{text.strip()}\n" for title, text in _terms())


def _terms() -> Iterator[tuple[str, str]]:
    for name in "cliquescope", "plotly", *(each.distribution for each in LIBRARIES.values()):
        installed = distribution(name)
        texts = [
            file.read_binary().decode(errors="replace")
            for file in installed.files or ()
            if _LICENCE_FILE.match(file.name)
        ]
        # A few wheels name their licence, and leave its text out.
        facts = installed.metadata.json
        named = f"Licence: {facts.get('license')}. Author: {facts.get('author')}."
        yield f"{name} {installed.version}", "\n\n".join(dict.fromkeys(texts)) or named
    yield "React, Cytoscape.js and plotly.js", _SCRIPTS
    mozilla = Path(__file__).with_name("MPL-2.0.txt").read_text("utf-8")  # Its package has none.
    yield f"Pyodide {pyodide.VERSION}", f"{_PYODIDE}\n\n{mozilla}"
    places = (Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), base_prefix))
    full = next((path.read_text("utf-8", "replace") for path in places if path.is_file()), "")
    yield "Python", f"{_PYTHON}\n\n{full}"
