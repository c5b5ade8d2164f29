"""The beacon network."""

import numpy as np
from matplotlib.figure import Figure

from ..errors import counted, printable
from ..geodesy import geodetic
from ..table import Table
from .axes import NORMAL_COLOR, add_legend, make_map

_MOST_PLACES_NAMED = 500
_EAST_EDGE = 160


def draw_network(figure: Figure, table: Table) -> None:
    figure.set_size_inches(11, 6.4)
    axes = figure.subplots()
    longitude, latitude, _ = geodetic(table["x"], table["y"], table["z"])
    placed = ~np.isnan(longitude + latitude)
    label = counted(len(np.unique(table["station"][placed])), "beacon")
    if not placed.all():
        label += f"; no position in {counted(int((~placed).sum()), 'record')}"
    axes.plot(longitude, latitude, "^", color=NORMAL_COLOR, label=label, clip_on=False)

    # A site may have had several beacons, and a beacon several records: they share one label.
    places: dict[tuple[int, int], list[int]] = {}
    for row in np.flatnonzero(placed).tolist():
        places.setdefault((round(longitude[row]), round(latitude[row])), []).append(row)
    for rows in places.values() if len(places) <= _MOST_PLACES_NAMED else ():
        is_at_edge = longitude[rows[0]] > _EAST_EDGE
        axes.annotate(
            printable(" ".join(np.unique(table["station"][rows]).tolist())),
            (longitude[rows[0]], latitude[rows[0]]),
            xytext=(-5 if is_at_edge else 5, 2),
            textcoords="offset points",
            horizontalalignment="right" if is_at_edge else "left",
            fontsize=8,
            in_layout=False,
        )
    make_map(axes)
    add_legend(figure, axes)
