"""The peak memory of `steps`, at a million steps against 100,000. It reads Linux's /proc."""

import re
import subprocess
from itertools import islice
from pathlib import Path

from cliquescope.algorithms.registry import TITLES
from tests.browser.driving import COMMAND


def measure():
    for name in TITLES:
        words = [COMMAND, "steps", "moon-moser:60", "-a", name]
        with subprocess.Popen(words, stdout=subprocess.PIPE) as process:
            peaks = []
            for steps in 100_000, 900_000:
                assert sum(1 for _ in islice(process.stdout, steps)) == steps
                status = Path(f"/proc/{process.pid}/status").read_text()
                peaks.append(int(re.search(r"VmHWM:\s*(\d+)", status)[1]))
            process.terminate()
        yield (
            f"`{name}`: peak memory of `steps` at ten times the steps",
            peaks[1] / peaks[0],
            "≤ 1.5",
        )
