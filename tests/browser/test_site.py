"""The static site in Chromium, from a plain file server and under a sub-path."""

import io
import json
import re
import shlex
import shutil
import subprocess
import zipfile
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import openpyxl
import pytest
from PIL import Image, ImageChops, ImageStat
from playwright.sync_api import expect

from cliquescope.algorithms.registry import TITLES
from cliquescope.viz import export
from cliquescope.viz.app.server import create_server
from cliquescope.viz.graphs.packed import unpack
from cliquescope.viz.site.build import keeper
from cliquescope.viz.site.worker import own_code
from tests import students
from tests.browser.driving import COMMAND, choose, wait_for_step
from tests.browser.engines import until
from tests.browser.hosting import OWN_LESSON, SUB_PATH, hosting, wait_for_python
from tests.browser.test_export import download, field
from tests.viz.exporters.reading import narrations

SAMPLES = Path(__file__).parents[1] / "samples"
ASK = """async ([route, body]) => {
    const { post } = await import("player/server.js");
    const sent = Array.isArray(body) ? new Blob([new Uint8Array(body)]) : body;
    for (;;) {
        const answer = await post(route, sent).catch(({ message }) => ({ error: message }));
        if (route !== "steps" || answer.chunk || answer.error) return JSON.stringify(answer);
    }
}"""
DROPPED = """text => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "mine.py"));
    return transfer;
}"""
HURRIED_LIMIT = """() => {
    const usual = setTimeout;
    setTimeout = (action, delay) => usual(action, delay === 120_000 ? 1000 : delay);
}"""
OPEN = "address => cliquescope.player.open(address)"


@pytest.fixture(scope="module")
def running(browser, static_url):
    """One tab for many tests, since Python takes seconds to start."""
    with browser.new_context(service_workers="block") as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error.stack))
        own = static_url, "data:", "blob:"
        context.on("request", lambda r: r.url.startswith(own) or faults.append(r.url))
        page.goto(f"{static_url}?graph=tomita&step=1")
        wait_for_python(page)
        yield page, faults


@pytest.fixture
def tab(running):
    page, faults = running
    page.evaluate("document.querySelector('dialog[open]')?.close()")
    assert page.evaluate(OPEN, {"graph": "tomita", "algorithm": "tomita", "step": "30"})
    yield page
    assert not faults


@pytest.fixture(scope="module")
def server():
    return create_server().test_client()


def answers(tab, server, route, body):
    """The site's and the server's. Places agree to far less than a pixel."""

    def read(text):
        return json.loads(text, parse_float=lambda digits: round(float(digits), 4))

    is_file = isinstance(body, bytes)
    while True:
        served = read(server.post(f"/api/{route}", **{"data" if is_file else "json": body}).text)
        if route != "steps" or "chunk" in served or "error" in served:
            return read(tab.evaluate(ASK, [route, list(body) if is_file else body])), served


def assert_same_run(tab, server, address, step):
    ours, served = answers(tab, server, "steps", {"address": address, "step": step, "known": 0})
    # The number of cliques is told in advance only if a moment's work finds it, on either host.
    assert len({answer["description"].pop("total") for answer in (ours, served)} - {""}) <= 1
    assert ours["description"] == served["description"]
    assert ours["chunk"] == served["chunk"]
    # How far each has looked ahead depends on its speed.
    for key in "lines", "kinds", "depths", "outputs":
        both = min(len(ours["outline"][key]), len(served["outline"][key]))
        assert ours["outline"][key][:both] == served["outline"][key][:both]


@pytest.mark.parametrize("algorithm", TITLES)
def test_a_run_is_the_servers(tab, server, algorithm):
    small = {"graph": "random:7,0.6,3", "algorithm": algorithm, "predict": "1"}
    for step in 0, 10**9:
        assert_same_run(tab, server, small, step)
    larger = {"graph": "random:24,0.25,5", "algorithm": algorithm, "order": "shuffled:2"}
    assert_same_run(tab, server, larger, 70)


def test_files_are_read_as_the_server_reads_them(tab, server):
    files = {path.name: path.read_bytes() for path in SAMPLES.glob("[fs]*/*")}
    files["cyrillic.csv"] = "Иван,Мария\nМария,Пётр\nПётр,Наталья\n".encode("cp1251")
    files["old.xls"] = (SAMPLES / "excel-97.xls").read_bytes()
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in ("From", "To"), ("Ann", "Bo"), ("Bo", 7):
        book.active.append(row)
    book.save(saved)
    files["new.xlsx"] = saved.getvalue()
    assert len(files) > 25
    for name, data in files.items():
        ours, served = answers(tab, server, f"graph/read?name={name}", data)
        if "graph" in served:  # Two builds of zlib may pack one graph differently.
            ours["graph"], served["graph"] = (unpack(a["graph"]) for a in (ours, served))
        assert ours == served, name


def test_stored_links_and_lessons_open_as_on_the_server(tab, server):
    def address_in(name):
        url = urlsplit((SAMPLES / name).read_text().strip())
        return dict(parse_qsl(f"{url.query}&{url.fragment}"))

    run = address_in("shared/version-1.link")
    assert_same_run(tab, server, run, int(run["step"]))
    ours, served = answers(tab, server, "lesson", address_in("lessons/version-1.link"))
    assert ours == served
    talk = json.loads((SAMPLES / "lessons/version-1.talk.json").read_text("utf-8"))
    ours, served = answers(tab, server, "talk", {"talk": talk})
    assert ours["text"] == served["text"]


def test_editing_and_sharing(tab, server, static_url):
    tab.click("#edit")
    expect(tab.locator("#edge-list")).not_to_be_empty()
    tab.fill("#edge-list", "a b\nb c\nc a\nc d")
    tab.wait_for_function("cliquescope.player.run.description.edges === 4")
    tab.click("#edit")
    choose(tab, "share")
    expect(tab.locator("#link")).to_have_value(re.compile(f"^{static_url}\\?.*graph=g1"))
    ours, served = answers(tab, server, "qr", {"link": tab.input_value("#link")})
    assert ours == served


def test_a_png_is_the_commands_picture(tab, tmp_path):
    choose(tab, "export")
    field(tab, "kind").select_option("png")
    ours = download(tab, tmp_path)
    assert ours.name.endswith("step-30.png")
    export("tomita", tmp_path / "native.png", steps=30)
    export("tomita", tmp_path / "other.png", steps=45)

    def distance(name):
        a, b = (Image.open(p).convert("L").reduce(6) for p in (ours, tmp_path / name))
        return ImageStat.Stat(ImageChops.difference(a, b)).mean[0]

    assert distance("native.png") < distance("other.png") / 2


def test_svg_and_the_offline_page(tab, page, tmp_path):
    choose(tab, "export")
    field(tab, "kind").select_option("svg")
    export("tomita", tmp_path / "native.svg", steps=30)
    assert download(tab, tmp_path).read_bytes() == (tmp_path / "native.svg").read_bytes()
    field(tab, "kind").select_option("html")
    page.goto(download(tab, tmp_path).as_uri() + "?step=30")
    expect(page.locator("#narration")).to_have_text(narrations()[30])


def test_for_other_kinds_it_gives_a_file_and_a_command_that_works(tab, tmp_path):
    choose(tab, "export")
    field(tab, "kind").select_option("pdf")
    expect(tab.locator("#export-status")).to_contain_text("A browser cannot make this kind")
    field(tab, "kind").select_option("zip")
    field(tab, "first").fill("3")
    field(tab, "last").fill("4")
    field(tab, "size").select_option("1280x720")
    assert download(tab, tmp_path).suffix == ".cliquescope"
    expect(tab.locator("#export-status")).to_contain_text("run: cliquescope export")
    words = shlex.split(tab.inner_text("#export-status").partition("run: cliquescope ")[2])
    subprocess.run([COMMAND, *words], cwd=tmp_path, check=True)
    with zipfile.ZipFile(tmp_path / words[2]) as frames:
        assert [each["step"] for each in json.loads(frames.read("frames.json"))["frames"]] == [3, 4]
        assert Image.open(io.BytesIO(frames.read("frame-0000.png"))).size == (1280, 720)


def test_a_far_seek_shows_progress_and_can_be_cancelled(tab):
    assert tab.evaluate(OPEN, {"graph": "moon-moser:45", "algorithm": "tomita"})
    tab.keyboard.press("End")
    expect(tab.locator("#progress")).to_contain_text("Running the algorithm: step")
    tab.click("#progress button")
    assert tab.evaluate("cliquescope.player.go(200)")


def test_a_graph_past_the_limit_is_refused(tab):
    assert not tab.evaluate(OPEN, {"graph": "random:2000,0.01,1", "algorithm": "tomita"})
    expect(tab.locator("#message")).to_contain_text("the limit is 1,500 vertices")
    wait_for_step(tab, 30)


def test_a_file_past_the_limit_is_refused(tab):
    dropped = tab.evaluate_handle(DROPPED.replace("mine.py", "big.txt"), "a b\n" * 2_100_000)
    tab.dispatch_event("#stage", "drop", {"dataTransfer": dropped})
    expect(tab.get_by_text(re.compile("8 MB.*cliquescope")).first).to_be_visible()
    wait_for_step(tab, 30)


def test_a_students_code_is_dropped_mended_and_run(tab):
    tab.select_option("#algorithm", "own")
    example = tab.input_value("#code-source")
    tab.keyboard.press("Escape")
    dropped = tab.evaluate_handle(DROPPED, "def cliques(graph)\n    pass")
    tab.dispatch_event("#stage", "drop", {"dataTransfer": dropped})
    tab.click("#code-run")
    expect(tab.locator("#code-dialog .status")).to_contain_text("line 1 is not valid Python")
    for source, found in (example, 5), ("def cliques(graph):\n    return []", 0):
        tab.fill("#code-source", source)
        tab.click("#code-run")
        expect(tab.locator(".card.code")).to_contain_text(source.splitlines()[-1].strip())
        tab.evaluate("cliquescope.player.go(1e9)")
        assert tab.evaluate("cliquescope.player.run.outputs.length") == found
        tab.click("#edit-code")
    tab.keyboard.press("Escape")
    choose(tab, "share")
    expect(tab.locator("#link")).to_have_value(re.compile("code=c1"))
    code = dict(parse_qsl(urlsplit(tab.input_value("#link")).query))["code"]
    assert own_code.read({"code": code}) == {"source": source}


def test_a_students_code_is_checked_and_shown_where_it_goes_wrong(tab):
    tab.select_option("#algorithm", "own")
    tab.fill("#code-source", students.X_FORGOTTEN)
    tab.click("#code-check")
    expect(tab.locator("#message")).to_contain_text("goes wrong on this graph")
    expect(tab.locator("#narration")).to_contain_text("not maximal")
    assert tab.evaluate("cliquescope.player.run.description.labels.length") == 2


def test_code_in_a_link_runs_only_when_asked_and_can_be_stopped(page, static_url):
    said = []
    page.on("console", lambda message: said.append(message.text))
    page.goto(static_url + (SAMPLES / "code/version-1.link").read_text().strip())
    expect(page.locator("#code-about")).to_contain_text("has not run")
    wait_for_python(page)
    expect(page.locator("#code-source")).to_have_value(re.compile("it ran"))
    assert "it ran" not in said
    page.click("#code-run")
    until(lambda: page.evaluate("1") and "it ran" in said, "the code to run")
    page.click("#progress button")  # It is in a loop that no line of Python interrupts.
    assert page.evaluate(OPEN, {"graph": "petersen", "algorithm": "tomita"})

    page.evaluate(HURRIED_LIMIT)
    assert not page.evaluate(OPEN, {"graph": "petersen", "algorithm": "own"})
    expect(page.locator("#message")).to_contain_text("over 120 seconds")


def test_stored_code_of_version_1_is_offered(page, static_url):
    page.goto(f"{static_url}?graph=tomita&step=1")
    wait_for_step(page, 1)
    page.evaluate("text => localStorage['cliquescope.code.v1'] = text", students.RIGHT)
    page.select_option("#algorithm", "own")
    expect(page.locator("#code-source")).to_have_value(students.RIGHT)


def test_the_opening_run_and_the_lessons_need_no_python(page, static_url):
    page.route(
        "**/static/worker.*", lambda route: route.fulfill(body="", content_type="text/javascript")
    )
    page.goto(static_url)
    expect(page.locator("#lesson-counter")).to_have_text(re.compile("^1 / "))
    assert f"lesson={OWN_LESSON}" in page.url
    assert page.locator("#lesson-list a").first.get_attribute("data-lesson") == OWN_LESSON
    names = page.eval_on_selector_all("#lesson-list a", "all => all.map(a => a.dataset.lesson)")
    assert len(names) > 1
    page.evaluate(
        """async (names) => {
            const { post } = await import("player/server.js");
            const { sceneKeys } = await import("player/address.js");
            const late = () => new Promise((_, fail) => setTimeout(fail, 10000, "It waits"));
            const needed = (answer) => Promise.race([answer, late()]);
            const first = { known: 0, scenes: true };
            for (const lesson of names) {
                const { slides } = await needed(post("lesson", { lesson }));
                for (const [slide, { page, address, last: step }] of slides.entries())
                    await needed(page === "player"
                        ? post("steps", { address: sceneKeys(address), step, ...first })
                        : post("lesson/picture", { lesson, slide, step, theme: "dark" }));
            }
        }""",
        names,
    )
    page.goto(f"{static_url}?graph=tomita")
    wait_for_step(page, 0)
    page.keyboard.press("End")
    expect(page.locator("#narration")).to_have_text(narrations()[-1])


def course_page(root, html):
    (root / SUB_PATH).mkdir(parents=True)
    (root / SUB_PATH / "index.html").write_text(f'<link rel="icon" href="data:,">{html}')
    return hosting(root)


def test_a_course_page_embeds_what_share_offers(tab, page, tmp_path):
    choose(tab, "share")
    expect(tab.locator("#embed")).to_have_value(re.compile("^<iframe .*step=30"))
    with course_page(tmp_path, tab.input_value("#embed")) as url:
        page.goto(url)
        wait_for_python(page.frames[1])
        expect(page.frame_locator("iframe").locator("#narration")).to_have_text(narrations()[30])


def test_a_lesson_is_embedded_and_exported(page, static_url, tmp_path):
    page.goto(f"{static_url}?lesson=tomita&slide=3")
    expect(page.locator("#lesson-counter")).to_have_text(re.compile("^3 / "))
    words = page.inner_text("#lesson-text")
    page.keyboard.press("x")
    field(page, "kind").select_option("html")
    saved = download(page, tmp_path)
    page.keyboard.press("Escape")
    page.keyboard.press("l")
    expect(page.locator("#embed")).to_have_value(re.compile("^<iframe .*lesson=tomita"))
    with course_page(tmp_path, page.input_value("#embed")) as url:
        page.goto(url)
        expect(page.frame_locator("iframe").locator("#lesson-text")).not_to_be_empty()
    page.goto(f"{saved.as_uri()}?slide=3")
    expect(page.locator("#lesson-text")).to_have_text(words, use_inner_text=True)


def test_from_a_file_it_says_how_to_serve_it(page, static_root):
    page.goto((static_root / SUB_PATH / "index.html").as_uri(), wait_until="commit")
    expect(page.locator("body")).to_contain_text("python -m http.server")


def test_after_one_visit_it_needs_no_host_and_a_new_build_replaces_it(page, static_root, tmp_path):
    site = shutil.copytree(static_root / SUB_PATH, tmp_path / SUB_PATH)
    kept = "async () => navigator.serviceWorker.controller && (await caches.keys()).join()"
    with hosting(tmp_path) as url:
        page.goto(f"{url}?graph=tomita")
        page.wait_for_function("navigator.serviceWorker.controller", timeout=120_000)
        first = page.evaluate(kept)
        files = {
            p.relative_to(site).as_posix(): p.read_bytes() for p in site.rglob("*") if p.is_file()
        }
        del files["keeper.js"]
        files["index.html"] = files["index.html"].replace(b"<head>", b'<head><meta name="new">')
        (site / "index.html").write_bytes(files["index.html"])
        (site / "keeper.js").write_bytes(keeper(files))
        page.reload()
        expect(page.locator("meta[name=new]")).to_be_attached()
        until(lambda: first not in page.evaluate(kept), "the old build to go")

    page.goto(f"{url}?graph=tomita")
    expect(page.locator("meta[name=new]")).to_be_attached()
    page.goto(f"{url}compare/?graph=random:8,0.5,1&algorithm=tomita&vs.algorithm=tsukiyama")
    wait_for_python(page)
    wait_for_step(page, 0)
    page.keyboard.press("End")
    expect(page.locator("#left-step")).to_have_attribute("href", re.compile("step=[1-9]"))
    page.keyboard.press("x")
    field(page, "kind").select_option("svg")
    assert "Tsukiyama" in download(page, tmp_path).read_text("utf-8")
    page.keyboard.press("Escape")
    page.get_by_role("link", name="Lab").click()
    wait_for_python(page)
    expect(page.locator("#plot .point").first).to_be_attached()
    page.click("#cancel")
    with page.expect_download(timeout=60_000) as started:
        page.click("#png")
    assert Image.open(started.value.path()).size == (1920, 1080)


def test_it_is_small_and_has_its_licences(static_root):
    site = static_root / SUB_PATH
    assert sum(path.stat().st_size for path in site.rglob("*")) < 30_000_000
    terms = (site / "LICENSES.txt").read_text("utf-8")
    for name in "networkx", "SIL OPEN FONT LICENSE", "3.2. Distribution of Exec", "Cytoscape.js":
        assert name.lower() in terms.lower()
