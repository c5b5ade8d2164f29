"""Earth-fixed positions as WGS84 coordinates."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def geodetic(x: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
    """Longitude and latitude in degrees, and height in m; NaN where there is no position."""
    import erfa

    positions = np.column_stack([x, y, z])
    known = np.isfinite(positions).all(axis=1) & positions.any(axis=1)
    result = np.full((3, len(positions)), np.nan)
    with np.errstate(all="ignore"):
        result[:, known] = erfa.gc2gd(erfa.WGS84, positions[known])
    return np.degrees(result[0]), np.degrees(result[1]), result[2]
