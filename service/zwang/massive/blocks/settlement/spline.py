"""Lines and curves through the values at some stations. NumPy and SciPy load only when a trough is fitted."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cache
from math import copysign, exp, hypot, log, sqrt
from typing import TYPE_CHECKING, Any

from msgspec import Struct

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from scipy.interpolate import BSpline

    Array = NDArray[Any]

_LEAST_FOR_SCIPY = 5
_FEW = 50
_TOLERANCE = 0.1  # of the check below, which errs some fifty times as much as the curvature
_DIGITS = 9
_THROUGH_THE_POINTS, _STRAIGHT = -60.0, 15.0


class Polyline(Struct, frozen=True):
    """Values joined by straight lines. The stations rise, and the first and last piece go on past the ends."""

    stations: Sequence[float]
    values: Sequence[float]

    def piece(self, station: float) -> tuple[int, float]:
        """The index at which the station's piece begins, and how far along that piece it lies, from 0 to 1."""
        index = bisect_right(self.stations, station, 1, len(self.stations) - 1) - 1
        return index, (station - self.stations[index]) / (self.stations[index + 1] - self.stations[index])

    def at(self, station: float) -> float:
        index, share = self.piece(station)
        return (1 - share) * self.values[index] + share * self.values[index + 1]

    def between(self, start: float, end: float) -> list[tuple[float, float]]:
        """Both ends and every corner between them, as station and value."""
        inner = range(bisect_right(self.stations, start), bisect_right(self.stations, end))
        corners = [(self.stations[index], self.values[index]) for index in inner]
        return [(start, self.at(start)), *corners, (end, self.at(end))]


class Spline(Struct, frozen=True):
    values: Sequence[float]
    second_derivative: Polyline

    def at(self, station: float) -> float:
        stations, second = self.second_derivative.stations, self.second_derivative.values
        index, b = self.second_derivative.piece(station)
        a, step = 1 - b, stations[index + 1] - stations[index]
        bulge = (a**3 - a) * second[index] + (b**3 - b) * second[index + 1]
        return a * self.values[index] + b * self.values[index + 1] + bulge * step**2 / 6


def smoothing_spline(stations: Sequence[float], values: Sequence[float], rms_residual: float) -> Spline | None:
    """The natural cubic spline with the least ∫s″² whose residual is at most this (Reinsch, 1967). The stations rise.

    None if SciPy loses its digits, as on ten points that lie a hundred-thousandth of the length apart.
    """
    import numpy as np
    from scipy.interpolate import CubicSpline, make_smoothing_spline

    length = stations[-1] - stations[0]
    x, allowed = (np.array(stations) - stations[0]) / length, rms_residual * sqrt(len(stations))
    centred = x - x.mean()
    line = np.mean(values) + centred * (centred @ values) / (centred @ centred)
    y = values - line
    if hypot(*y) <= allowed:
        return Spline(line.tolist(), Polyline(stations, [0.0] * len(x)))

    start = -3 * log(len(x))
    if len(x) <= _FEW:
        residuals = _residuals_by_weight(x, y)
        start = _where_one(lambda weight: hypot(*residuals(weight).tolist()) / allowed, start)

    @cache
    def fitted(log_weight: float) -> "BSpline | CubicSpline":
        if len(x) < _LEAST_FOR_SCIPY:
            return CubicSpline(x, y - residuals(log_weight), bc_type="natural")
        return make_smoothing_spline(x, y, lam=exp(log_weight))

    weight = _where_one(lambda weight: hypot(*(y - fitted(weight)(x))) / allowed, start)
    on_curve, second = fitted(weight)(x), fitted(weight)(x, 2)
    # As in a beam, λ·s″ is the bending moment of the residuals.
    moments = np.cumsum(np.cumsum(y - on_curve)[:-1] * np.diff(x))
    if abs(moments / exp(weight) - second[1:]).max() > _TOLERANCE * abs(second).max():
        return None
    return Spline((line + on_curve).tolist(), Polyline(stations, [0.0, *(second[1:-1] / length**2).tolist(), 0.0]))


def _residuals_by_weight(x: "Array", y: "Array") -> Callable[[float], "Array"]:
    """In closed form, since each residual is λ times the jump of s‴ at its point."""
    import numpy as np
    from scipy.interpolate import CubicSpline

    third = 6 * CubicSpline(x, np.eye(len(x)), bc_type="natural").c[0]
    stiffness, modes = np.linalg.eigh(np.diff(third, axis=0, prepend=0, append=0))
    stiffness, shapes = abs(stiffness[2:]), modes[:, 2:] * (y @ modes[:, 2:])
    return lambda log_weight: shapes @ (stiffness / (stiffness + exp(-log_weight)))


def _where_one(rising: Callable[[float], float], start: float) -> float:
    """The logarithm of the weight λ of smoothness at which this is 1, or else the nearest end of its range."""
    from scipy.optimize import brentq

    def excess(log_weight: float) -> float:
        return round(rising(log_weight) - 1, _DIGITS)

    if not (first := excess(start)):
        return start
    step = -copysign(2.0, first)
    while excess(start + step) * first > 0:
        if not _THROUGH_THE_POINTS < (start := start + step) < _STRAIGHT:
            return start
    return brentq(excess, start, start + step)
