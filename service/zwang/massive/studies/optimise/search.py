"""The exact search. Slab, walls and roofs are searched apart: only the slab's modulus links them."""

from collections import defaultdict
from collections.abc import Iterable
from heapq import nsmallest
from typing import NamedTuple, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.worksheet import UNRECORDED
from zwang.massive.editions.base import Base, Support
from zwang.massive.model import Member
from zwang.massive.studies.optimise.costs import Tariff
from zwang.massive.studies.optimise.measures import Measures, measures_for, with_measures
from zwang.massive.studies.optimise.outline import Outline
from zwang.massive.studies.optimise.schema.request import OptimizeRequest
from zwang.massive.studies.optimise.site import Site
from zwang.massive.studies.optimise.walls import Knowledge, WallSearch
from zwang.massive.studies.tonnage import member_mass

# Costs are ranked in whole millionths, so that the last digits of a float decide no tie.
_MILLIONTHS = 1e6
# Choosing all bars of a roof or of a band of a wall takes about as long as this many trials of a lift.
_CAGE_TRIALS = 20
# A trial takes as long again for each so many bands that it has to sum below its lift.
_BANDS_PER_TRIAL = 20
# And for each so many placing cases.
_CASES_PER_TRIAL = 3

Modulus = float | None


class Score(NamedTuple):
    """`excess` is 0 if one layer is enough on every face."""

    excess: float
    cost: int
    effort: int

    def plus(self, other: "Score") -> "Score":
        return Score(self.excess + other.excess, self.cost + other.cost, self.effort + other.effort)


class Choice(Struct, frozen=True):
    """One way to build one part. `joints` are a wall's, as indices of its outline's levels."""

    score: Score
    steel_t: float
    measures: Measures
    joints: tuple[int, ...] = ()

    def makes_pointless(self, other: "Choice") -> bool:
        """Whether the other takes more cooling, pours or lifts than this one and saves no steel by them."""
        return (
            self.measures.within(other.measures)
            and len(self.joints) <= len(other.joints)
            and self.steel_t <= other.steel_t * (1 + 1e-9)
        )


class Scheme(NamedTuple):
    """A choice for the slab, each outline and each roof, in that order. `search` is the one that found it."""

    score: Score
    choices: tuple[Choice, ...]
    search: "Search"

    def plus(self, choice: Choice) -> "Scheme":
        return Scheme(self.score.plus(choice.score), (*self.choices, choice), self.search)

    def makes_pointless(self, other: "Scheme") -> bool:
        """Whether the other is this scheme with more cooling for the whole structure, which saves no steel."""
        pairs = zip(self.choices, other.choices, strict=True)
        return self.search is not other.search and all(own.makes_pointless(rival) for own, rival in pairs)


class Search:
    def __init__(self, request: OptimizeRequest, site: Site, outlines: list[Outline], tariff: Tariff) -> None:
        self.site = site.with_placing_cases(request.placing_cases)
        self.request, self.outlines, self._tariff = request, outlines, tariff
        slab = self.site.structure.slab
        self._slab_measures: dict[Modulus, list[Measures]] = {} if slab else {None: []}
        if slab:
            for measures in measures_for([slab], request):
                modulus = with_measures(slab, measures, request).material.modulus_mpa
                self._slab_measures.setdefault(modulus, []).append(measures)

    def size(self) -> int:
        """The most trials that the search can take."""
        request, moduli, cases = self.request, len(self._slab_measures), len(self.request.placing_cases)
        # A slab may try every pair of diameters for the outer layers of its top and its bottom.
        size = _CAGE_TRIALS * self.site.stock.diameter_count**2 * sum(map(_listed, self._slab_measures.values())) // 2
        size += _CAGE_TRIALS * sum(len(measures_for([roof], request)) for roof in self.site.structure.roofs)
        for outline in self.outlines:
            bands = len(outline.bands)
            lifts = moduli * outline.trials() * (1 + bands // _BANDS_PER_TRIAL + cases // _CASES_PER_TRIAL)
            size += _listed(measures_for(outline.lifts, request)) * (lifts + _CAGE_TRIALS * bands)
        return size

    def best(self, count: int) -> list[Scheme]:
        """The best schemes, feasible ones first. Each has the best heights and bars for its measures and lifts."""
        structure = self.site.structure
        walls = [self._wall_choices(outline) for outline in self.outlines]
        roofs = [self._plate_choices(roof, measures_for([roof], self.request)) for roof in structure.roofs]
        found = []
        for modulus, measures in self._slab_measures.items():
            slab = [self._plate_choices(structure.slab, measures)] if structure.slab else []
            schemes = [Scheme(Score(0.0, 0, 0), (), self)]
            for choices in (*slab, *(wall[modulus] for wall in walls), *roofs):
                useful = _useful(choices, count)
                schemes = _best((old.plus(new) for old in schemes for new in useful), count)
            found += schemes
        return _best(found, count)

    def _plate_choices(self, plate: Member, allowed: list[Measures]) -> list[Choice]:
        if plate.existing:
            return [Choice(Score(0.0, 0, 0), 0.0, allowed[0])]
        choices = []
        for measures in allowed:
            member = with_measures(plate, measures, self.request)
            cage = self.site.cage_of_plate(member)
            steel = member_mass(member, cage.areas, self._tariff.length_m, UNRECORDED)
            cost = steel * self._tariff.per_t + sum(self._tariff.works(member, stacked=False))
            score = Score(cage.excess * member.width_m, round(cost * _MILLIONTHS), measures.effort)
            choices.append(Choice(score, steel, measures))
        return choices

    def _wall_choices(self, outline: Outline) -> dict[Modulus, list[Choice]]:
        choices: dict[Modulus, list[Choice]] = {modulus: [] for modulus in self._slab_measures}
        known: dict[int | None, Knowledge] = defaultdict(dict)
        bands = [replace(band, placing_cases=self.request.placing_cases) for band in outline.as_bands()]
        for measures in measures_for(outline.lifts, self.request):
            lifts = [band if band.existing else with_measures(band, measures, self.request) for band in bands]
            search = WallSearch(outline, lifts, self.site, self._tariff, known[measures.candidate])
            for modulus, found in choices.items():
                for stack in search.divisions(self._support(lifts[0], modulus)):
                    cost = round(outline.copies * (stack.cost + search.fixed_cost) * _MILLIONTHS)
                    score = Score(outline.copies * stack.excess, cost, measures.effort + len(stack.joints))
                    found.append(Choice(score, outline.copies * stack.steel_t, measures, stack.joints))
        return choices

    def _support(self, lowest: Member, modulus: Modulus) -> Support:
        slab = self.site.structure.slab
        return Base.under(lowest, slab, modulus) if slab and modulus else self.site.analysis.support_of(lowest)


def _listed(measures: list[Measures]) -> int:
    """Only the levels of cooling that a request lists count against its limit."""
    return sum(one.fresh_concrete_c is not None for one in measures) or len(measures)


def best_of(searches: list[Search], count: int) -> list[Scheme]:
    return _useful([scheme for search in searches for scheme in search.best(count)], count)


Ranked = TypeVar("Ranked", Choice, Scheme)


def _useful(rivals: list[Ranked], count: int) -> list[Ranked]:
    kept: list[Ranked] = []
    for rival in sorted(rivals, key=lambda rival: rival.score):
        if len(kept) < count and not any(better.makes_pointless(rival) for better in kept):
            kept.append(rival)
    return kept


def _best(schemes: Iterable[Scheme], count: int) -> list[Scheme]:
    return nsmallest(count, schemes, key=lambda scheme: scheme.score)
