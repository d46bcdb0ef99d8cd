import os
import signal
import subprocess
import sys

import pytest
from jupyter_client.manager import start_new_kernel
from playwright.sync_api import expect

from tests.browser.driving import wait_for_step

CODE = """
import networkx as nx
from cliquescope.viz import show
graph = nx.MultiDiGraph([((0, 1), "<b>"), ("<b>", 2.5), (2.5, (0, 1)), (2.5, 2.5)])
show(graph, pruning="fini", step=1_000_000_000)
"""


def test_inline_in_a_notebook(page):
    manager, kernel = start_new_kernel(stderr=subprocess.DEVNULL)
    try:
        messages = []
        reply = kernel.execute_interactive(CODE, output_hook=messages.append, timeout=120)
        assert reply["content"]["status"] == "ok"
        [shown] = (m["content"]["data"] for m in messages if m["msg_type"] == "display_data")
        page.set_content(shown["text/html"])
        frame = page.frame_locator("iframe")
        expect(frame.locator("#cliques li")).to_have_count(1)
        expect(frame.locator("#cliques li")).to_contain_text("<b>")
        expect(frame.locator("#options")).to_have_text("Options (1)")
    finally:
        kernel.stop_channels()
        manager.shutdown_kernel(now=True)


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_in_the_browser_from_a_script_until_ctrl_c(page):
    ready = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    with subprocess.Popen(
        [sys.executable, "-c", f"{ready}{CODE}print('carried on')"],
        env=os.environ | {"BROWSER": "echo opened %s"},
        stdout=subprocess.PIPE,
        text=True,
    ) as script:
        try:
            page.goto(next(line for line in script.stdout if line.startswith("opened")).split()[1])
            wait_for_step(page)
            expect(page.locator("#cliques li")).to_have_count(1)
            script.send_signal(signal.SIGINT)
            assert script.stdout.read() == "carried on\n"
            assert script.wait() == 0
        finally:
            script.kill()
