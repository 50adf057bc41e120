"""The heat-flow solver against SciPy's BDF, mix selection, and how time grows with duration and log length."""

from collections.abc import Iterator

import msgspec
import numpy as np
from scipy.integrate import solve_ivp

from benchmarks.harness import Figure, seconds_in_turns
from tests.hardening import examples
from tests.hardening.examples import MIX_SELECTION
from zwang.core.decoding import convert
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening.arrays import maturity_rates
from zwang.hardening.concrete import concrete_of
from zwang.hardening.faces import side_of
from zwang.hardening.mixes.calorimetry import evaluate_calorimetry
from zwang.hardening.schema.calorimetry import CalorimetryRequest
from zwang.hardening.schema.simulation import SimulationRequest
from zwang.hardening.simulation import simulate
from zwang.hardening.solver.grid import PlaneMember, grid_of
from zwang.hardening.solver.heat_flow import air_conductances, conduction_matrix, solve, start_temperatures
from zwang.tunnel.schema.selection import MixSelectionRequest
from zwang.tunnel.selection import select_mix

LINING = convert(SimulationRequest, examples.LINING_SIMULATION)
HALF_HOURS = np.arange(0, 72.25, 0.5)
TOLERANCES = 10 ** np.arange(-2, -8, -0.25)


def measure() -> Iterator[Figure]:
    for part in (against_bdf, mix_selection, growth):
        yield from part()


def against_bdf() -> Iterator[Figure]:
    """BDF gets the same grid and look-up, its quickest Jacobian, and the loosest tolerance that is as accurate."""
    sides = (side_of(face, "", 72, UNRECORDED) for face in (LINING.inner_face, LINING.outer_face))
    member = PlaneMember(LINING.thickness_m, concrete_of(LINING.mix, "", UNRECORDED), *sides)
    exact = by_bdf(member, 1e-10, "exact")
    history = solve(member, [LINING.fresh_concrete_c], 72)
    ours = [np.interp(HALF_HOURS, history.times_h, node) for node in history.temperatures_c[:, :, 0].T]
    error = np.abs(np.transpose(ours) - exact).max()
    tolerance = next(tried for tried in TOLERANCES if np.abs(by_bdf(member, tried, "exact") - exact).max() <= error)
    solver, whole, *bdf = seconds_in_turns(
        lambda: solve(member, [LINING.fresh_concrete_c], 72),
        lambda: simulate(LINING, Worksheet()),
        *(lambda kind=kind: by_bdf(member, tolerance, kind) for kind in ("exact", "dense", "sparse")),
        rounds=9,
        calls=5,
    )
    yield Figure("72 h lining: largest error in time stepping, of both solvers at most", error, "K")
    yield Figure("72 h lining: times faster than BDF with a Jacobian written out", bdf[0] / solver, "×", at_least=10)
    yield Figure("72 h lining: times faster than BDF with its own Jacobian", min(bdf[1:]) / solver, "×", at_least=10)
    yield Figure("72 h lining: the whole calculation", 1000 * whole, "ms", at_most=50)


def by_bdf(member: PlaneMember, tolerance: float, jacobian_kind: str) -> np.ndarray:
    """The temperature of every node at every half hour."""
    grid, concrete, curve = grid_of(member, 72, 1), member.concrete, member.concrete.heat_curve
    nodes, own = len(grid.capacities), np.arange(grid.member.start, grid.member.stop)
    ages = nodes + np.arange(len(own))
    to_air = air_conductances(member, 0)
    conduction = -conduction_matrix(grid, to_air) / grid.capacities[:, np.newaxis]
    inflow = to_air[0] * member.inner.air.ambient_c / grid.capacities[0]
    table_c = np.linspace(-20, 100, 1201)
    table = maturity_rates(table_c, concrete.activation_energy, concrete.cold_slope)
    table_slope = np.gradient(table, table_c)

    def hydration(state):
        age = np.maximum(state[nodes:], 1e-6)
        power = (curve.time_constant_h / age) ** curve.shape
        heat_slope = curve.ultimate_rise_k * curve.shape * np.exp(-power) * power / age
        return age, power, heat_slope, np.interp(state[grid.member], table_c, table)

    def slopes(_, state):
        _, _, heat_slope, rate = hydration(state)
        warming = conduction @ state[:nodes]
        warming[0] += inflow
        warming[grid.member] += heat_slope * rate
        return np.concatenate([warming, rate])

    def jacobian(_, state):
        age, power, heat_slope, rate = hydration(state)
        matrix = np.zeros((len(state), len(state)))
        matrix[:nodes, :nodes] = conduction
        matrix[ages, own] = np.interp(state[grid.member], table_c, table_slope)
        matrix[own, own] += heat_slope * matrix[ages, own]
        matrix[own, ages] = rate * heat_slope * (curve.shape * (power - 1) - 1) / age
        return matrix

    start = np.concatenate([start_temperatures(member, grid, [LINING.fresh_concrete_c])[:, 0], np.zeros(len(own))])
    options = {"exact": {"jac": jacobian}, "dense": {}}.get(jacobian_kind)
    if options is None:
        options = {"jac_sparsity": jacobian(0, start + 10) != 0}
    solved = solve_ivp(slopes, (0, 72), start, "BDF", HALF_HOURS, rtol=tolerance, atol=tolerance, **options)
    return solved.y[:nodes].T


def mix_selection() -> Iterator[Figure]:
    mixes = [examples.illustrative_mix(f"mix {index}", 54 - index, 10 + 1.5 * index) for index in range(10)]
    seasons = [{"id": f"season {n}", "fresh_concrete_c": 12 + 3 * n, "ambient_c": 8 + 2.5 * n} for n in range(5)]
    for material in ("steel", "timber"):
        changes = {"mixes": mixes, "seasons": seasons, "formwork_material": material}
        request = convert(MixSelectionRequest, MIX_SELECTION | changes)
        (seconds,) = seconds_in_turns(lambda r=request: msgspec.json.encode(select_mix(r, Worksheet())), rounds=3)
        yield Figure(f"10 mixes × 5 seasons, {material} forms", seconds, "s", at_most=1)


def growth() -> Iterator[Figure]:
    """Ten times the work may take 12 times as long, to leave room for noise."""
    wall = {"thickness_m": 5, "outer_face": examples.LINING_SIMULATION["inner_face"], "output_interval_h": 1}
    walls = [convert(SimulationRequest, examples.LINING_SIMULATION | wall | {"duration_h": h}) for h in (216, 2160)]
    short, long = seconds_in_turns(*(lambda r=request: simulate(r, Worksheet()) for request in walls))
    yield Figure("5 m wall: time for 90 days over time for 9", long / short, "×", at_most=12)
    logs = map(logged_test, (10_000, 100_000))
    short, long = seconds_in_turns(*(lambda r=log: evaluate_calorimetry(r, Worksheet()) for log in logs), rounds=3)
    yield Figure("CSV log: time for 100,000 rows over time for 10,000", long / short, "×", at_most=12)
    yield Figure("CSV log of 100,000 rows", long, "s")


def logged_test(rows: int) -> CalorimetryRequest:
    hours, samples, rooms = np.array([list(reading.values()) for reading in examples.CALORIMETRY["readings"]]).T
    times = np.linspace(0, hours[-1], rows)
    table = zip(3600 * times, np.interp(times, hours, samples), np.interp(times, hours, rooms), strict=True)
    lines = [f"{second:.0f};{sample:.2f};{room:.2f}".replace(".", ",") for second, sample, room in table]
    log = "\r\n".join(["Zeit [s];Probe [°C];Raum [°C]", *lines])
    return convert(CalorimetryRequest, examples.CALORIMETRY | {"readings": None, "log": log})
