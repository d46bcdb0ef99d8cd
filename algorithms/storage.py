"""Collections for the algorithms that must hold millions of sets.

Each stays in memory while it is small, and then moves to a nameless temporary file, which goes
when the collection does.
"""

import pickle
import sqlite3
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain, islice
from typing import IO, Generic, TypeVar

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import VertexSet

MOST_IN_MEMORY = 4096

T = TypeVar("T")


class Spool(Generic[T]):
    """A list that only grows at its end. It only ever unpickles what it pickled itself."""

    def __init__(self, items: Iterable[T] = ()) -> None:
        self._batches: list[int] = []
        """Where each starts in the file."""
        self._recent: list[T] = []
        rest = iter(items)
        while batch := list(islice(rest, MOST_IN_MEMORY)):
            self._recent = batch
            self._spill_if_full()

    def __len__(self) -> int:
        return len(self._batches) * MOST_IN_MEMORY + len(self._recent)

    def __iter__(self) -> Iterator[T]:
        return chain(chain.from_iterable(map(self._read, self._batches)), self._recent)

    def append(self, item: T) -> None:
        self._recent.append(item)
        self._spill_if_full()

    def _spill_if_full(self) -> None:
        if len(self._recent) == MOST_IN_MEMORY:
            try:
                self._batches.append(self._file.seek(0, 2))
                pickle.dump(self._recent, self._file)
                self._file.flush()
            except OSError as error:
                raise _no_room(error) from error
            self._recent = []

    def _read(self, start: int) -> list[T]:
        self._file.seek(start)
        batch: list[T] = pickle.load(self._file)
        return batch

    @cached_property
    def _file(self) -> IO[bytes]:
        file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, file.close)
        return file


class SortedSets:
    """Distinct sets. If none lies within another, they come out in dictionary order."""

    def __init__(self, sets: Iterable[VertexSet] = ()) -> None:
        self._held = set(sets)
        self._stored = 0

    def __len__(self) -> int:
        return self._stored or len(self._held)

    def __iter__(self) -> Iterator[VertexSet]:
        if self._stored:
            for (key,) in self._database.execute("SELECT key FROM sets ORDER BY key"):
                yield int.from_bytes(key.translate(_FLIP), "little")
        else:
            yield from sorted(self._held, key=_key)

    def add(self, vertices: VertexSet) -> bool:
        """Whether it is new."""
        before = len(self)
        self._held.add(vertices)
        if self._stored or len(self._held) >= MOST_IN_MEMORY:
            rows = [(_key(held),) for held in self._held]
            try:
                insert = self._database.executemany("INSERT OR IGNORE INTO sets VALUES (?)", rows)
            except sqlite3.OperationalError as error:
                raise _no_room(error) from error
            self._stored += insert.rowcount
            self._held.clear()
        return len(self) > before

    @cached_property
    def _database(self) -> sqlite3.Connection:
        # A server resumes a run on any of its threads, though never on two at once.
        database = sqlite3.connect("", check_same_thread=False)
        weakref.finalize(self, database.close)
        database.execute("PRAGMA journal_mode = OFF")
        database.execute("CREATE TABLE sets (key BLOB PRIMARY KEY) WITHOUT ROWID")
        return database


_FLIP = bytes(int(f"{~byte & 255:08b}"[::-1], 2) for byte in range(256))
"""Makes the byte with the earliest vertex the smallest. It is its own inverse."""


def _key(vertices: VertexSet) -> bytes:
    return vertices.to_bytes((vertices.bit_length() + 7) // 8, "little").translate(_FLIP)


def _no_room(error: Exception) -> InputError:
    return InputError(
        f"This algorithm's sets do not fit into a temporary file ({error}). Set TMPDIR to a "
        "folder with room, or choose the algorithm tomita, which needs none."
    )
