"""One time step of heat flow, by alternating directions (Douglas).

    C·dT/dt = −(K_x + K_y)·T + load + C·dΘ/dt − C·p·(T − T_sink)

Θ is the heat released, as a temperature. The step is that of Crank and Nicolson, with its matrix split into a factor
for the rows and one for the columns. Both are tridiagonal, so a step costs little, and so does a change of its length.
"""

from math import isclose

import numpy as np

from zwang.section_heat.grid import Array, Indices
from zwang.section_heat.network import Network
from zwang.section_heat.shapes import BOTTOM, LEFT, RIGHT, TOP
from zwang.section_heat.tridiagonal import Tridiagonal, folded


class Conduction:
    """Heat flow on a network. A cell may also lose heat to a sink, at the rate p per hour."""

    def __init__(self, network: Network, sink_rates: Array | float = 0.0, sink_c: Array | float = 0.0) -> None:
        self.network = network
        sinks = network.capacities * sink_rates
        self._inflow = network.inflow()
        self._inflow.setdiag(self._inflow.diagonal() - sinks)
        self._sink_load = sinks * sink_c
        self._rows = _Chains(network, network.by_row, LEFT, RIGHT, sinks / 2)
        self._columns = _Chains(network, network.by_column, BOTTOM, TOP, sinks / 2)
        self._rows_to_columns = self._rows.places[self._columns.cells]

    def inflow(self, temperatures_c: Array, air_c: Array) -> Array:
        """Into each cell, in W/m."""
        flows: Array = self._inflow @ np.concatenate([temperatures_c, air_c])
        flows += self._sink_load
        return flows

    def change(self, temperatures_c: Array, mean_air_c: Array, released_k: Array | float, step_h: float) -> Array:
        """How much each cell warms in the step."""
        heat = self.inflow(temperatures_c, mean_air_c)
        heat *= step_h
        heat += self.network.capacities * released_k
        along_rows = self._rows.solve(heat.take(self._rows.cells), step_h)
        heat = along_rows.take(self._rows_to_columns)
        heat *= self._columns.capacities
        return self._columns.solve(heat, step_h).take(self._columns.places)


class _Chains:
    """All rows, or all columns, end to end: one tridiagonal matrix C + K·Δt/2."""

    def __init__(self, network: Network, order: Indices, before: int, after: int, sinks: Array) -> None:
        conductances = network.conductances
        joints = np.where(network.neighbours[after] < network.size, -conductances[after], 0)
        self.capacities = folded(network.capacities[order], 1)
        self._own = folded((conductances[before] + conductances[after] + sinks)[order] / 2, 0)
        self._next = folded(joints[order] / 2, 0)
        self.cells = folded(order, -1)
        """Of each entry. The filler is joined to nothing, so that it may take any cell's value."""
        (filled,) = np.nonzero(self.cells.ravel() >= 0)
        self.places = np.empty_like(order)
        """Of each cell."""
        self.places[self.cells.take(filled)] = filled
        self._step_h = 0.0

    def solve(self, heat: Array, step_h: float) -> Array:
        if not isclose(step_h, self._step_h):
            self._matrix = Tridiagonal(step_h * self._own + self.capacities, step_h * self._next)
            self._step_h = step_h
        return self._matrix.solve(heat)
