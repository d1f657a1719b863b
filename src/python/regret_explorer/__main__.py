"""The command `regret`."""

import signal
import sys

from . import _native


def main() -> int:
    """Run the program on this process's arguments, and return its exit status."""
    # Python's own handler would wait for the program to end.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run(["regret", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
