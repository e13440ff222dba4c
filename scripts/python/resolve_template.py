#!/usr/bin/env python3
"""Runs `specify script resolve-template`. Pass --help for its options."""

import sys

# Otherwise the import leaves a __pycache__ folder in the project.
sys.dont_write_bytecode = True

from common import forward  # noqa: E402

if __name__ == "__main__":
    forward("resolve-template")
