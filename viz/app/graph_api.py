"""The routes of the editor, Open and Share. They keep nothing: a graph travels in the address."""

from functools import cache

from flask import request

from cliquescope.viz.app import graph_jobs as jobs
from cliquescope.viz.app.site import Site, posted_address
from cliquescope.viz.graphs.gallery import gallery
from cliquescope.viz.graphs.layout import layout


def register(site: Site) -> None:
    server, served = site.server, site.served

    @server.post("/api/graph/gallery")
    def graph_gallery() -> jobs.Answer:
        return {"entries": _thumbnails()}

    @server.post("/api/graph/read")
    def graph_read() -> jobs.Answer:
        """The body is the file. Its name only hints at the format."""
        name, input_format = (request.args.get(key, "")[-200:] for key in ("name", "format"))
        return jobs.perform(jobs.read, None, request.get_data(), name, input_format)

    @server.post("/api/graph/listing")
    def graph_listing() -> jobs.Answer:
        return jobs.perform(jobs.listing, served, posted_address())

    @server.post("/api/graph/edit")
    def graph_edit() -> jobs.Answer:
        return jobs.perform(jobs.edit, served, posted_address(), request.get_json().get("change"))

    @server.post("/api/graph/share")
    def graph_share() -> jobs.Answer:
        return jobs.perform(jobs.share, served, posted_address())

    @server.post("/api/graph/save")
    def graph_save() -> jobs.Answer:
        address = posted_address()
        what, form = (str(request.get_json().get(key)) for key in ("what", "format"))
        return jobs.perform(jobs.save, served, address, what, form)


@cache
def _thumbnails() -> list[jobs.Answer]:
    documents = ((entry, entry.document()) for entry in gallery().values())
    return [
        {
            "name": entry.name,
            "title": entry.title,
            "teaches": entry.teaches,
            "points": document.positions or layout(document.graph),
            "edges": list(document.graph.edges()),
        }
        for entry, document in documents
    ]
