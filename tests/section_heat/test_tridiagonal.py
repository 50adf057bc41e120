"""The folded solver beside SciPy's."""

import numpy as np
import pytest
from scipy.linalg import solve_banded

from zwang.section_heat.tridiagonal import Tridiagonal, folded


@pytest.mark.parametrize("size", [4, 7, 15_000, 15_001, 52_347])
def test_it_solves_as_scipy_does(size):
    random = np.random.default_rng(size)
    beside = np.append(-random.uniform(0, 100, size - 1), 0)
    diagonal = random.uniform(0.1, 1, size) - beside - np.roll(beside, 1)
    right = random.normal(size=size)
    expected = solve_banded((1, 1), [np.roll(beside, 1), diagonal, beside], right)
    solved = Tridiagonal(folded(diagonal, 1), folded(beside, 0)).solve(folded(right, 0))
    np.testing.assert_allclose(solved[:-1].T.ravel()[:size], expected, atol=1e-11)
