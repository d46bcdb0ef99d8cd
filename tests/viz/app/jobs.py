"""Jobs that a background process can import."""

import os
import time

from cliquescope.algorithms.errors import InputError


def own_id_for_ever():
    for _ in range(600):
        yield os.getpid()
        time.sleep(0.1)


def refuse(message):
    raise InputError(message)
