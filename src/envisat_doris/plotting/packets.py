"""The packet timeline, with its gaps."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..errors import counted
from ..sequence import sequence_steps
from ..table import Table
from ..times import SECOND
from .axes import NORMAL_COLOR, add_legend, make_time_axis

_USUAL_STEPS_IN_A_PAUSE = 1.5


def draw_packets(figure: Figure, table: Table) -> None:
    figure.set_size_inches(10, 6)
    counts, pauses = figure.subplots(2, sharex=True, height_ratios=[2, 1])
    times, sequence = table["time"], table["sequence_count"].astype(int)
    steps = np.diff(times) / SECOND
    counts.plot(times, sequence, ".", color=NORMAL_COLOR, label="packet")
    pauses.plot(times[1:], steps, ".", color=NORMAL_COLOR)
    if (damaged := table["crc_errors"] > 0).any():
        label = f"CRC error ({counted(int(damaged.sum()), 'packet')})"
        counts.plot(times[damaged], sequence[damaged], "kx", label=label)

    skipped, goes_back = sequence_steps(table)
    is_gap = (skipped > 0) & ~goes_back
    is_pause = steps > _USUAL_STEPS_IN_A_PAUSE * (np.median(steps) if len(steps) else 0)
    missing = counted(int(skipped[is_gap].sum()), "packet")
    for label, color, before in (
        (f"gap in the count ({missing} missing)", "tab:red", is_gap),
        ("count repeats or goes back", "tab:purple", goes_back),
        ("pause with no gap in the count", "tab:orange", is_pause & (skipped == 0)),
    ):
        spans = [(times[row], times[row + 1] - times[row]) for row in np.flatnonzero(before)]
        for axes in (counts, pauses) if spans else ():
            whole_height = axes.get_xaxis_transform()
            axes.broken_barh(
                spans, (0, 1), transform=whole_height, color=color, alpha=0.25, label=label
            )

    counts.set_ylabel("Sequence count")
    counts.yaxis.set_major_locator(MaxNLocator(integer=True))
    pauses.set_ylabel("Interval (s)")
    pauses.set_ylim(1.1 * steps.min(initial=0), 1.1 * steps.max(initial=1))
    make_time_axis(pauses, times)
    add_legend(figure, counts)
