"""Ground track and height, with flagged stretches marked."""

import itertools
from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure

from ..errors import counted
from ..geodesy import Floats, geodetic
from ..orbit.trajectory import ADJUSTED
from ..table import Table
from ..times import Mask
from .axes import NORMAL_COLOR, add_legend, make_map, make_time_axis

# Beyond this, a straight line is nothing like the satellite's path.
_LONGEST_STEP = np.timedelta64(5, "m")
_LEAST_HEIGHT_RANGE = 1  # km
_FLAG_COLORS = ("tab:red", "tab:orange", "tab:purple", "tab:green", "tab:brown", "tab:pink")


def draw_orbit(figure: Figure, table: Table) -> None:
    figure.set_size_inches(9, 7.6)
    track, profile = figure.subplots(2, height_ratios=[2.4, 1])
    times = table["time"]
    longitude, latitude, height = geodetic(table["x"], table["y"], table["z"])
    height = height / 1000
    is_step = np.less_equal(np.abs(np.diff(times)), _LONGEST_STEP)
    line = {"color": NORMAL_COLOR, "linewidth": 0.8}
    track.plot(*_track(longitude, latitude, is_step), **line)
    gaps = np.flatnonzero(~is_step) + 1
    profile.plot(np.insert(times, gaps, times[gaps]), np.insert(height, gaps, np.nan), **line)

    alone = ~(np.append(is_step, False) | np.append(False, is_step))
    marks = [(alone, NORMAL_COLOR, "")]
    for (label, rows), color in zip(_flagged(table), itertools.cycle(_FLAG_COLORS)):
        marks.append((rows, color, label))
    for rows, color, label in marks:
        track.plot(longitude[rows], latitude[rows], ".", markersize=4, color=color, label=label)
        profile.plot(times[rows], height[rows], ".", markersize=4, color=color)
    track.plot(longitude[:1], latitude[:1], "ko", fillstyle="none", label="first record")

    make_map(track)
    make_time_axis(profile, times)
    profile.set_ylabel("Height above WGS84 (km)")
    low, high = profile.get_ylim()
    if high - low < _LEAST_HEIGHT_RANGE:
        profile.set_ylim(low - _LEAST_HEIGHT_RANGE, high + _LEAST_HEIGHT_RANGE)
    add_legend(figure, track)


def _track(longitude: Floats, latitude: Floats, is_step: Mask) -> tuple[Floats, Floats]:
    """A step across the date line is drawn twice, running off each edge of the map."""
    east, north = longitude[:1].tolist(), latitude[:1].tolist()
    for after in range(1, len(longitude)):
        before = after - 1
        jump = longitude[after] - longitude[before]
        if not is_step[before]:
            east.append(np.nan)
            north.append(np.nan)
        elif abs(jump) > 180:
            turn = np.copysign(360, jump)
            east += [longitude[after] - turn, np.nan, longitude[before] + turn]
            north += [latitude[after], np.nan, latitude[before]]
        east.append(longitude[after])
        north.append(latitude[after])
    return np.array(east), np.array(north)


def _flagged(table: Table) -> Iterator[tuple[str, Mask]]:
    """Each quality but the normal one. Codes with no name share one mark."""
    quality = table.column("quality")
    groups = {
        f"quality {code}, {name.replace('_', ' ')}": quality.values == code
        for code, name in quality.codes.items()
        if name != ADJUSTED
    }
    groups["quality blank or unknown"] = ~np.isin(quality.values, list(quality.codes))
    for label, rows in groups.items():
        if rows.any():
            yield f"{label} ({counted(int(rows.sum()), 'record')})", rows
