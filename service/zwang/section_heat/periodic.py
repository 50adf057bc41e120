"""Heat flow under air that swings harmonically. One complex solve gives all times: (K + iωC)·T = load."""

from math import pi

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from zwang.section_heat.network import AIRS, Network


def swing_of(network: Network, period_h: float) -> NDArray[np.complex128]:
    """The state while all air follows cos(ωt). At time t it is the real part of this times exp(iωt)."""
    inflow, air = network.inflow(), np.ones(AIRS, complex)
    storage = sparse.diags_array(2j * pi / period_h * network.capacities)
    matrix = sparse.csc_array(storage - inflow[:, : network.size])
    factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return np.concatenate([factors.solve(inflow[:, network.size :] @ air), air])
