"""The box that tells the site on what the steel depends."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from zwang.core.language import Language, Text
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.field_names import STRUCTURE_NAMES
from zwang.massive.schema.quantities import Placing
from zwang.massive.studies.headroom import concretes_of, largest_rises
from zwang.report.design.chapters.members import numbered
from zwang.report.design.designed import Designed, Part, alike, fails
from zwang.report.pdf.blocks import Block, Inline, boxed, lines, muted, prose, strong, typed
from zwang.report.rounding import fixed_down, metres, plain

_TITLE = Text("Conditions for the site", "Bedingungen für die Ausführung")
_RISE = Text("Adiabatic rise", "Adiabatische Erwärmung")
_HEADROOM = Text("Largest rise for these bars", "Größte Erwärmung für diese Bewehrung")
_FRESH = Text("Fresh concrete", "Frischbetontemperatur")
_HEIGHTS = Text("Lift heights, from below", "Abschnittshöhen von unten")
_POURS = Text("Pours and their sequence", "Betonierabschnitte und Betonierfolge")
_OTHERWISE = Text(
    "The results hold only under these conditions. If the site departs from them, calculate again.",
    "Die Ergebnisse gelten nur unter diesen Bedingungen. Bei Abweichungen ist neu zu rechnen.",
)
_PROVIDED = Text("with the provided bars", "mit der vorhandenen Bewehrung")
_PROPOSED = Text("with the proposed bars", "mit der vorgeschlagenen Bewehrung")
_MIXED = Text("with the provided bars, or else the proposed ones", "mit vorhandener, sonst vorgeschlagener Bewehrung")
_NO_RISE = Text("the bars are too few at any rise", "die Bewehrung reicht bei keiner Erwärmung")
_BELOW_DESIGN = Text("less than the design value", "weniger als angesetzt")
_STILL_OPEN = Text("but the verdict is open", "der Nachweis ist aber offen")
_PLACED = Text("at most {fresh} °C, with air of {air} °C or more", "höchstens {fresh} °C bei mindestens {air} °C Luft")
_NOT_READ = Text("these rules do not take it into account", "geht in dieses Regelwerk nicht ein")
# Not "at most": shorter pours of a slab have joints, which need steel of their own.
_SLAB = Text("Slab, lengthwise: {length} m, {order}", "Sohlplatte längs: {length} m, {order}")
_ACROSS = Text("Slab, across: {length} m, {order}", "Sohlplatte quer: {length} m, {order}")
_LIFTS = Text("Lifts: at most {length} m long", "Wandabschnitte: höchstens {length} m lang")
_FURTHER = Text("and {count} more: see the inputs", "und {count} weitere: siehe Eingaben")
_OTHERS = Text("the other {count}: at least {rise} K", "die übrigen {count}: mindestens {rise} K")
# So that the box fits on a page, whatever the structure.
_MOST_LINES, _LONGEST_LIST = 6, 100


ConditionRows = list[tuple[Text, list[Inline]]]


def conditions(design: Designed) -> Block:
    return conditions_box(condition_rows(design, largest_rises(design.model)), design.language)


def conditions_box(rows: ConditionRows, language: Language, title: Inline = "") -> Block:
    """`title` adds to the box's own, where a report has several."""
    body = [(label.of(language), lines(*entries)) for label, entries in rows if entries]
    return boxed([_TITLE.of(language), title], body, _OTHERWISE.of(language))


def condition_rows(design: Designed, largest: list[float | None]) -> ConditionRows:
    """`largest` has the largest rise for each of its concretes."""
    language = design.language
    concretes = concretes_of(design.model)
    made_of = [[part for part in design.new_parts if part.member.material.stated == one] for one in concretes]
    rises: list[Inline] = [
        [
            f"{one.strength_class}: ",
            strong(prose(f"ΔT_adiab,7d ≤ {plain(one.adiabatic_rise_7d_k, language)} K")),
            _where(parts, design),
        ]
        for one, parts in zip(concretes, made_of, strict=True)
    ]
    return [
        (_RISE, at_most(_MOST_LINES, rises, language)),
        (_HEADROOM, list(_headroom(design, made_of, largest))),
        (_FRESH, at_most(_MOST_LINES, _fresh_concrete(design), language)),
        (_HEIGHTS, at_most(_MOST_LINES, _heights(design), language)),
        (_POURS, at_most(_MOST_LINES, _pours(design), language)),
    ]


def at_most(count: int, entries: Iterable[Inline], language: Language) -> list[Inline]:
    """The last line counts those that are left out."""
    listed = list(entries)
    if len(listed) > count:
        listed[count - 1 :] = [_FURTHER.fill(language, count=len(listed) - count + 1)]
    return listed


def _short(listed: str, separator: str) -> str:
    return listed if len(listed) <= _LONGEST_LIST else f"{listed[:_LONGEST_LIST].rpartition(separator)[0]} …"


def _where(parts: list[Part], design: Designed) -> Inline:
    return muted(f"  ({_short(numbered(parts, design.language), ',')})")


def _headroom(design: Designed, made_of: list[list[Part]], largest: list[float | None]) -> Iterator[Inline]:
    language = design.language
    found = list(zip(largest, made_of, strict=True))
    others = 0
    if len(found) > _MOST_LINES:
        found.sort(key=lambda pair: pair[0] or 0.0)
        others = len(found) - _MOST_LINES + 1
    for rise, parts in found[: len(found) - others]:
        material = parts[0].member.material
        provided = {face.check is not None for part in parts for face in part.faces}
        bars = _MIXED if len(provided) > 1 else _PROVIDED if True in provided else _PROPOSED
        outcome: list[Inline] = [strong(_NO_RISE.of(language), "bad")]
        if rise is not None:
            outcome = [strong(f"{fixed_down(rise, 1, language)} K"), f" {bars.of(language)}"]
            if any(fails(face) for part in parts for face in part.faces):
                outcome += [", ", strong(_BELOW_DESIGN.of(language), "bad")]
            elif design.verdict()[0] == "open":
                outcome += [", ", strong(_STILL_OPEN.of(language), "open")]
        yield [f"{material.strength_class}: ", *outcome, _where(parts, design)]
    if others:
        least = found[-others][0]
        yield _OTHERS.fill(language, count=others, rise=fixed_down(least, 1, language)) if least else "…"


def _fresh_concrete(design: Designed) -> Iterator[Inline]:
    language, cases = design.language, design.model.structure.placing_cases
    rules = RULE_SETS[design.model.rule_set]
    if not rules.reads_placing:
        yield _NOT_READ.of(language)
        return

    def worded(placing: Placing) -> str:
        fresh, air = plain(placing.fresh_concrete_c, language), plain(placing.ambient_c, language)
        return _PLACED.fill(language, fresh=fresh, air=air)

    poured = [part for part in design.new_parts if part.member.kind != "culvert_roof"]
    for parts in alike(poured, lambda part: part.member.placing and worded(part.member.placing)):
        if placing := parts[0].member.placing:
            yield [worded(placing), _where(parts, design)]
        elif cases:
            yield from ([typed(case.id), ": ", worded(case), _where(parts, design)] for case in cases)
        elif rules.plain_placing:
            yield [rules.plain_placing.of(language), _where(parts, design)]


def _heights(design: Designed) -> Iterator[Inline]:
    part_of = {part.member.id: part for part in design.new_parts}

    def worded(wall: list[Part]) -> str:
        runs = [(height, len(list(run))) for height, run in groupby(part.member.height_m for part in wall)]
        return " + ".join(f"{count} × " * (count > 1) + metres(height, design.language) for height, count in runs)

    walls = ([part_of[lift.id] for lift in lifts if not lift.existing] for lifts in design.model.structure.walls)
    for same in alike(filter(None, walls), worded):
        yield [_short(f"{worded(same[0])} m", " +"), _where([part for wall in same for part in wall], design)]


def _pours(design: Designed) -> Iterator[Inline]:
    language = design.language
    if (slab := design.model.structure.slab) and slab.pours and not slab.existing:
        for wording, length, order in (
            (_SLAB, slab.pour_length_m, slab.pours.sequence),
            (_ACROSS, slab.pours.width_m or slab.width_m, slab.pours.sequence_across or "free_standing"),
        ):
            yield wording.fill(language, length=metres(length, language), order=STRUCTURE_NAMES.choices[order])
    lifts = [part for part in design.new_parts if part.member.kind == "lift"]
    for parts in alike(lifts, lambda part: part.member.pour_length_m):
        yield [_LIFTS.fill(language, length=metres(parts[0].member.pour_length_m, language)), _where(parts, design)]
