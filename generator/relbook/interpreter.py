"""Python's own settings, tuned for relbook's processes. A program that imports relbook keeps its own."""

import atexit
import gc
import sys


def tune() -> None:
    # Wording makes small objects by the million and hardly a cycle, so a search for garbage at every 700 is wasted.
    gc.set_threshold(100_000, 20, 50)
    atexit.register(gc.freeze)
    # A helper waits while the thread that reads its results waits for its turn, once for every 64 KB.
    sys.setswitchinterval(0.0005)
