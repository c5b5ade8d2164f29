"""Keeps the C allocator from giving back memory that the next file needs again."""

import numpy as np


def keep_freed_memory(size: int) -> None:
    """Let glibc reuse blocks up to `size`, which must be under 32 MiB, and keep twice that.

    Until it has freed a block so large, it returns memory to the system after every file and
    faults it in for the next, which takes a quarter of the time. This block is never touched.
    """
    np.empty(size, np.uint8)
