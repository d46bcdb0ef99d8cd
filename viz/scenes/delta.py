"""Scenes as JSON: the changes that turn one into the next.

A change is `[path, value]`, or `[path]` for a removal. A chunk's first scene is the changes from
nothing. Fields at their default are left out.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from cliquescope.viz.scenes.scene import Cell, Scene

_MISSING = object()


def plain(value: Any) -> Any:
    """Named tuples as JSON objects; the many cells of a matrix as the shorter lists."""
    if not isinstance(value, tuple | list):
        return value
    if isinstance(value, Cell):
        return value if value.click else value[:3]
    if not hasattr(value, "_fields"):
        return [plain(item) for item in value]
    named: Any = value
    defaults = named._field_defaults
    return {
        field: plain(item)
        for field, item in zip(named._fields, value, strict=True)
        if defaults.get(field, _MISSING) != item
    }


def deltas(scenes: Iterable[Scene]) -> list[list[list[object]]]:
    result = []
    before: Mapping[str, object] = {}
    for scene in scenes:
        panels = {key: vars(panel) for key, panel in scene.panels.items()}
        after = {**scene._asdict(), "panels": panels, "order": list(panels)}
        result.append(list(_changes(before, after, [])))
        before = after
    return result


def _changes(
    before: Mapping[str, object], after: Mapping[str, object], path: list[str]
) -> Iterator[list[object]]:
    for key, new in after.items():
        old = before.get(key, _MISSING)
        if old is new or old == new:
            continue
        if isinstance(old, dict) and isinstance(new, dict) and key != "work":
            yield from _changes(old, new, [*path, key])
        else:  # `work` goes whole, because the order of its keys matters.
            yield [[*path, key], _whole(new)]
    for key in before:
        if key not in after:
            yield [[*path, key]]


def _whole(value: object) -> object:
    if isinstance(value, dict):
        return {key: _whole(item) for key, item in value.items()}
    return plain(value)
