"""The yearly swing of temperature in a section and its ground. Importing this loads NumPy and SciPy."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import NDArray

from zwang.massive.gradient.equations import YEAR_DAYS
from zwang.massive.gradient.schema import MOST_CELLS
from zwang.section_heat.grid import Grading, grid_of
from zwang.section_heat.network import AIRS, Network, network_of
from zwang.section_heat.periodic import swing_of
from zwang.section_heat.shapes import SIDES, TOP, Tile, around
from zwang.section_heat.surfaces import Patch, patch_of

FINEST_M = 0.08
GROWTH = 1.2
FEWEST_CELLS_UPWARDS = 40


@dataclass(frozen=True)
class YearlySwing:
    """Complex amplitudes, for surfaces that swing by 1 K."""

    network: Network
    state: NDArray[np.complex128]
    centroid_m: float
    slope_per_m: complex
    """Of the straight line over the height that fits the concrete's temperatures best."""

    def patches(self, amplitude_k: float, phase: float) -> list[Patch]:
        """The departure from the yearly mean, `phase` radians after the surfaces' warmest day."""
        state = amplitude_k * (self.state * np.exp(1j * phase)).real
        return [patch_of(self.network, state, tile) for tile in range(self.network.tile_count)]


def yearly_swing(concrete: Sequence[Tile], ground: Sequence[Tile], refinement: int) -> YearlySwing:
    whole = around(tile.rect for tile in concrete)
    grading = Grading(min(FINEST_M, whole.height / FEWEST_CELLS_UPWARDS), GROWTH, refinement)
    grid = grid_of([*concrete, *ground], whole, grading, MOST_CELLS, "/refined" if refinement > 1 else "/structure")
    resistances = np.zeros((len(grid.tiles), len(SIDES), AIRS))
    resistances[len(concrete) :, :TOP] = inf
    network = network_of(grid, resistances)
    state = swing_of(network, 24 * YEAR_DAYS)

    own = slice(grid.starts[len(concrete)])
    _, levels, widths, heights = grid.boxes[:, own]
    areas = widths * heights
    centroid = float(np.average(levels, weights=areas))
    arms = levels - centroid
    return YearlySwing(network, state, centroid, complex(state[own] @ (areas * arms) / (areas @ arms**2)))
