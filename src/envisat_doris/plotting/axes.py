"""What the pictures share: a map, a time axis and a legend."""

import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..times import Times

NORMAL_COLOR = "tab:blue"
_DATES_THAT_MATPLOTLIB_TAKES = dates.date2num(np.array(["0001-01-02", "9999-12-30"], "M8[D]"))
_ONE_MINUTE_IN_DAYS = 1 / 1440


def make_map(axes: Axes) -> None:
    axes.set(
        xlim=(-180, 180),
        ylim=(-90, 90),
        xticks=range(-180, 181, 60),
        yticks=range(-90, 91, 30),
        xlabel="Longitude (° east)",
        ylabel="Latitude (° north)",
        aspect="equal",
    )


def make_time_axis(axes: Axes, times: Times, label: str = "Time (UTC)") -> None:
    if np.isnat(times).all():
        axes.set(xlabel=label, xticks=[])
        return
    # matplotlib would give the date of the last tick, which is often the day after the data.
    axes.set_xlabel(f"{label}, from {np.datetime_as_string(np.nanmin(times), 'D')}")
    first, last = dates.date2num([np.nanmin(times), np.nanmax(times)])
    margin = 0.02 * (last - first) or _ONE_MINUTE_IN_DAYS
    axes.set_xlim(*np.clip([first - margin, last + margin], *_DATES_THAT_MATPLOTLIB_TAKES))
    locator = dates.AutoDateLocator()
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator, show_offset=False))


def add_legend(figure: Figure, axes: Axes) -> None:
    """Below the panels, where it hides no data."""
    handles, labels = axes.get_legend_handles_labels()
    if handles:
        figure.legend(handles, labels, loc="outside lower center", ncols=3, frameon=False)
