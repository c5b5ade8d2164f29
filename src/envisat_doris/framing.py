"""Holds a product's sizes, counts and offsets against each other, and against the file."""

from .errors import DorisError, counted, quoted
from .headers import Header, Headers, has_data, is_reference
from .source import Content

VARIABLE_SIZE = -1


def size_fault(content: Content) -> DorisError | None:
    """What is wrong with the file as a whole."""
    headers, size, file = content.headers, content.size, content.source.label
    undone = ", ".join(content.undone)
    if content.is_ruined:
        return DorisError(
            f"a binary product damaged by newline or text conversion ({undone}): only its "
            "headers can be read. Transfer it again in binary mode.",
            file=file,
        )
    if size is None or size == headers.size:
        if headers.extent != headers.size:
            return _contradiction(headers, file)
        return content.stream_error
    if size == headers.extent:
        return _contradiction(headers, file)
    sizes = f"the header gives {headers.size:,} bytes, the file has {size:,}"
    if undone:
        sizes += f" after undoing {undone}"
    if size > headers.size:
        return DorisError(f"longer than it should be: {sizes}", file=file)
    cause = f"cut short{_where_cut(headers, size)}: {sizes}."
    if _may_have_lost_returns(content):
        cause += " Newline conversion of a binary product also loses bytes so."
    return DorisError(f"{cause} Download it again.", file=file)


def _contradiction(headers: Headers, file: str) -> DorisError:
    return DorisError(
        f"TOT_SIZE {headers.size:,} contradicts the DSDs, whose data end at {headers.extent:,}",
        file=file,
    )


def _where_cut(headers: Headers, size: int) -> str:
    for dsd in filter(has_data, headers.dsds):
        present = size - dsd["ds_offset"]
        if 0 <= present < dsd["ds_size"] and dsd["dsr_size"] > 0:
            whole, rest = divmod(present, dsd["dsr_size"])
            place = "in" if rest else "just before"
            return f" {place} record {whole + 1:,} of {dsd['num_dsr']:,} in {name_of(headers, dsd)}"
    return ""


def _may_have_lost_returns(content: Content) -> bool:
    """CR LF occurs about once in 65,536 random bytes, and converting it to LF drops one."""
    headers, data = content.headers, content.data
    layouts = [headers.layout_of(dsd) for dsd in headers.dsds if has_data(dsd)]
    is_binary = any(layout and not layout.is_text for layout in layouts)
    return is_binary and headers.size - len(data) <= 8 + len(data) // 4096 and b"\r\n" not in data


def dsd_fault(content: Content, dsd: Header) -> DorisError | None:
    """What is wrong with one data set's DSD."""
    cause = _dsd_cause(content.headers, dsd)
    if cause is None:
        return None
    return DorisError(cause, file=content.source.label, dataset=name_of(content.headers, dsd))


def _dsd_cause(headers: Headers, dsd: Header) -> str | None:
    offset, size, count, stride = (dsd[k] for k in ("ds_offset", "ds_size", "num_dsr", "dsr_size"))
    if min(offset, size, count) < 0 or stride < VARIABLE_SIZE:
        return "its DSD has a negative offset, size or count"
    if stride != VARIABLE_SIZE and count * stride != size:
        return (
            f"DS_SIZE {size:,} contradicts NUM_DSR and DSR_SIZE: "
            f"{counted(count, 'record')} of {stride:,} bytes make {count * stride:,}"
        )
    if size and offset < headers.end:
        return f"DS_OFFSET {offset:,} contradicts SPH_SIZE: the headers end at {headers.end:,}"
    for other in headers.dsds if size else ():
        if other is not dsd and not is_reference(other):
            start = other["ds_offset"]
            if max(offset, start) < min(offset + size, start + other["ds_size"]):
                name = quoted(other["ds_name"] or "")
                return f"DS_OFFSET and DS_SIZE contradict those of {name}: the two overlap"
    return None


def name_of(headers: Headers, dsd: Header) -> str:
    """The short name of a data set that is decoded, else its DS_NAME."""
    layout = headers.layout_of(dsd)
    return layout.table if layout else dsd["ds_name"] or ""
