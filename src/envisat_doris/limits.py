"""Bounds on what a file can make the reader do. docs/damaged-files.md gives the reasons."""

MIB = 1 << 20

MAX_UNPACKED = 128 * MIB
MAX_LAYERS = 8
MAX_MEMBERS = 200_000
MAX_DSDS = 1000
MAX_HEADERS = 1 * MIB
MAX_PADDING = 1 * MIB
