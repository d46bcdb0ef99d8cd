"""PowerPoint: a picture per slide, with the narration in the speaker's notes."""

import io
from collections.abc import Iterator
from tempfile import TemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from PIL import Image
from pptx import Presentation
from pptx.util import Emu, Inches

from cliquescope.viz.exporters.film import Film, Progress
from cliquescope.viz.exporters.pen import printable
from cliquescope.viz.exporters.slide import Slides
from cliquescope.viz.exporters.typeset import png

HEIGHT = Inches(7.5)
TITLE_ONLY = 5
"""A layout of python-pptx's template."""


def write_pptx(film: Film, file: IO[bytes]) -> Iterator[Progress]:
    """python-pptx holds every picture in memory, so it gets one-pixel stand-ins, swapped later."""
    slides = Slides(film)
    yield from slides.survey()
    size = film.settings.size
    deck = Presentation()
    deck.slide_height, deck.slide_width = HEIGHT, Emu(HEIGHT * size[0] // size[1])
    properties = deck.core_properties
    properties.title = printable(f"{slides.title}: {slides.subject}")[:255]
    properties.author = properties.last_modified_by = properties.comments = ""
    places: dict[bytes, tuple[int, int]] = {}
    with TemporaryFile() as pictures, TemporaryFile() as draft:
        for i, frame in enumerate(slides.frames()):
            stand_in, text = io.BytesIO(), printable(frame.scene.text)
            Image.new("RGB", (1, 1), i).save(stand_in, "png")
            start = pictures.tell()
            places[stand_in.getvalue()] = start, pictures.write(png(slides.svg(frame), size))
            slide = deck.slides.add_slide(deck.slide_layouts[TITLE_ONLY])
            # Above the slide's edge: it names the slide in the outline and to a screen reader.
            title = slide.shapes.title
            title.text = f"Step {frame.step}"
            title.left, title.top = Emu(0), Inches(-1.2)
            title.width, title.height = deck.slide_width, Inches(1)
            picture = slide.shapes.add_picture(stand_in, Emu(0), Emu(0), deck.slide_width, HEIGHT)
            picture.element.xpath(".//p:cNvPr")[0].set("descr", text)
            slide.notes_slide.notes_text_frame.text = text
            yield slides.drawn(i)
        deck.save(draft)
        with ZipFile(draft) as drafted, ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as final:
            for name in drafted.namelist():
                content = drafted.read(name)
                if content in places:
                    start, length = places[content]
                    pictures.seek(start)
                    content = pictures.read(length)
                final.writestr(name, content)
