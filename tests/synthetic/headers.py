"""The main product header (MPH) and the specific product headers (SPH), without their DSDs."""

from collections.abc import Mapping
from typing import NamedTuple

from .fields import exponential, plain_line, quoted_line, right_justified, signed, spare_line

MPH_SIZE = 1247


class _Quoted(NamedTuple):
    keyword: str
    width: int
    default: str = ""

    def line(self, value: str) -> str:
        return quoted_line(self.keyword, value, self.width)


class _Plain(NamedTuple):
    keyword: str
    default: str
    unit: str = ""

    def line(self, value: str) -> str:
        return plain_line(self.keyword, right_justified(value, len(self.default)), self.unit)


# A number stands for a spare line of that many blanks.
_MPH_LINES = (
    _Quoted("PRODUCT", 62),
    _Plain("PROC_STAGE", "X"),
    _Quoted("REF_DOC", 23),
    40,
    _Quoted("ACQUISITION_STATION", 20, "SYNTHETIC"),
    _Quoted("PROC_CENTER", 6, "SYN"),
    _Quoted("PROC_TIME", 27),
    _Quoted("SOFTWARE_VER", 14, "synthetic/1.0"),
    40,
    _Quoted("SENSING_START", 27),
    _Quoted("SENSING_STOP", 27),
    40,
    _Plain("PHASE", "X"),
    _Plain("CYCLE", signed(0, 4)),
    _Plain("REL_ORBIT", signed(0, 6)),
    _Plain("ABS_ORBIT", signed(0, 6)),
    _Quoted("STATE_VECTOR_TIME", 27),
    _Plain("DELTA_UT1", "+.000000", "s"),
    *(_Plain(f"{axis}_POSITION", "+0000000.000", "m") for axis in "XYZ"),
    *(_Plain(f"{axis}_VELOCITY", "+0000.000000", "m/s") for axis in "XYZ"),
    _Quoted("VECTOR_SOURCE", 2),
    40,
    _Quoted("UTC_SBT_TIME", 27),
    _Plain("SAT_BINARY_TIME", signed(0, 11)),
    _Plain("CLOCK_STEP", signed(0, 11), "ps"),
    32,
    _Quoted("LEAP_UTC", 27),
    _Plain("LEAP_SIGN", signed(0, 4)),
    _Plain("LEAP_ERR", "0"),
    40,
    _Plain("PRODUCT_ERR", "0"),
    _Plain("TOT_SIZE", signed(0, 21), "bytes"),
    _Plain("SPH_SIZE", signed(0, 11), "bytes"),
    _Plain("NUM_DSD", signed(0, 11)),
    _Plain("DSD_SIZE", signed(280, 11), "bytes"),
    _Plain("NUM_DATA_SETS", signed(0, 11)),
    40,
)
_MPH_KEYWORDS = {line.keyword for line in _MPH_LINES if not isinstance(line, int)}


def main_header(values: Mapping[str, str]) -> bytes:
    """An MPH. `values` maps a keyword to its text, without quotes or unit.

    Short text is padded with blanks: on the right inside quotes, otherwise on the left.
    """
    if unknown := values.keys() - _MPH_KEYWORDS:
        raise ValueError(f"not MPH keywords: {sorted(unknown)}")
    return "".join(
        spare_line(line)
        if isinstance(line, int)
        else line.line(values.get(line.keyword, line.default))
        for line in _MPH_LINES
    ).encode("latin-1")


def auxiliary_sph(descriptor: str) -> bytes:
    return (quoted_line("SPH_DESCRIPTOR", descriptor, 28) + spare_line(51)).encode("ascii")


def level1b_sph() -> bytes:
    return auxiliary_sph("DORIS_LEVEL_1B_PRODUCT")


def level0_sph(
    descriptor: str,
    start: tuple[float, float] = (0.0, 0.0),
    stop: tuple[float, float] = (0.0, 0.0),
    track: float = 0.0,
    *,
    errors: int = 0,
    missing: int = 0,
    discarded: int = 0,
    corrected: int = 0,
) -> bytes:
    """`start` and `stop` are latitude and longitude in degrees; the keywords count packets."""
    lines = [quoted_line("SPH_DESCRIPTOR", descriptor, 28)]
    for end, (latitude, longitude) in (("START", start), ("STOP", stop)):
        lines.append(plain_line(f"{end}_LAT", signed(round(latitude * 1e6), 11), "10-6degN"))
        lines.append(plain_line(f"{end}_LONG", signed(round(longitude * 1e6), 11), "10-6degE"))
    lines += [plain_line("SAT_TRACK", exponential(track), "deg"), spare_line(50)]

    tallies = (
        ("ISP_ERRORS_SIGNIFICANT", "NUM_ERROR_ISPS", "ERROR_ISPS_THRESH", errors),
        ("MISSING_ISPS_SIGNIFICANT", "NUM_MISSING_ISPS", "MISSING_ISPS_THRESH", missing),
        ("ISP_DISCARDED_SIGNIFICANT", "NUM_DISCARDED_ISPS", "DISCARDED_ISPS_THRESH", discarded),
        ("RS_SIGNIFICANT", "NUM_RS_ISPS", "RS_THRESH", corrected),
    )
    # Every threshold is zero, so any count above zero is significant.
    lines += [plain_line(flag, "1" if count else "0") for flag, _, _, count in tallies]
    lines.append(spare_line(50))
    for _, counter, threshold, count in tallies:
        lines.append(plain_line(counter, signed(count, 11)))
        lines.append(plain_line(threshold, exponential(0.0), "%"))
    lines += [
        spare_line(100),
        quoted_line("TX_RX_POLAR", "", 5),
        quoted_line("SWATH", "", 3),
        spare_line(41),
    ]
    return "".join(lines).encode("ascii")
