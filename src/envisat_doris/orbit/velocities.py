"""Finds the velocities that the positions prove wrong."""

import numpy as np

from .closure import WINDOW, Closure
from .records import Floats, Indices

# Producers have lost the minus sign of values whose whole part is zero.
_SIGN_AT_RISK_BELOW = 1.0
# What the positions of real files leave uncertain, in m/s. A run's end is seen from one side.
_NOISE, _NOISE_AT_AN_END = 0.6e-4, 3e-4


def wrong_velocities(closure: Closure, velocities: Floats) -> list[tuple[int, int, float]]:
    """The index, axis and right value of each component that alone explains its misfits."""
    misfit = np.abs(closure.misfits) > closure.tolerance / 2
    suspect = (velocities > 0) & (velocities < _SIGN_AT_RISK_BELOW)
    suspect[1:] |= misfit
    suspect[:-1] |= misfit
    indices, axes = np.nonzero(suspect)
    if not len(indices):
        return []

    # At a window's edge a manoeuvre looks the same, so only a run's own ends are tried there.
    values, doubts = np.zeros(len(indices)), np.full(len(indices), np.inf)
    for place in (2, 3, 1, 4):
        windows = np.clip(indices - place, 0, closure.window_count - 1)
        value, doubt = _trial(closure, velocities[indices, axes], indices, axes, windows)
        better = np.isinf(doubts) & np.isfinite(doubt)
        values[better], doubts[better] = value[better], doubt[better]

    # Neighbours share their misfits, so the best explanation rules out the others.
    found = []
    explained = np.zeros(velocities.shape, bool)
    for best in np.argsort(doubts, kind="stable")[: np.isfinite(doubts).sum()]:
        index, axis = int(indices[best]), int(axes[best])
        if not explained[index, axis]:
            explained[max(0, index - WINDOW // 2) : index + WINDOW // 2 + 1, axis] = True
            found.append((index, axis, float(values[best])))
    return found


def _trial(
    closure: Closure,
    written: Floats,
    indices: Indices,
    axes: Indices,
    windows: Indices,
) -> tuple[Floats, Floats]:
    """The values that fit `windows`, and the share of misfit that they leave; inf if unproved."""
    misfits = closure.by_window[windows, :, axes]
    places = indices - windows
    weights = closure.weights[windows, :, places]
    edge_distances = np.minimum(places, WINDOW - 1 - places)

    def left_by(change: Floats) -> Floats:
        return np.asarray(np.abs(misfits - weights * change[:, None]).max(axis=1))

    change = (misfits * weights).sum(axis=1) / (weights * weights).sum(axis=1)
    before, after = np.abs(misfits).max(axis=1), left_by(change)
    after_turning = left_by(-2 * written)
    noise = np.where(edge_distances == 0, _NOISE_AT_AN_END, _NOISE) * closure.coarseness
    fits_turned = np.abs(2 * written + change) < np.minimum(np.abs(change), 5 * noise)
    is_turned = (np.abs(written) > noise) & (
        (fits_turned & (after_turning < closure.tolerance / 2))
        # A turned sign is so exact a guess that it holds even amid a manoeuvre's misfits.
        | ((after_turning < before / 10) & (after_turning < after * 3))
    )
    # A manoeuvre's start can be fitted so too, the better the nearer a window's edge it lies.
    closeness = np.where(edge_distances < 2, 200, 25)
    is_wrong = (before > closure.tolerance) & (
        after < np.minimum(closure.tolerance / 2, before / closeness)
    )
    doubt = np.where(is_turned | is_wrong, after / np.maximum(before, 1e-9), np.inf)
    return np.where(is_turned, -written, written + change), doubt
