"""Keeping Python's collector of cycles out of the bulk work, where it finds none and takes a quarter of the time."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

MANY = 100_000  # new objects


@contextmanager
def gc_paused() -> Iterator[None]:
    """Turn off the garbage collector within the block, unless it is off already."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if gc.get_count()[0] > MANY and not gc.get_freeze_count():
            # This moves the new objects to the oldest generation, where they would arrive after being searched twice.
            gc.freeze()
            gc.unfreeze()
        gc.enable()
