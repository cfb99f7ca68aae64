"""The types of the arrays that kernels take. All are contiguous, and have one dimension unless a 2 says otherwise."""

from __future__ import annotations

from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Integers = NDArray[np.int64]
Indices = NDArray[np.uint32]
Residues = NDArray[np.uint32]
Words = NDArray[np.uint64]
IntegerTable = Annotated[NDArray[np.int64], 2]
Floats = NDArray[np.float64]
DigitTable = Annotated[NDArray[np.uint16], 2]
IndexTable = Annotated[NDArray[np.uint32], 2]
ResidueTable = Annotated[NDArray[np.uint32], 2]
WordTable = Annotated[NDArray[np.uint64], 2]


def with_room(array: Array, length: int, used: int) -> Array:
    """This array if it is long enough, or else one at least twice as long with the same first `used` entries."""
    if length <= len(array):
        return array
    longer = np.empty((max(length, 2 * len(array)), *array.shape[1:]), array.dtype)
    longer[:used] = array[:used]
    return longer


def starts_of(lengths: Array) -> Integers:
    """Where pieces of these lengths begin if they are laid end to end, and where the last one ends."""
    starts = np.zeros(len(lengths) + 1, np.int64)
    np.cumsum(lengths, out=starts[1:])
    return starts


class Growing:
    """An array that is extended at its end, in amortised linear time. `array` is a view of what it holds."""

    def __init__(self, first: Array) -> None:
        self._storage = self.array = first

    def extend(self, more: Array) -> None:
        used = len(self.array)
        self._storage = with_room(self._storage, used + len(more), used)
        self.array = self._storage[: used + len(more)]
        self.array[used:] = more
