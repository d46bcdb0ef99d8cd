import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def shared_graphs():
    """The folder of public graph files with its manifest.json. They are not ours to ship."""
    folder = os.environ.get("CLIQUESCOPE_GRAPHS")
    if not folder:
        pytest.skip("set CLIQUESCOPE_GRAPHS to the folder of public graph files")
    return Path(folder)
