"""Solves a long tridiagonal system that is symmetric and diagonally dominant.

LAPACK takes the equations one by one, and each waits for the last. So the vectors are folded, to run down one short
column after the other. All rows but the top one are eliminated, each for all columns at once. That leaves LAPACK a much
shorter system of the same kind (the partition method).
"""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dpttrf, dpttrs

from zwang.section_heat.grid import Array

Entry = TypeVar("Entry", bound=np.generic)

# With shorter rows, further calls of NumPy cost more than they save.
_SHORTEST_ROW = 5000


def folded(vector: NDArray[Entry], filler: float) -> NDArray[Entry]:
    """The last row is filler, and stands for the top of the next column."""
    rows = max(len(vector) // _SHORTEST_ROW, 2)
    columns = np.pad(vector, (0, -len(vector) % rows), constant_values=filler).reshape(-1, rows)
    return np.ascontiguousarray(np.pad(columns.T, ((0, 1), (0, 0)), constant_values=filler))


class Tridiagonal:
    """Takes folded vectors, and overwrites them. `beside` joins each entry to the next, and is 0 at the end."""

    def __init__(self, diagonal: Array, beside: Array) -> None:
        diagonal[-1] = 0
        own, joints = list(diagonal), list(beside)
        self._eliminated = []
        to_top = joints[0]
        for row in range(1, len(own) - 1):
            of_top, of_next = to_top / own[row], joints[row] / own[row]
            own[0] -= of_top * to_top
            own[row + 1] -= of_next * joints[row]
            to_top *= -of_next
            self._eliminated.append((row, own[row], of_top, of_next))
        self._factors = dpttrf(_top_of(diagonal), beside[0, :-1], True, True)[:2]

    def solve(self, right: Array) -> Array:
        right[-1] = 0
        rows = list(right)
        for row, _, of_top, of_next in self._eliminated:
            rows[0] -= of_top * rows[row]
            rows[row + 1] -= of_next * rows[row]
        right[0] = dpttrs(*self._factors, _top_of(right), True)[0]
        right[-1, :-1] = right[0, 1:]
        for row, own, of_top, of_next in reversed(self._eliminated):
            rows[row] /= own
            rows[row] -= of_top * rows[0]
            rows[row] -= of_next * rows[row + 1]
        return right


def _top_of(folded_vector: Array) -> Array:
    """The top row, with what the last row has gathered for it."""
    top: Array = folded_vector[0]
    top[1:] += folded_vector[-1, :-1]
    return top
