"""Fits the settlement trough, and warns where its points cannot carry a curvature."""

from itertools import pairwise
from math import ceil, hypot, sqrt

from zwang.core import cite
from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity, formula
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.massive.blocks import wording
from zwang.massive.blocks.schema.settlement import CurvePoint, FittedPoint, FittedTrough
from zwang.massive.blocks.settlement.spline import Polyline, smoothing_spline

# The thresholds are ours.
LEAST_DEPTH_IN_STEPS = 20
_USUAL_STEPS_MM = (10.0, 5.0, 1.0, 0.5, 0.1, 0.01)
_CHANCE = 0.01
_DRAWN_PIECES = 100

_RESIDUAL = Quantity(cite.DECISION, "r", "mm", Text("Rms residual of the curve", "Mittlere Abweichung der Kurve"))
_CLUSTER = Text(
    "So many points lie at almost one station that no curve can be fitted accurately. Keep one of them.",
    "So viele Punkte liegen an fast derselben Station, dass keine Kurve genau bestimmbar ist. Einer davon genügt.",
)


@formula(cite.DECISION, "r_zul", "mm", "Rms error of rounding", "Mittlerer Rundungsfehler")
def rounding_error(*, delta_s: float) -> float:
    """Rounding to steps of Δs spreads the error evenly over one step."""
    return delta_s / sqrt(12)


def fit_trough(given: Polyline, resolution_mm: float, pointer: str, sheet: Worksheet) -> tuple[FittedTrough, Polyline]:
    """The trough, and its curvature per m with sagging positive."""
    sheet.decide(wording.SMOOTHING_SPLINE)
    stations, values = given.stations, given.values
    spline = smoothing_spline(stations, values, sheet.step(rounding_error)(delta_s=resolution_mm))
    if spline is None:
        raise InputError(Fault.of(pointer, _CLUSTER))
    # Settlement counts downwards, so sagging is −s″.
    curvature = Polyline(stations, [0.0 - second / 1000 for second in spline.second_derivative.values])
    points = [
        FittedPoint(station, value, fitted, value - fitted)
        for station, value, fitted in zip(stations, values, spline.values, strict=True)
    ]
    residuals = [abs(point.residual_mm) for point in points]
    chord = Polyline([stations[0], stations[-1]], [values[0], values[-1]])
    trough = FittedTrough(
        rms_residual_mm=sheet.state(_RESIDUAL, hypot(*residuals) / sqrt(len(points))),
        greatest_residual_mm=max(residuals),
        depth_mm=round(max(abs(point.settlement_mm - chord.at(point.station_m)) for point in points), 9),
        straight=not any(curvature.values),
        points=points,
        curve=[CurvePoint(station, spline.at(station), curvature.at(station)) for station in _drawn_stations(given)],
    )
    _review(given, trough.depth_mm, resolution_mm, pointer, sheet)
    return trough, curvature


def _drawn_stations(given: Polyline) -> list[float]:
    longest, stations = (given.stations[-1] - given.stations[0]) / _DRAWN_PIECES, [given.stations[0]]
    for start, end in pairwise(given.stations):
        pieces = ceil((end - start) / longest)
        stations += [*(start + (end - start) * piece / pieces for piece in range(1, pieces)), end]
    return stations


def _review(given: Polyline, depth_mm: float, resolution_mm: float, pointer: str, sheet: Worksheet) -> None:
    if resolution_mm > depth_mm / LEAST_DEPTH_IN_STEPS:
        sheet.warn(wording.COARSE_TROUGH, "/settlement/resolution_mm", depth=depth_mm, resolution=resolution_mm)
    distinct = set(given.values)
    for step in _USUAL_STEPS_MM:
        is_telling = step > resolution_mm and (resolution_mm / step) ** len(distinct) < _CHANCE
        if is_telling and all(abs(value / step - round(value / step)) < 1e-6 for value in distinct):
            sheet.warn(wording.ROUNDED_TROUGH, "/settlement/resolution_mm", step=step, resolution=resolution_mm)
            break
    if max(distinct) <= 0 and min(distinct) < 0:
        sheet.warn(wording.HEAVE, pointer)
