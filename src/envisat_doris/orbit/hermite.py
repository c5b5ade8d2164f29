"""Polynomials of degree 7 through the positions and velocities of four records."""

import numpy as np

from .records import TICKS_PER_SECOND, Floats, Indices, Records

RECORDS_USED = 4
_TERMS = 2 * RECORDS_USED
_BLOCK = 4096  # times; their coefficients then stay in the level 2 cache


def stencils(run: range) -> Indices:
    """For each step of a run, the records that it rests on: its own two first."""
    steps = np.arange(run.start, run.stop - 1)
    before = np.where(steps > run.start, steps - 1, steps + 3)
    after = np.where(steps + 2 < run.stop, steps + 2, steps - 2)
    return np.stack([steps, steps + 1, before, after])


def fit(records: Records, stencil: Indices) -> Floats:
    """Coefficients (power, axis, record), in seconds after each record.

    The first two are the record's own values, bit for bit. A record that begins no stencil has
    no others.
    """
    doubled = np.repeat(stencil, 2, axis=0)
    nodes = ((records.ticks[doubled] - records.ticks[stencil[0]]) / TICKS_PER_SECOND)[:, None]
    positions, velocities = (
        values.T[:, stencil].swapaxes(0, 1) for values in (records.positions, records.velocities)
    )
    # Newton's divided differences, in which a doubled node's first difference is its velocity.
    terms = np.empty((_TERMS, *positions.shape[1:]))
    terms[0], terms[1::2] = positions[0], velocities
    terms[2::2] = np.diff(positions, axis=0) / np.diff(nodes[::2], axis=0)
    for order in range(2, _TERMS):
        terms[order:] = np.diff(terms[order - 1 :], axis=0) / (nodes[order:] - nodes[:-order])
    # Multiplied out. The first two nodes are 0, so they change nothing.
    for order in range(_TERMS - 2, 1, -1):
        terms[order:-1] -= nodes[order] * terms[order + 1 :]

    coefficients = np.zeros((_TERMS, 3, len(records.ticks)))
    coefficients[:, :, stencil[0]] = terms
    coefficients[0], coefficients[1] = records.positions.T, records.velocities.T
    return coefficients


def evaluate(coefficients: Floats, indices: Indices, seconds: Floats) -> Floats:
    """Six rows, of position and velocity. No sum spans two times, so none sways another."""
    states = np.empty((6, len(indices)))
    for first in range(0, len(indices), _BLOCK):
        block = slice(first, first + _BLOCK)
        index, elapsed = indices[block], seconds[block]
        position = coefficients[-1].take(index, axis=1)
        velocity = position.copy()
        for power in range(_TERMS - 2, 0, -1):
            position *= elapsed
            position += coefficients[power].take(index, axis=1)
            velocity *= elapsed
            velocity += position
        position *= elapsed
        np.add(position, coefficients[0].take(index, axis=1), out=states[:3, block])
        states[3:, block] = velocity
    return states
