"""Joins the grammars into one file with no imports, for the Web IDE.

It works on their text, so that comments and hexadecimal numbers stay as written.
"""

import re
import textwrap

from .grammars import ROOT, Files

NOTICE = "# Joined from ksy/ by `make generate`. Change those files, not this one.\n"
# All that the `meta` of a nested type may hold.
DEFAULTS = re.compile(r"^  (?:encoding|endian|bit-endian): .*\n", re.MULTILINE)
META = re.compile(r"\Ameta:\n(?:  .*\n)+")
IMPORTS = re.compile(r"^  imports:\n(?:    - .*\n)+", re.MULTILINE)
TYPES = re.compile(r"^types:\n(?:(?:  .*)?\n)+", re.MULTILINE)


def bundle(sources: Files) -> str:
    """The root grammar, with every other as one of its types."""
    root = IMPORTS.sub("", sources[ROOT])
    nested = "".join(_as_type(name, text) for name, text in sources.items() if name != ROOT)
    return NOTICE + TYPES.sub(lambda types: types[0] + nested, root)


def _as_type(name: str, source: str) -> str:
    def defaults_only(meta: re.Match[str]) -> str:
        defaults = "".join(DEFAULTS.findall(meta[0]))
        return f"meta:\n{defaults}" if defaults else ""

    return f"  {name}:\n" + textwrap.indent(META.sub(defaults_only, source), "    ")
