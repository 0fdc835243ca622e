"""Starts the command line. Little is imported until Ctrl-C can be answered with a message."""

import os
import signal
import sys

from relbook import interpreter


def main() -> None:
    # An import that is cut short can surface as any error, so Ctrl-C waits until there is a way to report it.
    interrupts: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: interrupts.append(number))
    if sys.getfilesystemencoding() == "ascii" and os.environ.get("PYTHONUTF8") != "1":
        # In such a locale Python could name no file after a student.
        os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], os.environ | {"PYTHONUTF8": "1"})
    interpreter.tune()
    from relbook import cli

    signal.signal(signal.SIGINT, handler)
    cli.main(is_interrupted=bool(interrupts))


if __name__ == "__main__":
    main()
