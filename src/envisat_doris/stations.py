"""Gives each Doppler observation its beacon's position and antenna heights."""

import numpy as np
from numpy.typing import NDArray

from .errors import counted, quoted, warn
from .product import Product
from .references import Finder
from .source import Inputs
from .table import Column, Table
from .times import Mask, Times

JULIAN_YEAR = np.timedelta64(31_557_600, "s")
METRES_PER_YEAR = {"mm year-1": 1e-3}
# The epoch of the configuration's days is inferred. With any other, its dates fall outside.
PLAUSIBLE_EPOCHS = (np.datetime64("1980-01-01"), np.datetime64("2040-01-01"))
CHANNELS = {"2ghz": "2 GHz", "400mhz": "400 MHz"}


def with_stations(product: Product, search: Inputs = ()) -> Table:
    """The observations of a Level 1B product, with five more columns.

    `station_x`, `station_y` and `station_z` come from the DOR_CON_AX file that the product
    refers to; `phase_center_height_2ghz` and `phase_center_height_400mhz` from its DOR_INS_AX
    file. Those are sought as `Product.resolve` does.
    """
    observations = product["observations"]
    finder = Finder(search)
    stations = finder.resolve(product, "DOR_CONFIGURATION_DATA")["stations"]
    instrument = finder.resolve(product, "DOR_CHARACTERIZATION_DATA")["characterization"]

    codes, times = observations["station"], observations["time"]
    positions = np.full((3, len(codes)), np.nan)
    heights = np.full((len(CHANNELS), len(codes)), np.nan)
    known_codes = np.strings.upper(stations["station"])
    for code in np.unique(codes).tolist():
        rows = np.flatnonzero(codes == code)
        records = np.flatnonzero(known_codes == code.upper())
        if not (code and len(records)):
            _warn(product, code, len(rows), "is not in the configuration file", "station values")
            continue
        positions[:, rows] = _positions(stations, records, times[rows])
        if lacking := np.count_nonzero(np.isnan(positions[:, rows]).any(axis=0)):
            why = "has no complete, plausibly dated record in force"
            _warn(product, code, int(lacking), why, "position")
        heights[:, rows] = _heights(instrument, code)[:, None]
        if np.isnan(heights[:, rows[0]]).any():
            _warn(product, code, len(rows), "has no known antenna type (A or B)", "heights")

    columns = {name: observations.column(name) for name in observations}
    for axis, values in zip("xyz", positions, strict=True):
        doc = f"Earth-fixed {axis} of the beacon's reference point, at the observation's time."
        columns[f"station_{axis}"] = Column(values, stations.units[axis], doc)
    for (channel, label), values in zip(CHANNELS.items(), heights, strict=True):
        doc = f"Height of the beacon's {label} phase centre above its reference point."
        unit = instrument.units[f"beacon_a_height_{channel}"]
        columns[f"phase_center_height_{channel}"] = Column(values, unit, doc)
    return Table(observations.name, columns, observations.headers)


def _positions(stations: Table, records: NDArray[np.intp], times: Times) -> NDArray[np.float64]:
    """At each time, the latest record that has started, moved by its velocity."""
    starts = stations["start_time"][records]
    if np.isnat(starts).any():
        return np.full((3, len(times)), np.nan)
    order = np.argsort(starts, kind="stable")
    latest = np.searchsorted(starts[order], times, side="right") - 1
    in_force = records[order][latest]
    epochs = stations["reference_time"][in_force]
    usable: Mask = (latest >= 0) & (epochs >= PLAUSIBLE_EPOCHS[0]) & (epochs < PLAUSIBLE_EPOCHS[1])
    years = np.where(usable, (times - epochs) / JULIAN_YEAR, np.nan)
    to_metres = METRES_PER_YEAR[stations.units["vx"] or ""]
    return np.array(
        [stations[a][in_force] + stations[f"v{a}"][in_force] * to_metres * years for a in "xyz"]
    )


def _heights(instrument: Table, code: str) -> NDArray[np.float64]:
    names = [f"beacon_{code[-1].lower()}_height_{channel}" for channel in CHANNELS]
    known = len(instrument) == 1 and names[0] in instrument
    return np.array([instrument[name][0] if known else np.nan for name in names])


def _warn(product: Product, code: str, count: int, why: str, what: str) -> None:
    warn(
        f"station {quoted(code)} {why}: no {what} for {counted(count, 'observation')}",
        file=product.source,
    )
