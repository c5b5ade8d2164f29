"""Walks the types of parsed grammars."""


def all_types(grammars):
    """Each type with its name, nested ones included."""
    for name, spec in grammars.items():
        yield name, spec
        yield from all_types(spec.get("types", {}))
