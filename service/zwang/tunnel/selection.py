"""Which mix is strong enough at the crown at stripping, and heats the side walls least."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from zwang.core.errors import Fault, refuse
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.materials import THERMAL_EXPANSION_PER_K
from zwang.core.verdict import verdict
from zwang.core.worksheet import UNRECORDED, WarningKind, Worksheet
from zwang.eurocode.plausibility import review_restraint
from zwang.eurocode.wording import FAVOURABLE
from zwang.hardening import laws
from zwang.hardening import wording as hardening_wording
from zwang.hardening.checks import check_heat_curve, check_strength_curve, check_temperatures
from zwang.hardening.concrete import USUAL_VALUE, concrete_of
from zwang.hardening.curves import age_for_strength, heat_at, mix_faults, strength_at
from zwang.hardening.faces import FORM_RESISTANCE_M2_K_PER_W, AirSide, Cover, ground_side, heat_transfer
from zwang.hardening.schema.faces import Air
from zwang.hardening.schema.mix import Mix
from zwang.hardening.simulation import PEAK, TIME_NEEDED, output_times
from zwang.hardening.wording import ONE_DIMENSION, STILL_RISING
from zwang.tunnel import equations, wording
from zwang.tunnel.rule_sets import SELECTION_RULES
from zwang.tunnel.schema.selection import (
    MOST_COMBINATIONS,
    FreshConcreteRange,
    LiningState,
    MixAssessment,
    MixFinding,
    MixSelectionRequest,
    MixSelectionResult,
    SeasonChoice,
    TunnelSeason,
)
from zwang.tunnel.stripping import strength_window

if TYPE_CHECKING:
    from zwang.hardening.solver.course import Course

USUAL_CYCLE_H, USUAL_STRIPPING_H = 24.0, 12.0
HORIZON_H = 168.0
SHORTEST_HISTORY_H = 48.0
WARMEST_ADVISED_C = 25
SMALL_MARGIN_H = 0.5

AGE = Quantity(
    hardening_wording.HEAT_FLOW,
    "t_e",
    "h",
    Text("Least effective age at stripping", "Kleinstes wirksames Alter beim Ausschalen"),
)
MEAN_PEAK = Quantity(
    hardening_wording.HEAT_FLOW, "T_m,max", "°C", Text("Highest mean temperature", "Höchste mittlere Temperatur")
)
SECTION_1 = Text("VDZ paper, §1", "VDZ-Veröffentlichung, Abschnitt 1")
COOLING_ONLY = Text("cooling only, without shrinkage", "nur Abkühlung, ohne Schwinden")
COLDEST = Text("the coldest air or ground of all seasons", "kälteste Luft- oder Gebirgstemperatur aller Jahreszeiten")


def select_mix(request: MixSelectionRequest, sheet: Worksheet) -> MixSelectionResult:
    refuse(_faults(request))
    window = strength_window(request, sheet)
    site = _Site(request, window["required_strength_mpa"], window["window_top_mpa"], sheet)
    sheet.decide(ONE_DIMENSION, *wording.SELECTION_DECISIONS)
    if request.ground.foil is None:
        sheet.warn(wording.BONDED_LINING, "/ground/foil")
    cases = [case for index in range(len(request.seasons)) for case in site.choices(index)]
    choices = [choice for choice, _ in cases]
    site.review_side_wall(choices)
    passed = _judge(request, cases, sheet)
    return MixSelectionResult(
        **window,
        strain_capacity_mm_per_m=request.side_wall.strain_capacity_mm_per_m,
        final_temperature_c=site.final_c,
        choices=choices,
        passed=passed,
        **sheet.close(request, SELECTION_RULES.id, SELECTION_RULES.verification),
    )


def _judge(request: MixSelectionRequest, cases: list[tuple[SeasonChoice, Worksheet]], sheet: Worksheet) -> bool | None:
    """Each choice comes with the sheet of its own warnings. Its `passed` turns from a check into a verdict."""
    pointers = {mix.id: f"/mixes/{index}/" for index, mix in enumerate(request.mixes)}

    def is_of_another_mix(pointer: str, *ids: str | None) -> bool:
        return any(f"{pointer}/".startswith(own) for name, own in pointers.items() if name not in ids)

    recommended = [choice.recommended_mix for choice, _ in cases]
    for one in sheet.raised:
        one.kind = one.kind.unless(any(recommended) and is_of_another_mix(one.pointer, *recommended))
    shared, checks = sheet.notices(request.accepted), [choice.passed for choice, _ in cases]
    for choice, own in cases:
        warnings = [one for one in shared if not is_of_another_mix(one.pointer, choice.recommended_mix)]
        # It was released as a plain bool, so a pass that is withheld reads false.
        choice.passed = bool(verdict([choice.passed], warnings + own.notices(request.accepted), strict=request.strict))
        for one in own.raised:
            sheet.repeat(one.kind, one.message, one.pointer, ())
    return sheet.verdict(request, *checks)


def _faults(request: MixSelectionRequest) -> Iterator[Fault]:
    combinations = (
        len(request.mixes) * len(request.seasons) * len(request.cycles or [None]) * len(request.thicknesses_m)
    )
    if combinations > MOST_COMBINATIONS:
        detail = f"Mixes × seasons × cycles × thicknesses give {combinations} combinations"
        yield Fault("", f"{detail}, and the limit is {MOST_COMBINATIONS}. Split the request.")
    for field, items in (("mixes", request.mixes), ("seasons", request.seasons)):
        ids = [item.id for item in items]
        for index, own in enumerate(ids):
            if own in ids[:index]:
                yield Fault(f"/{field}/{index}/id", "An earlier entry has this id. Give each its own.")
    for index, mix in enumerate(request.mixes):
        yield from mix_faults(mix, f"/mixes/{index}")
        if mix.strength_curve is None:
            detail = "A candidate needs its strength curve. Send cylinder results to /hardening/calorimetry for one."
            yield Fault(f"/mixes/{index}/strength_curve", detail)
    for index, cycle in enumerate(request.cycles or []):
        pointer = f"/cycles/{index}/stripping_after_h"
        if cycle.stripping_after_h is None and cycle.cycle_time_h != USUAL_CYCLE_H:
            yield Fault(pointer, "Give the hour of stripping. The paper names one only for the 24 h cycle.")
        elif (cycle.stripping_after_h or 0) >= cycle.cycle_time_h:
            yield Fault(pointer, "The forms must be stripped before the cycle ends.")


class _Site:
    """What all combinations share."""

    def __init__(self, request: MixSelectionRequest, required_mpa: float, top_mpa: float, sheet: Worksheet) -> None:
        self.request, self.required_mpa, self.top_mpa, self.sheet = request, required_mpa, top_mpa, sheet
        self.transfer = heat_transfer(request.wind_speed_m_per_s, "/wind_speed_m_per_s", sheet)
        self.form_resistance = sheet.given_or(
            request.formwork_thermal_resistance_m2_k_per_w,
            "/formwork_thermal_resistance_m2_k_per_w",
            FORM_RESISTANCE_M2_K_PER_W[request.formwork_material],
            USUAL_VALUE,
        )
        self.ground = ground_side(request.ground, "/ground", sheet)
        self.cycles = self._cycles()
        wall = request.side_wall
        self.expansion = sheet.given_or(
            wall.thermal_expansion_per_k, "/side_wall/thermal_expansion_per_k", THERMAL_EXPANSION_PER_K, USUAL_VALUE
        )
        self.shrinkage = sheet.given_or(wall.shrinkage_mm_per_m, "/side_wall/shrinkage_mm_per_m", 0.0, COOLING_ONLY)
        self.coldest_c = min(min(season.ambient_c, self._ground_c(season)) for season in request.seasons)
        self.final_c = self._final_temperature()
        self._mean_peaks_c: dict[tuple[str, float, str], float] = {}
        self.window_ages = [
            (age_for_strength(mix, required_mpa, sheet.about(mix.id)), age_for_strength(mix, top_mpa, UNRECORDED))
            for mix in request.mixes
        ]

    def _ground_c(self, season: TunnelSeason) -> float:
        return self.ground.temperature_c if season.ground_c is None else season.ground_c

    def _final_temperature(self) -> float:
        """A wall cast in summer stays restrained through the winter."""
        given, pointer = self.request.side_wall.final_temperature_c, "/side_wall/final_temperature_c"
        if given is None:
            self.sheet.warn(wording.FINAL_ASSUMED, pointer, coldest=self.coldest_c)
        return self.sheet.given_or(given, pointer, self.coldest_c, COLDEST)

    def review_side_wall(self, choices: list[SeasonChoice]) -> None:
        """Favourable values are only notes if the recommended mixes hold without all of them."""
        wall, given, coldest = self.request.side_wall, self.final_c, self.coldest_c
        review_restraint(self.sheet, wall.restraint_degree, "/side_wall/restraint_degree")
        strains = [
            equations.restrained_strain(
                R=wall.restraint_degree,
                alpha_T=max(self.expansion, THERMAL_EXPANSION_PER_K),
                T_m_max=self._mean_peaks_c[choice.season, choice.stripping_after_h, choice.recommended_mix],
                T_end=min(given, coldest),
                epsilon_cs=self.shrinkage,
            )
            for choice in choices
            if choice.recommended_mix
        ]
        holds = max(strains, default=inf) <= wall.strain_capacity_mm_per_m
        if given > coldest:
            kind = wording.FINAL_ABOVE_COLDEST.unless(holds)
            self.sheet.warn(kind, "/side_wall/final_temperature_c", given=given, coldest=coldest)
        if self.expansion < THERMAL_EXPANSION_PER_K:
            values = {"symbol": "α_T", "own": self.expansion, "usual": THERMAL_EXPANSION_PER_K}
            self.sheet.warn(FAVOURABLE.unless(holds), "/side_wall/thermal_expansion_per_k", **values)

    def _cycles(self) -> list[tuple[float, float]]:
        """The cycle time and the stripping hour of each."""
        if self.request.cycles is None:
            self.sheet.default("/cycles/0/cycle_time_h", USUAL_CYCLE_H, SECTION_1)
        given = [(cycle.cycle_time_h, cycle.stripping_after_h) for cycle in self.request.cycles or []]
        return [
            (time, self.sheet.given_or(hour, f"/cycles/{index}/stripping_after_h", USUAL_STRIPPING_H, SECTION_1))
            for index, (time, hour) in enumerate(given or [(USUAL_CYCLE_H, None)])
        ]

    def choices(self, season_index: int) -> Iterator[tuple[SeasonChoice, Worksheet]]:
        season, pointer = self.request.seasons[season_index], f"/seasons/{season_index}"
        if season.fresh_concrete_c > WARMEST_ADVISED_C:
            self.sheet.warn(wording.WARM_FRESH_CONCRETE, f"{pointer}/fresh_concrete_c")
        ground_c = self._ground_c(season)
        by_mix = [list(self._through_cycles(index, season, ground_c)) for index in range(len(self.request.mixes))]
        for (cycle_time, hour), mixes in zip(self.cycles, zip(*by_mix, strict=True), strict=True):
            own = self.sheet.another()
            best = self._recommend(list(mixes), season, hour, pointer, own)
            choice = SeasonChoice(
                season=season.id,
                fresh_concrete_c=season.fresh_concrete_c,
                ambient_c=season.ambient_c,
                ground_c=ground_c,
                cycle_time_h=cycle_time,
                stripping_after_h=hour,
                recommended_mix=best.mix if best else None,
                passed=best is not None and best.passed,
                mixes=list(mixes),
            )
            yield choice, own

    def _through_cycles(self, index: int, season: TunnelSeason, ground_c: float) -> Iterator[MixAssessment]:
        from zwang.hardening.solver.course import Course
        from zwang.hardening.solver.grid import PlaneMember
        from zwang.tunnel.fresh_range import usable_ranges

        request, mix, pointer = self.request, self.request.mixes[index], f"/mixes/{index}"
        concrete = concrete_of(mix, pointer, self.sheet)
        air = Air(request.wind_speed_m_per_s, season.ambient_c)
        resistance = self.form_resistance

        def stripped_after(hour: float, thickness_m: float) -> PlaneMember:
            forms = AirSide(air, self.transfer, (Cover(resistance, 0.0, hour),))
            return PlaneMember(thickness_m, concrete, forms, replace(self.ground, temperature_c=ground_c))

        hours, ages, fresh_c = [hour for _, hour in self.cycles], self.window_ages[index], season.fresh_concrete_c
        in_forms = {d: Course(stripped_after(inf, d), fresh_c, HORIZON_H) for d in request.thicknesses_m.values()}
        usable = {d: usable_ranges(stripped_after(inf, d), hours, *ages) for d in in_forms}
        times = [course.time_of_age(ages[0]) for course in in_forms.values()]
        earliest = max(times, key=lambda time: inf if time is None else time)
        for number, hour in enumerate(hours):
            # Steel does not insulate, so stripping it changes nothing.
            courses = (
                {d: Course(stripped_after(hour, d), fresh_c, HORIZON_H) for d in in_forms} if resistance else in_forms
            )
            _, weakest = min((course.at(course.youngest_h, [hour]), d) for d, course in courses.items())
            warmest = max(courses.values(), key=lambda course: course.mean_c.max())
            assessment = self._assess(mix, season, hour, courses[weakest], warmest, earliest, usable[weakest][number])
            self._check(
                mix, warmest, min(course.coldest_c.min() for course in courses.values()), assessment, hour, pointer
            )
            yield assessment

    def _assess(
        self,
        mix: Mix,
        season: TunnelSeason,
        hour: float,
        course: "Course",
        warmest: "Course",
        earliest: float | None,
        usable: FreshConcreteRange | None,
    ) -> MixAssessment:
        """Of a range of thickness, `course` is that of the weaker end, and `warmest` that of the warmer."""
        sheet = self.sheet.about(season.id, f"{hour:g} h", mix.id)
        wall, curve = self.request.side_wall, mix.strength_curve
        assert curve
        age = sheet.state(AGE, course.at(course.youngest_h, [hour])[0])
        strength = strength_at(curve, heat_at(mix.heat_curve, age, sheet), sheet)
        if earliest is not None:
            sheet.state(TIME_NEEDED, earliest)
        peak = warmest.largest(warmest.warmest_c)
        rise = sheet.step(laws.peak_rise)(T_max=sheet.state(PEAK, peak.value), T_0=season.fresh_concrete_c)
        mean_peak = self._mean_peaks_c[season.id, hour, mix.id] = float(warmest.mean_c.max())
        strain = sheet.step(equations.restrained_strain)(
            R=wall.restraint_degree,
            alpha_T=self.expansion,
            T_m_max=sheet.state(MEAN_PEAK, mean_peak),
            T_end=self.final_c,
            epsilon_cs=self.shrinkage,
        )
        capacity = wall.strain_capacity_mm_per_m
        findings = []
        if strength < self.required_mpa:
            findings.append(self._finding(wording.TOO_WEAK, strength=strength, required=self.required_mpa))
        if strength > self.top_mpa:
            findings.append(self._finding(wording.TOO_STRONG, strength=strength, top=self.top_mpa))
        in_window = not findings
        if strain > capacity:
            findings.append(self._finding(wording.STRAINED, strain=strain, capacity=capacity))
        times = output_times(min(max(SHORTEST_HISTORY_H, 2 * hour), HORIZON_H), 1.0)
        strengths = [strength_at(curve, heat_at(mix.heat_curve, age)) for age in course.at(course.youngest_h, times)]
        return MixAssessment(
            mix=mix.id,
            name=mix.name,
            recommended=False,
            passed=not findings,
            in_window=in_window,
            strength_at_stripping_mpa=strength,
            earliest_stripping_h=earliest,
            peak_temperature_c=peak.value,
            peak_rise_k=rise,
            peak_after_h=peak.time_h,
            restrained_strain_mm_per_m=strain,
            utilisation=sheet.step(equations.strain_utilisation)(epsilon=strain, epsilon_ctu=capacity),
            usable_fresh_concrete=usable,
            findings=findings,
            history=list(map(LiningState, times, warmest.at(warmest.warmest_c, times), strengths)),
        )

    def _check(
        self, mix: Mix, course: "Course", coldest_c: float, assessment: MixAssessment, hour: float, pointer: str
    ) -> None:
        """Only the hours up to stripping and up to the peak decide anything, so only they count as extrapolated."""
        assert mix.strength_curve
        check_temperatures(assessment.peak_temperature_c, float(coldest_c), pointer, self.sheet)
        (oldest,) = course.at(course.ages_h.max(axis=1), [max(hour, assessment.peak_after_h)])
        check_heat_curve(mix, oldest, pointer, self.sheet)
        highest = min(assessment.strength_at_stripping_mpa, self.top_mpa)
        check_strength_curve(mix.strength_curve, self.required_mpa, highest, pointer, self.sheet)
        if assessment.peak_after_h == HORIZON_H:
            self.sheet.warn(STILL_RISING, pointer, duration=HORIZON_H)

    def _recommend(
        self, mixes: list[MixAssessment], season: TunnelSeason, hour: float, pointer: str, sheet: Worksheet
    ) -> MixAssessment | None:
        inside = [mix for mix in mixes if mix.in_window]
        if not inside:
            sheet.warn(wording.NO_MIX, pointer, season=season.id, hour=hour)
            return None
        best = min(inside, key=lambda mix: (mix.peak_rise_k, mix.utilisation))
        best.recommended = True
        for mix in inside:
            if mix is not best:
                mix.findings.append(
                    self._finding(wording.WARMER, more=mix.peak_rise_k - best.peak_rise_k, mix=best.mix)
                )
        case = {"season": season.id, "hour": hour, "mix": best.mix}
        if not best.passed:
            sheet.warn(wording.RECOMMENDED_CRACKS, pointer, share=100 * best.utilisation, **case)
        if (margin := hour - (best.earliest_stripping_h or hour)) < SMALL_MARGIN_H:
            sheet.warn(wording.SMALL_MARGIN, pointer, minutes=60 * max(margin, 0.0), **case)
        return best

    def _finding(self, kind: WarningKind, **values: object) -> MixFinding:
        return MixFinding(kind.code, kind.text.fill(self.sheet.language, **values))
