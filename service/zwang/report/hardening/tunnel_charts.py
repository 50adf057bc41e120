"""Charts of the tunnel results. Each function returns an SVG document."""

from itertools import cycle

from zwang.core.language import Language, Text
from zwang.report.axes import Axis
from zwang.report.hardening.charts import CURVE_POINTS, STRENGTH, chart_notes, outcome_of, pairs, time_axis
from zwang.report.hardening.doubtful_mixes import mix_doubts
from zwang.report.line_chart import COLOURS, Band, Mark, Panel, Rule, Series, line_chart
from zwang.report.svg import INK, verbatim
from zwang.tunnel.schema.selection import MixSelectionResult, SeasonChoice
from zwang.tunnel.schema.stripping import StrippingResult, WindowResult
from zwang.tunnel.stripping import Crown

_WINDOW = Text("Window {low:.1f} to {high:.1f} MPa", "Festigkeitsfenster {low:.1f} bis {high:.1f} MPa")
_CROSSING = Text("Crossing {at:.2f} MPa", "Schnittpunkt {at:.2f} MPa")
_MEASURED = Text("Measured {at:g} MPa: {verdict}", "Gemessen {at:g} MPa: {verdict}")
_PASSED, _FAILED = Text("passed", "erfüllt"), Text("not passed", "nicht erfüllt")
_EDGE_STRESS = Text("Edge stress at the crown in MPa", "Randzugspannung im First in MPa")
_DEAD_WEIGHT = Text("Dead weight (eq. 1)", "Eigengewicht (Gl. 1)")
_PERMISSIBLE = Text("Permissible (eq. 6)", "Zulässig (Gl. 6)")
_FLOOR = Text("Floor", "Mindestwert")
_LINING = Text(
    "Thickness {d:g} m, bedding modulus {bedding:g} MPa, modulus factor {factor:g}",
    "Dicke {d:g} m, Steifemodul der Bettung {bedding:g} MPa, Abminderung des E-Moduls {factor:g}",
)


def stripping_chart(result: WindowResult, language: Language = "en") -> str:
    """The two stress curves with their crossing. It takes a stripping strength or a mix selection."""
    crown = Crown(result.thickness_m, result.bedding_modulus_mpa, result.modulus_factor)
    measured = result.measured_strength_mpa if isinstance(result, StrippingResult) else None
    end = 1.1 * max(result.window_top_mpa, measured or 0)
    strengths = [end * (index / CURVE_POINTS) ** 2 for index in range(CURVE_POINTS + 1)]
    stresses, permissible = zip(*map(crown.stresses, strengths), strict=True)
    points = []  # named in the legend, since a label would hide the curves where they matter
    if (upper := result.calculated_strength_mpa) is not None:
        label = _CROSSING.fill(language, at=upper)
        points.append(Series(label, [(upper, crown.stresses(upper)[0])], INK, line=False, markers=True))
    if isinstance(result, StrippingResult) and measured is not None:
        verdict = outcome_of(result, _PASSED.of(language), _FAILED.of(language), language)
        label = _MEASURED.fill(language, at=measured, verdict=verdict)
        points.append(Series(label, [(measured, crown.stresses(measured)[0])], COLOURS[2], line=False, markers=True))
    panel = Panel(
        Axis(STRENGTH.of(language), 0, end),
        Axis(_EDGE_STRESS.of(language)),
        [
            Series(_DEAD_WEIGHT.of(language), pairs(strengths, stresses), COLOURS[1]),
            Series(_PERMISSIBLE.of(language), pairs(strengths, permissible), COLOURS[0]),
            *points,
        ],
        rules=[Rule(result.strength_floor_mpa, _FLOOR.of(language), vertical=True)],
        bands=[_window(result, language, vertical=True)],
        height=300,
    )
    subtitle = _LINING.fill(
        language,
        d=result.thickness_m,
        bedding=result.bedding_modulus_mpa,
        factor=result.modulus_factor,
    )
    title = result.name or Text("Required stripping strength", "Erforderliche Ausschalfestigkeit").of(language)
    notes = chart_notes(result, language) if isinstance(result, StrippingResult) else []
    return line_chart(title, [panel], language=language, subtitle=subtitle, notes=notes)


def season_chart(result: MixSelectionResult, choice: SeasonChoice, language: Language = "en") -> str:
    """Strength and temperature of every mix for one of `result.choices`. A report prints the warnings beside it."""
    notes = [text for _, text in mix_doubts(result, language)]
    return line_chart("", _season_panels(result, choice, language), language=language, notes=notes)


def selection_chart(result: MixSelectionResult, language: Language = "en") -> str:
    """All seasons and cycles, one below the other."""
    panels = [panel for choice in result.choices for panel in _season_panels(result, choice, language)]
    title = result.name or Text("Mix selection", "Betonauswahl").of(language)
    return line_chart(title, panels, language=language, notes=chart_notes(result, language))


def _season_panels(result: MixSelectionResult, choice: SeasonChoice, language: Language) -> list[Panel]:
    time = time_axis(choice.mixes[0].history[-1].time_h, language)
    hour = choice.stripping_after_h
    strengths, temperatures, marks = [], [], []
    for index, (mix, colour) in enumerate(zip(choice.mixes, cycle(COLOURS))):
        label = verbatim(mix.mix) + (Text(" (recommended)", " (empfohlen)").of(language) if mix.recommended else "")
        dashed, width = index // len(COLOURS) == 1, 3.0 if mix.recommended else 1.5
        strengths.append(
            Series(label, [(at.time_h, at.strength_mpa) for at in mix.history], colour, dashed, width=width)
        )
        temperatures.append(
            Series("", [(at.time_h, at.temperature_c) for at in mix.history], colour, dashed, width=width)
        )
        marks.append(Mark(hour, mix.strength_at_stripping_mpa, colour=colour, cross=not mix.in_window))
    title = Text(
        "{season}: fresh concrete {fresh:g} °C, air {air:g} °C, {cycle:g} h cycle",
        "{season}: Frischbeton {fresh:g} °C, Luft {air:g} °C, Takt {cycle:g} h",
    ).fill(
        language,
        season=verbatim(choice.season),
        fresh=choice.fresh_concrete_c,
        air=choice.ambient_c,
        cycle=choice.cycle_time_h,
    )
    stripping = Rule(hour, Text("Stripping", "Ausschalen").of(language), vertical=True)
    weakest = Axis(
        Text("Least strength in MPa", "Kleinste Festigkeit in MPa").of(language), 0, 1.8 * result.window_top_mpa
    )
    warmest = Axis(Text("Highest temperature in °C", "Höchste Temperatur in °C").of(language))
    return [
        Panel(time, weakest, strengths, marks, [stripping], [_window(result, language)], title=title, height=200),
        Panel(time, warmest, temperatures, rules=[Rule(hour, vertical=True)], height=160),
    ]


def _window(result: WindowResult, language: Language, *, vertical: bool = False) -> Band:
    low, high = result.required_strength_mpa, result.window_top_mpa
    return Band(low, high, _WINDOW.fill(language, low=low, high=high), vertical)
