"""The one error that users are meant to see."""

import errno
import sys
from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The message names the cause and the fix."""


def check_networkx(graph: object, wanted: str = "a networkx graph") -> None:
    """Another library's graph would fail later, on some attribute."""
    library = type(graph).__module__.partition(".")[0]
    if any(kind.__module__.partition(".")[0] == "igraph" for kind in type(graph).__mro__):
        raise InputError(
            "This graph is igraph's. Convert it with graph.to_networkx(), or keep its names with "
            'graph.to_networkx(vertex_attr_hashable="name").'
        )
    if not (hasattr(graph, "__iter__") and callable(getattr(graph, "edges", None))):
        kind = (
            type(graph).__name__ if library == "builtins" else f"{library}.{type(graph).__name__}"
        )
        raise InputError(f"Give {wanted}, not a {kind}. Convert it with networkx.Graph(…).")


def unknown(what: str, value: object, valid: Iterable[str]) -> InputError:
    return InputError(f"Unknown {what} {str(value)[:60]!r}. Choose from: {', '.join(valid)}.")


def how_to_add(extra: str) -> str:
    """By the clone's path: an index has no package of ours, but could have one of our name."""
    return (
        f'In your clone of Cliquescope, install it again with ".[{extra}]" in place of the dot, '
        f'such as: python -m pip install ".[{extra}]" (pipx also needs --force)'
    )


def is_closed_pipe(error: OSError) -> bool:
    """Whether the reader has gone. Windows says so with EINVAL."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)
