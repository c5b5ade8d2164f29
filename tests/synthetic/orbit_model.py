"""An analytic sun-synchronous orbit like Envisat's. It keeps the 35-day repeat for every date."""

import numpy as np

from .times import instants

ORBITS_PER_CYCLE = 501
_DAY_US = 86_400_000_000
_CYCLE_US = 35 * _DAY_US
PERIOD = _CYCLE_US / ORBITS_PER_CYCLE / 1e6  # s, node to node

# The first orbit of a cycle crosses the equator northwards near Greenwich at 22:00 local time.
_ANCHOR_TAI = np.datetime64("2009-05-11T22:00:00", "us")
_ANCHOR_ORBIT = 37630
_ANCHOR_CYCLE = 79

_INCLINATION = np.radians(98.55)
_MEAN_RADIUS = 7_163_850.0  # m
_ECCENTRICITY = 0.00114  # the perigee is frozen over the north
_OBLATENESS_SWING = 1_550.0  # m of radius, twice an orbit
_MEAN_MOTION = 2 * np.pi / PERIOD
_NODE_RATE = -2 * np.pi / 86_400  # the plane follows the Sun, so it turns once a solar day


def _elapsed_us(tai):
    return (instants(tai) - _ANCHOR_TAI).astype("int64")


def state(tai):
    """Earth-fixed position (m) and its exact derivative (m/s), each of shape `tai.shape + (3,)`."""
    elapsed = _elapsed_us(tai)
    # Whole turns are dropped in integers: years of float seconds would blur the last 0.1 mm.
    phase = 2 * np.pi * (elapsed * ORBITS_PER_CYCLE % _CYCLE_US / _CYCLE_US)
    node = _NODE_RATE * (elapsed % _DAY_US / 1e6)

    swing = _MEAN_RADIUS * _ECCENTRICITY
    radius = _MEAN_RADIUS - swing * np.sin(phase) + _OBLATENESS_SWING * np.cos(2 * phase)
    climb = -_MEAN_MOTION * (swing * np.cos(phase) + 2 * _OBLATENESS_SWING * np.sin(2 * phase))
    angle = phase + 2 * _ECCENTRICITY * (1 - np.cos(phase))  # from the ascending node
    angle_rate = _MEAN_MOTION * (1 + 2 * _ECCENTRICITY * np.sin(phase))

    def earth_fixed(towards_node, across):
        level = across * np.cos(_INCLINATION)
        x = towards_node * np.cos(node) - level * np.sin(node)
        y = towards_node * np.sin(node) + level * np.cos(node)
        return np.stack([x, y, across * np.sin(_INCLINATION)], axis=-1)

    position = earth_fixed(radius * np.cos(angle), radius * np.sin(angle))
    in_plane_velocity = earth_fixed(
        climb * np.cos(angle) - radius * angle_rate * np.sin(angle),
        climb * np.sin(angle) + radius * angle_rate * np.cos(angle),
    )
    return position, in_plane_velocity + np.cross([0.0, 0.0, _NODE_RATE], position)


def orbit_number(tai):
    return _ANCHOR_ORBIT + _elapsed_us(tai) * ORBITS_PER_CYCLE // _CYCLE_US


def ascending_node(orbit: int) -> np.datetime64:
    """The first microsecond of an orbit, in TAI."""
    before_anchor = (_ANCHOR_ORBIT - int(orbit)) * _CYCLE_US // ORBITS_PER_CYCLE
    return _ANCHOR_TAI - np.timedelta64(before_anchor, "us")


def cycle_and_relative_orbit(orbit: int) -> tuple[int, int]:
    cycles, orbits = divmod(orbit - _ANCHOR_ORBIT, ORBITS_PER_CYCLE)
    return _ANCHOR_CYCLE + cycles, orbits + 1
