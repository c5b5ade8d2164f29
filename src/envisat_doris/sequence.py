"""Breaks in the sequence count of Level 0 packets."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .layouts import RECORDS
from .table import Table
from .times import Mask

_COUNTS = 1 << (RECORDS["doppler_packet"].fields["sequence_count"].bits or 0)


class Steps(NamedTuple):
    """From each packet to the next."""

    skipped: NDArray[np.int_]
    goes_back: Mask


def sequence_steps(packets: Table) -> Steps:
    """The count wraps, so a step of more than half its range is taken for a step back."""
    skipped = (np.diff(packets["sequence_count"].astype(int)) - 1) % _COUNTS
    return Steps(skipped, skipped >= _COUNTS // 2)
