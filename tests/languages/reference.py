"""All that the Python parser gives for a product, in the form that every dumper prints.

Each dumper finds the fields by reflection, so none can be forgotten. Names are in lower case
without underscores, bytes are lists of numbers, and what is absent or empty is left out. An error
takes the place of what could not be read: `invalid` for a failed check, `end` for too few bytes.
"""

import kaitaistruct

from envisat_doris_parsers.envisat_product import EnvisatProduct

# `records` and `data` give its content.
REPEATED = "body"


def reference_tree(content):
    return _attempt(lambda: EnvisatProduct.from_bytes(content))


def differences(expected, found, path=""):
    """Where two trees differ, each as a line to show."""
    if type(expected) is type(found) is dict:
        for name in sorted(expected.keys() | found.keys()):
            yield from differences(expected.get(name), found.get(name), f"{path}/{name}")
    elif type(expected) is type(found) is list and len(expected) == len(found):
        for index, pair in enumerate(zip(expected, found, strict=True)):
            yield from differences(*pair, f"{path}/{index}")
    elif expected != found:
        yield f"{path}: Python gives {expected!r:.80}, not {found!r:.80}"


def errors(tree, path=""):
    """The kind of each error in a tree, by its place."""
    if isinstance(tree, dict) and "error" in tree:
        return {path: tree["error"]}
    found = {}
    if isinstance(tree, dict | list):
        for name, child in tree.items() if isinstance(tree, dict) else enumerate(tree):
            found |= errors(child, f"{path}/{name}")
    return found


def _attempt(read):
    try:
        return _dump(read())
    except kaitaistruct.ValidationFailedError:
        return {"error": "invalid"}
    except EOFError:
        return {"error": "end"}


def _dump(value):
    if isinstance(value, bytes | list):
        return [_dump(item) for item in value] or None
    if not isinstance(value, kaitaistruct.KaitaiStruct):
        return value
    instances = [name for name, one in vars(type(value)).items() if isinstance(one, property)]
    fields = {}
    for name in [*vars(value), *instances]:
        if not name.startswith("_") and name != REPEATED:
            field = _ask(value, name)
            if field is not None:
                fields[name.replace("_", "")] = field
    return fields


def _ask(struct, name):
    """What fails is asked for again, since it must not succeed the second time."""
    first = _attempt(lambda: getattr(struct, name))
    failed = isinstance(first, dict) and "error" in first
    return _attempt(lambda: getattr(struct, name)) if failed else first
