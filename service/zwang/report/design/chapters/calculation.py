"""The calculation, in which no step and no formula is printed twice."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from zwang.core.formula import Quantity
from zwang.core.language import Language, Text
from zwang.core.worksheet import Entry
from zwang.massive.model import FaceDesign
from zwang.report.design import wording
from zwang.report.design.chapters.members import FaceRow, by_member, named, numbered
from zwang.report.design.chapters.results import needs_proposal
from zwang.report.design.designed import Designed, Part, alike, face_name, numbers, proposed_bars, provided_bars
from zwang.report.pdf.blocks import Block, Inline, Row, heading, note, prose, strong, table, titled, typed
from zwang.report.pdf.size import refuse_oversized
from zwang.report.pdf.steps import Steps, fingerprint
from zwang.report.rounding import NOTHING, fixed

OVERVIEW = Text("Overview of the restraint", "Übersicht der Zwangbeanspruchung")
_ONCE = Text(
    "A formula is printed in symbols where it is first used. A step that would repeat an earlier one is named with "
    "its result and its place. Members are measured in m, stresses in MPa and temperatures in K; bars, cover, crack "
    "widths and the strip b in mm. The factors 0.01, 10, 100, 1000 and 10000 convert units. Where signs or lower "
    "bounds differ from the leaflet's print, the chapter on decisions says so.",
    "Eine Formel steht bei ihrer ersten Verwendung in Formelzeichen. Schritte, die sich wiederholen, sind mit Ergebnis "
    "und Fundort genannt. Bauteilmaße stehen in m, Spannungen in MPa und Temperaturen in K; Stabmaße, Betondeckung, "
    "Rissbreiten und die Streifenbreite b in mm. Die Faktoren 0,01, 10, 100, 1000 und 10000 rechnen Einheiten um. "
    "Vom Merkblatt abweichende Vorzeichen und Untergrenzen stehen im Kapitel der Festlegungen.",
)
_SECTION = Text("Values of the gross section", "Werte des Bruttoquerschnitts")
_SECTION_KEY = Text(
    "z_i is the level of a member's middle, and S_i = A_i·z_i. Culverts are deducted.",
    "z_i ist die Höhe der Bauteilmitte und S_i = A_i·z_i. Grundläufe sind abgezogen.",
)
_SUM, _CASE, _COUNT = Text("Sum", "Summe"), Text("Placing case", "Einbaufall"), Text("Count", "Anzahl")
_IMAGES = Text(
    "The calculation is the same, or its mirror image, for: ", "Die Berechnung gilt gleich oder gespiegelt auch für: "
)
_FROM, _AS = Text("From", "Aus"), Text("as", "wie")
_PROPOSED, _PROVIDED = Text("proposal", "Vorschlag"), Text("provided", "vorhanden")
_LEAST_STEP_BYTES = 150


class _Passage(NamedTuple):
    """The steps of one face, or those of an existing member."""

    name: str
    bars: str
    steps: dict[Hashable, Entry]
    role: Hashable = None
    """Its zone and direction, the same for both legs of a culvert."""


class CalculatedPart(NamedTuple):
    """The section or a member. `images` names those that are alike, and `repeats` where the rest of it is printed."""

    title: Inline
    images: Inline
    steps: list[Block]
    repeats: Inline

    def body(self) -> list[Block]:
        return [*[note(self.images)] * bool(self.images), *self.steps, *[note(self.repeats)] * bool(self.repeats)]


class Calculation:
    """It remembers what it has printed, so one of these can serve several structures in one report."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._formulas: set[Quantity] = set()
        self._places: dict[Hashable, str] = {}
        """Of steps, of whole faces and of whole members."""

    def key(self) -> Iterator[Block]:
        yield Steps((), self._language).key()
        yield note(_ONCE.of(self._language))

    def of(self, design: Designed) -> Iterator[Block]:
        for part in self.parts(design):
            yield from (heading(part.title, 2), *part.body())

    def parts(self, design: Designed, name: str = "") -> Iterator[CalculatedPart]:
        """Later structures refer to this one by its `name`."""
        language = self._language
        passages = {part.number: list(_passages(design, part)) for part in design.parts}
        distinct = {key for own in passages.values() for passage in own for key in passage.steps}
        refuse_oversized(_LEAST_STEP_BYTES * len(distinct))
        steps = Steps([entry for own in design.steps.values() for entry in own], language, self._formulas)

        def likeness(part: Part) -> Hashable:
            return frozenset((passage.role, key) for passage in passages[part.number] for key in passage.steps)

        if (earlier := self._places.get(values := fingerprint(design.steps.get((), [])))) is not None:
            yield CalculatedPart(_SECTION.of(language), "", [], self._same_as(earlier))
        else:
            self._places[values] = name
            blocks = [_areas(design), note(prose(_SECTION_KEY.of(language))), steps.of(design.steps.get((), []))]
            yield CalculatedPart(_SECTION.of(language), "", blocks, "")
        for part, *others in alike((part for part in design.parts if passages[part.number]), likeness):
            place = ", ".join(filter(None, (name, numbered([part], language))))
            title = _listed([part], language)
            images: Inline = [_IMAGES.of(language), strong(_listed(others, language))] if others else ""
            if (earlier := self._places.setdefault(likeness(part), place)) != place:
                yield CalculatedPart(title, images, [], self._same_as(earlier))
            else:
                yield CalculatedPart(title, images, *self._member(passages[part.number], steps, place))

    def local(self, place: str, face: str, entries: list[Entry]) -> list[Block]:
        """Steps that belong to no structure's own design."""
        steps = Steps(entries, self._language, self._formulas)
        blocks, repeats = self._member([_Passage(face, f": {place}", _keyed(entries))], steps, place)
        return blocks or [note([strong(typed(f"{place}:")), " ", repeats])]

    def _same_as(self, place: str) -> Inline:
        return [f"{_AS.of(self._language).capitalize()} ", typed(place), "."]

    def _member(self, passages: list[_Passage], steps: Steps, place: str) -> tuple[list[Block], Inline]:
        language, blocks, repeated = self._language, [], dict[str, None]()
        for passage in passages:
            if earlier := self._places.get(whole := frozenset(passage.steps)):
                if earlier != f"{place}, {passage.name}":
                    repeated[f"{passage.name}: {_AS.of(language)} {earlier.removesuffix(f', {passage.name}')}."] = None
                continue
            self._places[whole] = f"{place}, {passage.name}"
            blocks.append(heading(f"{passage.name}{passage.bars}", 3))
            known = [key for key in passage.steps if key in self._places]
            if taken := [self._taken(keys, passage, steps) for keys in alike(known, self._places.get)]:
                blocks.append(note(taken, leads=len(known) < len(passage.steps)))
            if new := {key: entry for key, entry in passage.steps.items() if key not in self._places}:
                self._places |= dict.fromkeys(new, place)
                blocks.append(steps.of(new.values()))
        return blocks, typed("  ".join(text[0].upper() + text[1:] for text in repeated)) if repeated else ""

    def _taken(self, keys: list[Hashable], passage: _Passage, steps: Steps) -> Inline:
        entries = (passage.steps[key] for key in keys)
        values = (f"{own.quantity.symbol} = {steps.digits(own.result)} {own.quantity.unit}".strip() for own in entries)
        return [f"{_FROM.of(self._language)} ", typed(self._places[keys[0]]), prose(f": {'; '.join(values)}. ")]


def _listed(parts: list[Part], language: Language) -> Inline:
    return [*named(parts, language), f" ({numbered(parts, language)})"]


def _passages(design: Designed, part: Part) -> Iterator[_Passage]:
    language = design.language
    if entries := design.steps.get((part.member.id,)):
        yield _Passage(wording.EXISTING.of(language), "", _keyed(entries))
    # Recesses that need the same differ only in the wall behind them.
    for faces in alike(
        part.faces, lambda face: (face_name(face, language), _bars(face, language), face.need.required_cm2_per_m)
    ):
        entries = [entry for face in faces for entry in _printed_steps(design, face)]
        key = faces[0].key
        role = key.zone.replace("right_", "left_"), key.direction
        yield _Passage(face_name(faces[0], language), f": {_bars(faces[0], language)}", _keyed(entries), role)


def _bars(face: FaceDesign, language: Language) -> str:
    bars = [f"{_PROVIDED.of(language)} {provided_bars(face, language)}"] if face.check else []
    bars += [f"{_PROPOSED.of(language)} {proposed_bars(face, language)}"] if needs_proposal(face) else []
    return "; ".join(bars)


def _keyed(entries: list[Entry]) -> dict[Hashable, Entry]:
    keyed: dict[Hashable, Entry] = {}
    for entry in entries:
        keyed.setdefault(fingerprint([entry]), entry)
    return keyed


def _printed_steps(design: Designed, face: FaceDesign) -> list[Entry]:
    """Where the provided bars pass, the steel is sized for them alone, and not for the planned diameter as well."""
    own, proposed, provided = (
        design.steps.get((*face.key.subject, *end), []) for end in ((), ["proposal"], ["provided"])
    )
    if needs_proposal(face):
        return own + proposed + provided
    sized = {entry.quantity for entry in provided}
    return [entry for entry in own if entry.quantity not in sized] + provided


def _areas(design: Designed) -> Block:
    language = design.language
    rows: list[Row] = []
    for parts in alike(design.parts, lambda part: (round(part.member.area_m2, 9), round(part.member.middle_m, 9))):
        area, middle = parts[0].member.area_m2, parts[0].member.middle_m
        rows.append(
            [numbers(parts), str(len(parts)), *(fixed(one, 3, language) for one in (area, middle, area * middle))]
        )
    members = design.model.structure.members
    sums = sum(member.area_m2 for member in members), sum(member.area_m2 * member.middle_m for member in members)
    area_sum, moment_sum = (strong(fixed(value, 3, language)) for value in sums)
    rows.append([strong(_SUM.of(language)), "", area_sum, "", moment_sum])
    head = [titled(wording.NUMBER.of(language)), titled(_COUNT.of(language))]
    return table("LRRRR", [*head, titled("A_i", "m²"), titled("z_i", "m"), titled("S_i", "m³")], rows)


def restraints(design: Designed) -> Block:
    """The intermediate values of each face."""
    language, has_cases = design.language, bool(design.model.structure.placing_cases)

    def row(part: Part, face: FaceDesign) -> FaceRow | None:
        if (restraint := face.need.restraint) is None:
            return None
        early = restraint.early
        values = early.stress_mpa, restraint.late_stress_mpa, early.crack_spacing_m, restraint.crack_pairs
        cells: list[Inline] = [typed(early.placing_case or NOTHING, 14)] * has_cases
        cells += [fixed(early.temperature_k, 2, language), fixed(early.restraint_degree, 3, language)]
        return FaceRow([*cells, *(fixed(value, 2, language) for value in values)])

    columns = {"ΔT_eq": "K", "a_0": "", "σ_Zw,0": "MPa", "σ_Zw,1": "MPa", "l_cr": "m", "n": ""}
    head = [titled(wording.FACE.of(language)), *[titled(_CASE.of(language))] * has_cases]
    head += [titled(*column) for column in columns.items()]
    widths = [3, *[1.8] * has_cases, *[1] * len(columns)]
    return table("L" + "L" * has_cases + "R" * len(columns), head, by_member(design, row), widths=widths)
