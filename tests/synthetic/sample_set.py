"""The products in `samples/`, the edge cases, and the values that go into them."""

from dataclasses import replace
from pathlib import Path

from .characterization import characterization_product
from .configuration import configuration_product
from .doppler import doppler_product
from .framing import SPARE, product_name
from .level0 import PacketStream, level0_product
from .orbit import orbit_epochs, orbit_product
from .orbit_model import PERIOD, ascending_node, orbit_number
from .scene import scene_product
from .times import tai_to_utc
from .tracking import observe

SAMPLES_DIRECTORY = Path(__file__).resolve().parents[2] / "samples"

OBSERVATIONS = tuple(observe("2008-03-02T00:00:00", "2008-03-02T03:00:00"))
PACKET_STREAMS = {
    "DOR_DOP_0P": PacketStream("DOR_DOP_0P"),
    "DOR_NAV_0P": PacketStream("DOR_NAV_0P"),
}

_ORBIT_START = "2008-03-01T23:30:27"  # a whole minute of TAI
_ORBIT_COUNT = 241
_FIRST_NODE = tai_to_utc(ascending_node(orbit_number("2008-03-02")))

# Keywords of `orbit_product`. The lesser orbits are moved by about their real error.
ORBITS = {
    "DOR_VOR_AX": {"start": _ORBIT_START, "count": _ORBIT_COUNT, "step": 60.0},
    "DOR_POR_AX": {
        "start": _ORBIT_START,
        "count": _ORBIT_COUNT,
        "step": 60.0,
        "offset": (0.12, -0.04, 0.03),
        "quality": (3,) * 90 + (4,) * 11 + (3,) * 100 + (6,) * 40,
    },
    "AUX_FRO_AX": {
        "start": _ORBIT_START,
        "count": _ORBIT_COUNT,
        "step": 60.0,
        "offset": (-2.0, 2.0, 1.0),
        "proc_time": "2008-03-02T10:00:00",
    },
    "AUX_FPO_AX": {"start": _FIRST_NODE, "count": 4, "step": PERIOD},
}
ORBIT_EPOCHS = {  # TAI
    kind: orbit_epochs(values["start"], values["count"], values["step"])
    for kind, values in ORBITS.items()
}


def _doppler_references(products: dict[str, bytes]) -> dict[str, str]:
    return {
        "configuration": product_name(products["DOR_CON_AX"]),
        "characterization": product_name(products["DOR_INS_AX"]),
    }


def sample_products() -> dict[str, bytes]:
    """One product of each kind, by product id."""
    products = {kind: orbit_product(kind, **values) for kind, values in ORBITS.items()}
    products["DOR_CON_AX"] = configuration_product()
    products["DOR_INS_AX"] = characterization_product()
    products["DOR_DOP_1P"] = doppler_product(OBSERVATIONS, **_doppler_references(products))
    for kind, stream in PACKET_STREAMS.items():
        products[kind] = level0_product(stream, orbit=product_name(products["AUX_FPO_AX"]))
    return products


def edge_case_products() -> dict[str, bytes]:
    """Unusual products that a reader should accept, by case. Their references name samples."""
    samples = sample_products()
    references = _doppler_references(samples)
    unknown_flag = [replace(OBSERVATIONS[0], edit_flag=7), *OBSERVATIONS[1:]]
    return {
        "doppler_ut_and_lf": doppler_product(OBSERVATIONS, ending="ut+lf", counter=2, **references),
        "doppler_lf": doppler_product(OBSERVATIONS, ending="lf", counter=3, **references),
        "spare_and_blank_numbers": doppler_product(
            OBSERVATIONS,
            arrange=lambda entries: [entries[1], SPARE, entries[0], entries[2]],
            numbers="blank",
            counter=4,
            **references,
        ),
        "unknown_edit_flag": doppler_product(unknown_flag, counter=5, **references),
        "unknown_quality": orbit_product(
            start=_ORBIT_START, count=20, quality=[3] * 5 + [42] + [3] * 14, stage="T"
        ),
        "scene": scene_product(product_name(samples["DOR_VOR_AX"])),
    }


def sample_path(kind: str) -> Path:
    """The committed sample with this product id."""
    (path,) = SAMPLES_DIRECTORY.glob(f"{kind}*")
    return path


def write(directory: Path | str, content: bytes) -> Path:
    """Save a product under its own name."""
    path = Path(directory, product_name(content))
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path
