"""Santos's design charts as SVG: bar diameter against spacing, and against the effective reinforcement ratio."""

from collections.abc import Callable, Iterator
from itertools import cycle, groupby, pairwise
from typing import Literal

from zwang.core.bars import least_spacing_mm
from zwang.core.errors import InputError
from zwang.core.language import Language, Text, format_number
from zwang.core.materials import concrete_class
from zwang.core.worksheet import Worksheet
from zwang.eurocode.en_2004.checks.design_chart import design_chart
from zwang.eurocode.en_2004.schema.requests import DesignChartRequest
from zwang.eurocode.en_2004.schema.results import (
    ChartCurve,
    ChartLayout,
    ChartPoint,
    CrackWidthResult,
    DesignChartResult,
    FaceCrack,
)
from zwang.eurocode.plausibility import LARGEST_SPACING_MM
from zwang.eurocode.schema.requests import CrackWidthRequest, SectionRequest
from zwang.eurocode.section.cracked import crushing_area
from zwang.eurocode.section.layout import axis_distance, spacing_for
from zwang.eurocode.wording import ONE_CENTRAL_LAYER
from zwang.report.axes import Axis
from zwang.report.line_chart import COLOURS, Mark, Panel, Region, Series, line_chart
from zwang.report.open_points import flagged
from zwang.report.pdf.field_names import SHARED
from zwang.report.svg import INK, MUTED, Point
from zwang.report.verification import UNVERIFIED

Charts = Literal["both", "spacing", "ratio"]
Place = Callable[[ChartPoint | ChartLayout | FaceCrack], Point]

_TITLE = Text(
    "Permissible bars for a crack width of {limit:.3g} mm", "Zulässige Bewehrung für {limit:.3g} mm Rissbreite"
)
_BY_SPACING = Text(
    "Diameter against spacing: permissible to the left of a curve",
    "Durchmesser und Stababstand: zulässig links der Kurve",
)
_BY_RATIO = Text(
    "Diameter against effective reinforcement ratio: permissible to the right of a curve",
    "Durchmesser und effektiver Bewehrungsgrad: zulässig rechts der Kurve",
)
_DIAMETER = Text("Bar diameter Ø in mm", "Stabdurchmesser Ø in mm")
_SPACING = Text("Bar spacing s in mm", "Stababstand s in mm")
_RATIO = Text("Effective reinforcement ratio ρ_{p,eff} in %", "Effektiver Bewehrungsgrad ρ_{p,eff} in %")
_REQUIRED = Text("Required area, {area:g} cm²/m", "Erforderlich: {area:g} cm²/m")
_CHOICES = Text("Possible layouts at {stress:.4g} MPa", "Mögliche Bewehrung bei {stress:.4g} MPa")
_NO_CURVE = Text("{label}: no permissible bars", "{label}: keine zulässige Bewehrung")
_LAYOUTS = Text("Usual bars", "Übliche Stäbe")
_READING = Text(
    "Solid: the crack width equals the limit. Dashed: a rule on spacing governs (eq. 7.14, or 300 mm). One layer of "
    "bars. Under the same load, less steel means a higher stress and so another curve. The curves do not check minimum "
    "steel or concrete stress. Method: Santos (2016). Rules: {rule_set}, verification: {verification}.",
    "Durchgezogen: Rissbreite gleich Grenzwert. Gestrichelt: eine Abstandsregel ist maßgebend (Gl. 7.14 oder 300 mm). "
    "Eine Lage. Bei gleicher Last führt weniger Bewehrung zu höherer Spannung und damit zu einer anderen Kurve. "
    "Mindestbewehrung und Betondruckspannung sind in den Kurven nicht erfasst. "
    "Verfahren: Santos (2016). Regelwerk: {rule_set}, Prüfstatus: {verification}.",
)
_VERIFICATIONS = {
    "source_text": Text("source text", "Quellentext"),
    "secondary_sources": Text("secondary sources", "Sekundärquellen"),
    "unverified": UNVERIFIED,
}
_MOST_RATIO_PERCENT = 8.0


def design_chart_svg(
    request: DesignChartRequest,
    result: DesignChartResult,
    language: Language = "en",
    charts: Charts = "both",
    checked: FaceCrack | None = None,
) -> str:
    """The charts, with the result's warnings below. `checked` marks a layout that was checked on its own."""
    panels = []
    if charts != "ratio":
        panels.append(_spacing_panel(request, result, language, checked))
    if charts != "spacing":
        panels.append(_ratio_panel(request, result, language, checked))
    title = _TITLE.fill(language, limit=result.crack_width_limit_mm)
    reading = _READING.fill(language, rule_set=result.rule_set, verification=_VERIFICATIONS[result.verification])
    return line_chart(
        f"{title}: {request.name}" if request.name else title,
        panels,
        language=language,
        subtitle=_subtitle(request, result, language),
        notes=[reading, *(f"! {flagged(warning, language)}" for warning in ([] if checked else result.warnings))],
    )


def crack_width_chart_svg(
    request: CrackWidthRequest, result: CrackWidthResult, language: Language = "en", charts: Charts = "both"
) -> str | None:
    """The charts for the section of a crack width check, with its bars marked.

    None where no chart can agree with the check. A chart has a limit and one layer of equal bars at a face, and is
    for centric tension, or for pure bending with tension steel only and no creep.
    """
    if not result.faces or result.crack_width_limit_mm is None or result.state == "uncracked":
        return None
    if ONE_CENTRAL_LAYER.code in (warning.code for warning in result.warnings):
        return None
    face = result.faces[0]
    bends_otherwise = request.axial_force_kn or request.opposite_face or request.creep_coefficient
    if face.face != "main" or request.additional_bars or (result.state == "bending" and bends_otherwise):
        return None
    chart = DesignChartRequest(
        **{field: getattr(request, field) for field in SectionRequest.__struct_fields__},
        action=result.state,
        cover_mm=request.cover_mm,
        steel_stress_mpa=face.steel_stress_mpa,
        k_2=face.k_2,
    )
    if request.bar_count:
        charts = "ratio"  # in a beam, the spacing does not tell the area
    try:
        return design_chart_svg(chart, design_chart(chart, Worksheet(language=language)), language, charts, face)
    except InputError:
        return None


def _subtitle(request: DesignChartRequest, result: DesignChartResult, language: Language) -> str:
    values = result.values
    numbers = (
        ("h", request.height_mm, " mm"),
        ("c", request.cover_mm, " mm"),
        ("f_{ct,eff}", values.effective_tensile_strength_mpa, " MPa"),
        ("k_{1}", values.k_1, ""),
        ("k_{2}", result.k_2, ""),
        ("k_{3}", values.k_3, ""),
        ("k_{4}", values.k_4, ""),
    )
    parts = [
        concrete_class(request.concrete.strength_class).strength_class,
        SHARED.choice(request.action, language),
        SHARED.choice(request.load_duration or "long_term", language),
    ]
    parts += [f"{name} = {format_number(n, language, '.4g')}{unit}" for name, n, unit in numbers if n is not None]
    return " · ".join(part.replace(" ", "\u00a0") for part in parts)


def _at_spacing(point: ChartPoint | ChartLayout | FaceCrack) -> Point:
    return point.bar_spacing_mm, point.bar_diameter_mm


def _at_ratio(point: ChartPoint | ChartLayout | FaceCrack) -> Point:
    return 100 * point.effective_ratio, point.bar_diameter_mm


def _edge(curve: ChartCurve) -> list[ChartPoint]:
    return sorted((*curve.points, *curve.capped_points), key=lambda point: point.bar_diameter_mm)


def _stress_series(result: DesignChartResult, own: float | None, place: Place, language: Language) -> Iterator[Series]:
    colours = cycle((*COLOURS[:-1], "#8c564b", MUTED, "#99b300"))
    for curve in result.curves:
        colour, width = (INK, 2.8) if curve.steel_stress_mpa == own else (next(colours), 1.6)
        label = f"σ_{{s}} = {format_number(curve.steel_stress_mpa, language, '.4g')} MPa"
        if edge := _edge(curve):
            yield Series(label, [], colour, width=width)
        elif curve.steel_stress_mpa == own:
            yield Series(_NO_CURVE.fill(language, label=label), [], colour, line=False)
        pieces = [(a, b) for a, b in pairwise(edge) if b.bar_diameter_mm - a.bar_diameter_mm == 1]
        joined = {end.bar_diameter_mm for piece in pieces for end in piece}
        if lone := [place(point) for point in edge if point.bar_diameter_mm not in joined]:
            yield Series("", lone, colour, line=False, markers=True)
        for exact, run in groupby(pieces, key=lambda piece: all(end.governs == "crack_width" for end in piece)):
            points = list(dict.fromkeys(place(end) for piece in run for end in piece))
            yield Series("", points, colour, dashed=not exact, width=width)


def _layout_series(request: DesignChartRequest, result: DesignChartResult, place: Place, language: Language) -> Series:
    points = [place(layout) for layout in result.layouts] if request.steel_stress_mpa else []
    return Series(_LAYOUTS.of(language) if points else "", points, INK, line=False, markers=bool(points))


def _checked_marks(checked: FaceCrack | None, place: Place, language: Language) -> list[Mark]:
    if checked is None:
        return []
    label = f"Ø{format_number(checked.bar_diameter_mm, language)}/{checked.bar_spacing_mm:.0f}"
    return [Mark(*place(checked), label, colour="#c81e1e")]


def _diameter_axis(language: Language, checked: FaceCrack | None) -> Axis:
    return Axis(_DIAMETER.of(language), 4, max(40, checked.bar_diameter_mm if checked else 0), step=4)


def _spacing_panel(
    request: DesignChartRequest, result: DesignChartResult, language: Language, checked: FaceCrack | None
) -> Panel:
    own, required = request.steel_stress_mpa, request.required_cm2_per_m
    series = list(_stress_series(result, own, _at_spacing, language))
    marks = _checked_marks(checked, _at_spacing, language)
    edge = next((_edge(curve) for curve in result.curves if curve.steel_stress_mpa == own), [])
    widest = [_at_spacing(point) for point in edge]
    if required:
        area_curve = [(spacing_for(phi / 2, required), phi / 2) for phi in range(8, 81)]
        series.append(Series(_REQUIRED.fill(language, area=required), area_curve, "#c81e1e", dashed=True))
        marks += _crossing(edge, required, language)
        widest = [(min(s, spacing_for(phi, required)), phi) for s, phi in widest]
    widest = [(s, phi) for s, phi in widest if s >= _closest_spacing(request, result, phi)]
    closest = [(_closest_spacing(request, result, phi), phi) for _, phi in reversed(widest)]
    if not checked:
        series.append(_layout_series(request, result, _at_spacing, language))
    return Panel(
        Axis(_SPACING.of(language), 0, max(LARGEST_SPACING_MM, checked.bar_spacing_mm if checked else 0) + 5, step=50),
        _diameter_axis(language, checked),
        series,
        marks=marks,
        regions=[Region([*widest, *closest], _CHOICES.fill(language, stress=own))] if widest else [],
        title=_BY_SPACING.of(language),
        height=320,
    )


def _closest_spacing(request: DesignChartRequest, result: DesignChartResult, phi: float) -> float:
    """Closer bars leave no room for the concrete or, in bending at the caller's stress, crush it."""
    if request.action == "tension" or request.steel_stress_mpa is None:
        return least_spacing_mm(phi)
    f_ck = concrete_class(request.concrete.strength_class).compressive_strength_mpa
    d = request.height_mm - axis_distance(c=request.cover_mm, phi=phi)
    area = crushing_area(f_ck, request.steel_stress_mpa, result.values.modular_ratio, d)
    return max(least_spacing_mm(phi), spacing_for(phi, area))


def _crossing(edge: list[ChartPoint], required: float, language: Language) -> Iterator[Mark]:
    """The paper's X: the diameter from which the crack width asks for more than the required area."""
    for thinner, thicker in pairwise(edge):
        if thinner.provided_cm2_per_m <= required < thicker.provided_cm2_per_m:
            share = (required - thinner.provided_cm2_per_m) / (thicker.provided_cm2_per_m - thinner.provided_cm2_per_m)
            phi = thinner.bar_diameter_mm + share * (thicker.bar_diameter_mm - thinner.bar_diameter_mm)
            yield Mark(spacing_for(phi, required), phi, f"Ø ≈ {format_number(phi, language, '.1f')}", cross=True)
            return


def _ratio_panel(
    request: DesignChartRequest, result: DesignChartResult, language: Language, checked: FaceCrack | None
) -> Panel:
    series = list(_stress_series(result, request.steel_stress_mpa, _at_ratio, language))
    if not checked:
        series.append(_layout_series(request, result, _at_ratio, language))
    marks = _checked_marks(checked, _at_ratio, language)
    highest = max((ratio for curve in series for ratio, _ in curve.points), default=1.0)
    lowest = min((ratio for curve in series for ratio, _ in curve.points), default=0.0)
    # A few steep curves would squeeze all others into a corner.
    high = max(min(1.02 * highest, max(_MOST_RATIO_PERCENT, 3 * lowest)), *(1.1 * mark.x for mark in marks), 1.0)
    starts = [min(_at_ratio(point)[0] for point in edge) for curve in result.curves if (edge := _edge(curve))]
    return Panel(
        Axis(_RATIO.of(language), 0, max(high, 1.1 * max(starts, default=0.0))),
        _diameter_axis(language, checked),
        series,
        marks=marks,
        title=_BY_RATIO.of(language),
        height=320,
    )
