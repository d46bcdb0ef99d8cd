"""A browser's worker as a host of the routes. It has one visitor, and does one thing at a time."""

import json
from collections.abc import Callable, Iterator, Mapping
from typing import Protocol
from urllib.parse import parse_qsl, unquote

from cliquescope.algorithms.errors import InputError, unknown
from cliquescope.algorithms.own.program import Program
from cliquescope.viz.playback.tapes import Tapes
from cliquescope.viz.requests import graphs
from cliquescope.viz.requests.body import Answer, address_in
from cliquescope.viz.requests.job import Job
from cliquescope.viz.requests.routes import ROUTES, Host, Request, Route, Stream
from cliquescope.viz.site.worker import exports, own_code

TOO_LARGE = (
    "That needs more memory than Python has in a browser. Use a smaller graph, or save this one "
    "from Share and open it with: cliquescope serve FILE"
)


def _share_lesson(host: Host, request: Request) -> Answer:
    """The link keeps the lesson's name, which is short, and whose slides are prepared."""
    shared = ROUTES["lesson/share"].answer(host, request)
    assert not isinstance(shared, Stream)
    return shared | {"address": address_in(request.body)}


def _share_run(host: Host, request: Request) -> Answer:
    """A link to a run of the user's code carries that code."""
    shared = host.perform(graphs.share, address_in(request.body))
    address = shared["address"]
    if host.program and own_code.is_needed(request.body) and isinstance(address, dict):
        address["code"] = own_code.packed(host.program.source)
    return shared


ON_THE_SITE = ROUTES | {
    "export": Route(exports.export),
    "lesson/share": Route(_share_lesson),
    "graph/share": Route(_share_run),
    "code/read": Route(lambda _, request: own_code.read(request.body)),
    "code/check": Route(lambda host, _: own_code.check(host.program)),
    "code/verify": Route(lambda _, request: own_code.verify(request.body)),
}


class ByteArray(Protocol):
    """JavaScript's Uint8Array, as Pyodide shows it."""

    def to_bytes(self) -> bytes: ...


class Worker:
    served = None

    def __init__(self, lessons: Mapping[str, str]) -> None:
        """`lessons` are the lecturer's own, packed, by the names that the site gives them."""
        self._lessons = lessons
        self.program: Program | None = None
        self.tapes = Tapes(None)

    def program_for_stream(self) -> Program | None:
        return self.program

    def perform(self, work: Callable[..., Answer], *arguments: object) -> Answer:
        return work(Job(False, None, self.program), *arguments)

    def lesson_named(self, word: object) -> str:
        return self._lessons.get(str(word), str(word))

    def class_address(self) -> Answer:
        return {"urls": [], "closed": False}

    def answers(self, url: str, data: bytes, is_json: bool) -> Iterator[Answer]:
        """The one answer, or the items of a stream. `url` is what follows api/."""
        path, _, query = url.partition("?")
        route, parts = _route_at(path)
        body = json.loads(data) if is_json else {}
        if own_code.is_needed(body) and not self.program:
            raise InputError(own_code.NO_CODE)
        answer = route.answer(self, Request(body, data, dict(parse_qsl(query)) | parts))
        if isinstance(answer, Stream):
            yield from answer.function(*answer.arguments)
        else:
            yield answer

    def lines(self, url: str, array: ByteArray, is_json: bool, code: str) -> Iterator[str]:
        """The same as JSON. A refusal is the last line, and has an `error`.

        `code` is the source that the user has asked to run, if any.
        """
        program = Program(code) if code else None
        if program != self.program:
            self.program, self.tapes = program, Tapes(None, program)
        try:
            for answer in self.answers(url, array.to_bytes(), is_json):
                yield json.dumps(answer, separators=(",", ":"))
        except InputError as error:
            yield json.dumps({"error": str(error)})
        except (MemoryError, RecursionError):
            yield json.dumps({"error": TOO_LARGE})


def _route_at(path: str) -> tuple[Route, dict[str, str]]:
    if path in ON_THE_SITE:
        return ON_THE_SITE[path], {}
    folder, _, name = path.rpartition("/")
    if route := ON_THE_SITE.get(f"{folder}/<name>"):
        return route, {"name": unquote(name)}
    raise unknown("route", path, ON_THE_SITE)
