"""The headers of an ASAR-like scene: a product of another instrument that names an orbit file."""

from .fields import exponential, plain_line, quoted_line, signed, spare_line
from .framing import NOT_USED, DataSet, Reference
from .identity import measurement_identity
from .times import Time, duration, instants, utc_labels, utc_to_tai

_LINES = 27_000
_SAMPLES_PER_LINE = 5_000
_LINE_SIZE = 17 + 4 * _SAMPLES_PER_LINE


def scene_product(
    orbit: str = NOT_USED,
    *,
    start: Time = "2008-03-02T00:40:10.500000",
    seconds: float = 16.0,
    **framing,
) -> bytes:
    """The file ends after its headers, so the image it declares lies past the end."""
    first = utc_to_tai(start)
    last = first + duration(seconds)
    first_label, last_label = utc_labels([first, last])
    sph = (
        quoted_line("SPH_DESCRIPTOR", "Synthetic SLC Image", 28)
        + quoted_line("FIRST_LINE_TIME", first_label, 27)
        + quoted_line("LAST_LINE_TIME", last_label, 27)
        + spare_line(35)
        + quoted_line("SWATH", "IS2", 3)
        + plain_line("LINE_TIME_INTERVAL", exponential(seconds / (_LINES - 1)), "s")
        + plain_line("LINE_LENGTH", signed(_SAMPLES_PER_LINE, 6), "samples")
        + spare_line(50)
    )
    entries = [
        DataSet("MDS1", b"", _LINE_SIZE, absent_bytes=_LINES * _LINE_SIZE),
        Reference("ORBIT STATE VECTOR 1", orbit),
    ]
    proc_time = instants(start).astype("datetime64[D]") + duration(40 * 86_400)
    identity = measurement_identity("ASA_IMS_1P", "N", proc_time, first, last, 1)
    return identity.product(sph.encode("ascii"), entries, **framing)
