"""The WGS84 ellipsoid. Angles are in degrees."""

import numpy as np

_EQUATORIAL_RADIUS = 6_378_137.0
_FLATTENING = 1 / 298.257223563
_ECCENTRICITY_SQUARED = _FLATTENING * (2 - _FLATTENING)


def _normal_length(latitude_radians: float) -> float:
    return _EQUATORIAL_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude_radians) ** 2)


def east_north_up(latitude: float, longitude: float) -> np.ndarray:
    """The local unit vectors, one a row."""
    lat, lon = np.radians([latitude, longitude])
    east = np.array([-np.sin(lon), np.cos(lon), 0.0])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.array([east, np.cross(up, east), up])


def on_ellipsoid(latitude: float, longitude: float) -> np.ndarray:
    up = east_north_up(latitude, longitude)[2]
    return _normal_length(np.radians(latitude)) * up * [1, 1, 1 - _ECCENTRICITY_SQUARED]


def latitude_longitude(position) -> tuple[float, float]:
    x, y, z = position
    latitude = 0.0
    for _ in range(8):  # each round gains two digits
        lift = _ECCENTRICITY_SQUARED * _normal_length(latitude) * np.sin(latitude)
        latitude = np.arctan2(z + lift, np.hypot(x, y))
    return float(np.degrees(latitude)), float(np.degrees(np.arctan2(y, x)))


def heading(position, velocity) -> float:
    """Clockwise from north."""
    east, north, _ = east_north_up(*latitude_longitude(position)) @ velocity
    return float(np.degrees(np.arctan2(east, north)) % 360)
