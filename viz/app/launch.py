"""Putting the app on a port."""

import errno
import logging
import socket
import sys
from typing import Any

from flask import Flask
from waitress.server import create_server

from cliquescope.algorithms.errors import InputError

DEFAULT_HOST = "127.0.0.1"
DEFAULT_PORT = 8050
MOST_CONNECTIONS = 500 if sys.platform == "win32" else 1000
"""Windows can wait on only 512 sockets."""


def listen(app: Flask, host: str = DEFAULT_HOST, port: int | None = None) -> tuple[Any, str]:
    """A waitress server, ready to `run()`, and its URL. Without a port, the first free one."""
    listener = _bind(host, port)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A class makes a queue; no news.
    server = create_server(
        app,
        sockets=[listener],
        threads=16,
        connection_limit=MOST_CONNECTIONS,
        asyncore_use_poll=True,
    )
    shown = {"0.0.0.0": DEFAULT_HOST, "::": "::1"}.get(host, host)
    return server, f"http://{f'[{shown}]' if ':' in shown else shown}:{listener.getsockname()[1]}/"


def _bind(host: str, port: int | None) -> socket.socket:
    if port is not None and not 0 <= port <= 65535:
        raise InputError(f"There is no port {port}. Choose one from 1 to 65535.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for candidate in [*range(DEFAULT_PORT, DEFAULT_PORT + 20), 0] if port is None else [port]:
        try:
            return socket.create_server((host, candidate), family=family, backlog=1024)
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                cause = error.strerror
                raise InputError(
                    f"Cannot listen on {host}, port {candidate}: {cause}. Check --host and --port."
                ) from None
    raise InputError(f"Port {port} is in use. Choose another with --port, or leave --port out.")
