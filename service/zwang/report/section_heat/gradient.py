"""The summer and winter isotherms behind an estimate of the gradient."""

from zwang.core.language import Language, Text
from zwang.massive.gradient.estimate import EstimatedGradient
from zwang.report.hardening.charts import chart_notes
from zwang.report.section_heat.isotherms import IsothermPanel, isotherm_picture
from zwang.report.verification import UNVERIFIED
from zwang.section_heat.shapes import Rect, around

_TITLE = Text("Seasonal temperatures", "Jahreszeitliche Temperaturen")
_SUBTITLE = Text(
    "{flag} estimate: ΔT_{{Mz,G}} = {gradient:.1f} K over h_{{G}} = {height:.2f} m, with surfaces that swing by "
    "±{amplitude:g} K. Each season is shown on the day of its greatest gradient.",
    "Abschätzung, {flag}: ΔT_{{Mz,G}} = {gradient:.1f} K über h_{{G}} = {height:.2f} m bei ±{amplitude:g} K an den "
    "Oberflächen. Jede Jahreszeit ist am Tag ihres größten Gradienten dargestellt.",
)
_SEASON = Text("{season}: gradient taken as {gradient:.1f} K", "{season}: angesetzter Gradient {gradient:.1f} K")
_SUMMER, _WINTER = Text("Summer", "Sommer"), Text("Winter", "Winter")
_KEY = Text("Departure from the yearly mean in K", "Abweichung vom Jahresmittel in K")
_GROUND_SHOWN_M = 4.0


def gradient_picture(estimate: EstimatedGradient, language: Language) -> str:
    result, rects = estimate.result, [rect for member in estimate.members for rect in member.rects]
    whole, ground = around(rects), _GROUND_SHOWN_M
    panels = [
        IsothermPanel(
            _SEASON.fill(language, season=name, gradient=value), estimate.patches(summer=name is _SUMMER), rects
        )
        for name, value in ((_SUMMER, result.summer_gradient_k), (_WINTER, result.winter_gradient_k))
    ]
    figures = {"gradient": result.gradient_k, "height": result.height_m, "amplitude": estimate.amplitude_k}
    return isotherm_picture(
        result.name or _TITLE.of(language),
        panels,
        Rect(whole.left - ground, -ground, whole.right + ground, whole.top + 0.2),
        key=_KEY.of(language),
        language=language,
        subtitle=_SUBTITLE.fill(language, flag=UNVERIFIED, **figures),
        notes=chart_notes(result, language),
        most_height=400,
    )
