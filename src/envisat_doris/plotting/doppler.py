"""Range rate over time by station, with rejected points marked."""

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure

from ..errors import printable
from ..table import Table
from .axes import add_legend, make_time_axis

_MOST_STATIONS_NAMED = 80
_INCHES_FOR_A_STATION = 0.115
_MANY_REJECTED = 200
_MOST_POINTS_AS_VECTORS = 20_000


def draw_doppler(figure: Figure, table: Table) -> None:
    """The lower panel is the key to the colours: a row for each station, when it was seen."""
    stations, rows = np.unique(table["station"], return_inverse=True)
    key_height = max(1.2, _INCHES_FOR_A_STATION * min(len(stations), _MOST_STATIONS_NAMED))
    figure.set_size_inches(11, 5 + key_height)
    rates, key = figure.subplots(2, sharex=True, height_ratios=[3.6, key_height])

    times, label = table["time"], "Time (UTC)"
    if (np.isnat(times) & ~np.isnat(table["time_tag"])).any():
        times, label = table["time_tag"], "Time tag (not UTC)"
    palette = colormaps["tab10"]
    colors = palette(rows % palette.N)
    rejected = table["edit_flag"] != 0
    kept = ~rejected
    is_dense = len(table) > _MOST_POINTS_AS_VECTORS
    cross_size = 6 if rejected.sum() < _MANY_REJECTED else 3.5
    for axes, values in ((rates, table["range_rate"]), (key, rows)):
        axes.scatter(times[kept], values[kept], 7, colors[kept], linewidths=0, rasterized=is_dense)
        axes.plot(
            times[rejected],
            values[rejected],
            "kx",
            markersize=cross_size,
            markeredgewidth=cross_size / 7,
            rasterized=is_dense,
            zorder=0.9 if axes is key else 2,  # In the key, they would hide the colours.
            label=f"rejected: edit flag not 0 ({rejected.sum():,} of {len(table):,})",
        )

    rates.set_ylabel(f"Range rate ({table.units['range_rate']})")
    key.set(ylabel="Station", ylim=(len(stations) - 0.5, -0.5), yticks=[])
    if len(stations) <= _MOST_STATIONS_NAMED:
        names = [printable(station) or "(blank)" for station in stations.tolist()]
        key.set_yticks(range(len(names)), names, fontsize=7)
        for row, tick_label in enumerate(key.get_yticklabels()):
            tick_label.set_color(palette(row % palette.N))
    make_time_axis(key, times, label)
    add_legend(figure, rates)
