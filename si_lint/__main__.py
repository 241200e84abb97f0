"""`python -m si_lint`."""

import sys

from si_lint.cli import program

if __name__ == "__main__":
    sys.exit(program())
