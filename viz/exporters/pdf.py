"""Vector PDF, a page per step. typst sets a few pages at a time, and they are joined on disk."""

import io
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import IO, Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, NameObject

from cliquescope.viz.exporters.film import Film, Progress
from cliquescope.viz.exporters.slide import Slides
from cliquescope.viz.exporters.typeset import forget, pages_source, typeset

BATCH = 12
POINTS_PER_PIXEL = 0.5
"""1920×1080 comes out at 13⅓ by 7½ inches, the usual slide."""


def write_pdf(film: Film, file: IO[bytes]) -> Iterator[Progress]:
    slides = Slides(film)
    yield from slides.survey()
    source = pages_source(*(side * POINTS_PER_PIXEL for side in film.settings.size))
    yield from map(slides.drawn, typeset_pages(source, map(slides.svg, slides.frames()), file))


def typeset_pages(
    source: bytes, items: Iterable[object], file: IO[bytes], batch: int = BATCH
) -> Iterator[int]:
    """Typesets lists of items into one PDF. Yields the index of the latest item done."""
    binder, rest, done = _Binder(file), iter(items), -1
    while some := list(islice(rest, batch)):
        binder.add(typeset(source, some, format="pdf", pdf_tags=False))
        forget()
        done += len(some)
        yield done
    binder.close()


class _Binder:
    """Appends pages straight to a file, whereas pypdf's writer would hold them all in memory."""

    CATALOGUE, TREE = 1, 2

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._size = 0
        self._offsets: dict[int, int] = {}
        self._pages: list[int] = []
        self._last_number = self.TREE
        self._write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def add(self, pdf: bytes) -> None:
        reader = PdfReader(io.BytesIO(pdf))
        numbers: dict[int, int] = {}
        waiting: list[int] = []

        def renumbered(item: Any) -> Any:
            if isinstance(item, IndirectObject):
                if item.idnum not in numbers:
                    numbers[item.idnum] = self._last_number = self._last_number + 1
                    waiting.append(item.idnum)
                return IndirectObject(numbers[item.idnum], 0, None)
            if isinstance(item, dict):
                for key, value in list(dict.items(item)):
                    item[key] = renumbered(value)
            elif isinstance(item, list):
                item[:] = map(renumbered, item)
            return item

        numbers[reader.root_object.raw_get(NameObject("/Pages")).idnum] = self.TREE
        self._pages += [renumbered(page.indirect_reference).idnum for page in reader.pages]
        for number in waiting:
            body = io.BytesIO()
            renumbered(reader.get_object(number)).write_to_stream(body)
            self._object(numbers[number], body.getvalue())

    def close(self) -> None:
        kids = b" ".join(b"%d 0 R" % page for page in self._pages)
        self._object(self.TREE, b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(self._pages), kids))
        self._object(self.CATALOGUE, b"<</Type/Catalog/Pages %d 0 R>>" % self.TREE)
        start, count = self._size, self._last_number + 1
        self._write(b"xref\n0 %d\n0000000000 65535 f \n" % count)
        for number in range(1, count):
            self._write(b"%010d 00000 n \n" % self._offsets[number])
        self._write(b"trailer\n<</Size %d/Root %d 0 R>>\n" % (count, self.CATALOGUE))
        self._write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _object(self, number: int, body: bytes) -> None:
        self._offsets[number] = self._size
        self._write(b"%d 0 obj\n%s\nendobj\n" % (number, body))

    def _write(self, data: bytes) -> None:
        self._size += self._file.write(data)
