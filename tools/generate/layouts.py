"""Works out the place of every field in each header and record, from the grammars alone."""

import re
from dataclasses import dataclass, field
from typing import Any

from .grammars import ROOT, GenerationError, Spec

FORMAT_VERSION = 1
BINARY_TYPE = re.compile(r"(?P<kind>[usb])(?P<size>\d+)")
CONVERSION_KEYS = ("decimals", "unit", "scale", "absent")


def describe_layouts(grammars: dict[str, Spec]) -> Spec:
    """The content of `layouts.json`."""
    root = grammars[ROOT]
    sph = _entry(root, "sph")
    records = _entry(root["types"]["data_set_body"], "records")
    headers = {"mph": "envisat_mph", "dsd": "envisat_dsd"}
    headers |= {f"{kind}_sph": call for kind, call in _cases(sph).items()}
    return {
        "format_version": FORMAT_VERSION,
        "utc_picture": root["-utc-picture"],
        "products": root["-products"],
        "headers": {name: _layout(grammars, call) for name, call in headers.items()},
        "records": {name: _layout(grammars, call) for name, call in _cases(records).items()},
    }


def _entry(spec: Spec, name: str) -> Spec:
    entries: list[Spec] = spec["seq"]
    return next(entry for entry in entries if entry["id"] == name)


def _cases(entry: Spec) -> dict[str, str]:
    cases = entry["type"]["cases"]
    return {case.rpartition("::")[2]: call for case, call in cases.items() if case != "_"}


def _layout(grammars: dict[str, Spec], call: str) -> Spec:
    name, arguments = _parse_call(call, {})
    spec = grammars[name]
    layout: Spec = {"type": name, "arguments": arguments, "doc": _prose(spec["doc"])}
    if "-table" in spec:
        layout["table"] = spec["-table"]
    walk = _Walk(grammars, spec)
    if "-row-label" in spec:
        labels = [entry["id"] for entry in spec["seq"]]
        [row_type] = {entry["type"] for entry in spec["seq"]}
        walk.visit_type(spec["types"][row_type], [], [])
        label = spec["-row-label"]
        layout["rows"] = {"name": label["id"], "labels": labels, "doc": _prose(label["doc"])}
        layout["size"] = walk.offset * len(labels)
    else:
        walk.visit_type(spec, arguments, [])
        layout["size"] = walk.offset

    times = spec.get("-times", [])
    # A part of a nested time type goes by its whole path, and is no column of its own.
    nested_parts = {part for time in times for part in time["from"] if "." in part}
    columns = [layout["rows"]["name"]] if "rows" in layout else []
    for described in walk.fields:
        columns += [time["id"] for time in times if time["before"] == described["name"]]
        if described["path"] in nested_parts:
            described["name"] = described["path"]
        else:
            columns.append(described["name"])
    if len(set(columns)) != len(columns):
        raise GenerationError(f"{name}: two columns have one name")
    return layout | {
        "columns": columns,
        "fields": walk.fields,
        "times": [
            {"name": t["id"], "form": t["form"], "from": t["from"], "doc": _prose(t["doc"])}
            for t in times
        ],
        "literals": walk.literals,
    }


@dataclass
class _Walk:
    """Goes through a type in file order, as the parser would."""

    grammars: dict[str, Spec]
    top: Spec
    bit_position: int = 0
    fields: list[Spec] = field(default_factory=list)
    literals: list[Spec] = field(default_factory=list)

    @property
    def offset(self) -> int:
        return self.bit_position // 8

    def visit_type(
        self, spec: Spec, arguments: list[Any], path: list[str], owner: Spec | None = None
    ) -> None:
        """`owner` is the entry whose conversion keys apply to this type's `-value-field`."""
        names = [param["id"] for param in spec.get("params", [])]
        scope = dict(zip(names, arguments, strict=True))
        for entry in spec["seq"]:
            if _evaluate(entry.get("if", True), scope):
                holds_value = owner is not None and entry["id"] == spec["-value-field"]
                meaning = owner if owner and holds_value else entry
                self._visit_entry(entry, meaning, scope, [*path, entry["id"]])

    def _visit_entry(self, entry: Spec, meaning: Spec, scope: Spec, path: list[str]) -> None:
        type_call = entry.get("type", "str")
        size = _evaluate(entry.get("size"), scope)
        if "contents" in entry:
            self._add_literal(entry["contents"])
        elif binary := BINARY_TYPE.fullmatch(type_call):
            self._add_binary(binary["kind"], int(binary["size"]), meaning, path)
        elif type_call != "str":
            name, arguments = _parse_call(type_call, scope)
            spec = self.top.get("types", {}).get(name) or self.grammars[name]
            if size is None:
                self.visit_type(spec, arguments, path, meaning if "-form" in meaning else None)
            else:
                self._add_field(meaning, [*path, spec["-value-field"]], {"width": size})
                self.bit_position += 8 * size
        elif isinstance(entry.get("valid"), str):
            self._add_literal(_evaluate(entry["valid"], scope))
        elif "valid" in entry:
            text, *others = (_evaluate(choice, scope) for choice in entry["valid"]["any-of"])
            self._add_literal(text, may_be_blank="" in others)
        else:
            count = _evaluate(entry.get("repeat-expr"), scope)
            width = size * (count or 1)
            if "-form" in meaning:
                repeats = {"count": count} if count else {}
                self._add_field(meaning, path, {"width": width} | repeats)
            self.bit_position += 8 * width

    def _add_literal(self, text: str, *, may_be_blank: bool = False) -> None:
        if text:
            blank = {"may_be_blank": True} if may_be_blank else {}
            self.literals.append({"offset": self.offset, "text": text} | blank)
        self.bit_position += 8 * len(text)

    def _add_binary(self, kind: str, size: int, meaning: Spec, path: list[str]) -> None:
        bits = size if kind == "b" else 8 * size
        end = self.bit_position + bits
        place: Spec = {"width": -(-end // 8) - self.offset}
        place["form"] = "signed" if kind == "s" else "unsigned"
        if kind == "b":
            place |= {"shift": -end % 8, "bits": bits}
        self._add_field(meaning, path, place)
        self.bit_position = end

    def _add_field(self, meaning: Spec, path: list[str], place: Spec) -> None:
        described = {
            "name": (meaning.get("-orig-id") or meaning["id"]).lower(),
            "path": ".".join(path),
            "offset": self.offset,
            **place,
        }
        described.setdefault("form", meaning.get("-form"))
        described |= {key: meaning[f"-{key}"] for key in CONVERSION_KEYS if f"-{key}" in meaning}
        if "-enum" in meaning:
            described["codes"] = _codes(self.top["enums"][meaning["-enum"]], described["form"])
        self.fields.append(described | {"doc": _prose(meaning["doc"])})


def _codes(enum: dict[int, Spec], form: str) -> list[Spec]:
    """Kaitai's enums have integer keys, so a code of letters is keyed by its ASCII bytes."""
    return [
        {
            "code": bytes.fromhex(f"{key:x}").decode() if form == "text" else key,
            "name": member["id"],
            "doc": _prose(member["doc"]),
        }
        for key, member in enum.items()
    ]


def _parse_call(call: str, scope: Spec) -> tuple[str, list[Any]]:
    name, bracket, arguments = call.partition("(")
    return name, _evaluate(f"[{arguments[:-1]}]", scope) if bracket else []


def _evaluate(expression: Any, scope: Spec) -> Any:
    """Sizes and keywords use only the part of Kaitai's expressions that Python shares."""
    if not isinstance(expression, str):
        return expression
    source = re.sub(r"(\w+)\.length", r"len(\1)", expression)
    return eval(source, {"__builtins__": {"len": len}, "true": True, "false": False}, scope)


def _prose(doc: str) -> str:
    return "\n\n".join(" ".join(paragraph.split()) for paragraph in doc.strip().split("\n\n"))
