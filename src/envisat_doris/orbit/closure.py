"""Holds each step in position against the integral of the velocities around it.

The two agree to about a centimetre in a sound file. What is left over is the step's misfit. A
wrong position shows in its own steps only, and a wrong velocity in a known pattern around it.
"""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .records import TICKS_PER_SECOND, Floats, Indices, Ticks

WINDOW = 6  # records in the rule of integration


class Closure:
    """The misfits of an unbroken run of at least WINDOW records, in each window of it."""

    def __init__(self, ticks: Ticks, positions: Floats, velocities: Floats) -> None:
        steps = np.diff(ticks) / TICKS_PER_SECOND
        self.step = float(steps.max())
        self.window_count = count = len(ticks) - WINDOW + 1
        weights, top_difference = _rules(steps)
        speeds = sliding_window_view(velocities, WINDOW, axis=0).transpose(0, 2, 1)
        moves = sliding_window_view(np.diff(positions, axis=0), WINDOW - 1, axis=0)
        self.weights = np.broadcast_to(weights, (count, WINDOW - 1, WINDOW))
        self.by_window: Floats = moves.transpose(0, 2, 1) - weights @ speeds  # window, step, axis

        every_step = np.arange(len(steps))
        windows = self.window_around(every_step)
        self.misfits: Floats = self.by_window[windows, every_step - windows]
        self.sizes: Floats = np.linalg.norm(self.misfits, axis=1)
        # How far the velocities around each step are from a smooth curve, in m/s.
        bends = np.linalg.norm((top_difference @ speeds)[:, 0], axis=1)
        self.unevenness: Floats = greatest_nearby(bends, 2)[windows]
        # The change of velocity within one step that would bend the window around it so.
        is_central = every_step - windows == WINDOW // 2 - 1
        self.kicks: Floats = is_central * bends[windows] / math.comb(WINDOW - 2, WINDOW // 2 - 1)

    def window_around(self, steps: Indices) -> Indices:
        """The windows in which `steps` lie nearest the middle."""
        return np.clip(steps - (WINDOW // 2 - 1), 0, self.window_count - 1)

    @property
    def coarseness(self) -> float:
        """How the rule's own error on real orbits compares with that at one record a minute."""
        return max(1.0, self.step / 60) ** 4

    @property
    def tolerance(self) -> float:
        """Metres of misfit that no sound file reaches."""
        return 0.03 * self.coarseness


def greatest_nearby(values: Floats, reach: int) -> Floats:
    greatest = values.copy()
    for shift in range(1, reach + 1):
        np.maximum(greatest[shift:], values[:-shift], out=greatest[shift:])
        np.maximum(greatest[:-shift], values[shift:], out=greatest[:-shift])
    return greatest


def _rules(steps: Floats) -> tuple[Floats, Floats]:
    """Weights on a window's velocities: for each step's integral, and for their top difference."""
    spacings = sliding_window_view(steps, WINDOW - 1)
    if (steps == steps[0]).all():
        spacings = spacings[:1]
    unit = spacings.mean(axis=1, keepdims=True)
    nodes = np.cumsum(np.insert(spacings / unit, 0, -(WINDOW - 1) / 2, axis=1), axis=1)[..., None]
    powers = np.arange(WINDOW)
    to_polynomial = np.linalg.inv(nodes**powers)
    integrals = np.diff(nodes ** (powers + 1) / (powers + 1), axis=1) * unit[..., None]
    return integrals @ to_polynomial, to_polynomial[:, -1:] * math.factorial(WINDOW - 1)
