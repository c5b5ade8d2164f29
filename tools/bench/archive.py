"""A synthetic archive of the mission's size."""

from pathlib import Path

import numpy as np

from tests import synthetic

MISSION_DAYS = 3610
FIRST_DAY = np.datetime64("2002-04-10")


def mission_orbits(scratch: Path) -> Path:
    """A folder of daily precise orbits, 750 MB, built once in `scratch`."""
    folder = scratch / "mission"
    if not folder.exists():
        draft = scratch / "mission.part"
        draft.mkdir(parents=True, exist_ok=True)
        for day in FIRST_DAY + np.arange(MISSION_DAYS):
            synthetic.write(draft, synthetic.daily_orbit_product(day))
        draft.rename(folder)
    return folder
