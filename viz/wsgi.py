"""The entry point for any WSGI server: `gunicorn cliquescope.viz.wsgi:application`.

CLIQUESCOPE_PREFIX, such as /cliques, is the path under which browsers see the site.
"""

import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from cliquescope.viz.app.server import create_server

_prefix = f"/{os.environ.get('CLIQUESCOPE_PREFIX', '').strip('/')}".rstrip("/")
_server = create_server(prefix=f"{_prefix}/")


def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    """Works whether or not the proxy takes the prefix off."""
    path = environ.get("PATH_INFO", "")
    if path == _prefix or path.startswith(f"{_prefix}/"):
        environ["PATH_INFO"] = path.removeprefix(_prefix)
    environ["SCRIPT_NAME"] = _prefix
    return _server(environ, start_response)
