"""The report's chapter on settlement: the given values, the fitted curve, and the steps to the curvature."""

from collections.abc import Iterator
from itertools import zip_longest
from math import ceil

from zwang.core.formula import Formula
from zwang.core.language import Text
from zwang.core.worksheet import Entry
from zwang.massive.blocks.settlement.bending import Bending
from zwang.report.blocks import wording
from zwang.report.blocks.whole import Whole
from zwang.report.design.designed import alike
from zwang.report.pdf.blocks import Block, Inline, heading, note, paragraph, prose, table, titled, typed
from zwang.report.pdf.steps import Steps, fingerprint
from zwang.report.rounding import brief, fixed, plain

_FIT = Text(
    "The settlements are given to {resolution} mm. The fitted curve misses them by {rms} mm in the root mean square, "
    "and by {greatest} mm at most. The trough lies up to {depth} mm off the line between its ends.",
    "Die Setzungen sind auf {resolution} mm genau angegeben. Die Ausgleichskurve weicht im quadratischen Mittel um "
    "{rms} mm und höchstens um {greatest} mm von ihnen ab. Die Mulde liegt bis zu {depth} mm neben ihrer Sehne.",
)
_POINTS_KEY = Text(
    "s is the given settlement, s_A that of the fitted curve, and κ its curvature in 10⁻⁶/m, positive in sagging. "
    "Between the stations κ runs straight.",
    "s ist die vorgegebene Setzung, s_A die der Ausgleichskurve und κ deren Krümmung in 10⁻⁶/m, in Muldenlage "
    "positiv. Zwischen den Stationen verläuft κ linear.",
)
_MOMENTS_KEY = Text("Moments are positive in sagging.", "Momente sind in Muldenlage positiv.")


def settlement_chapter(whole: Whole, bending: Bending) -> Iterator[Block]:
    language, trough, line = whole.language, bending.trough, bending.line
    yield heading(wording.SETTLEMENT.of(language))
    station = titled(wording.STATION.of(language), "m")
    if trough and whole.request.settlement and (resolution := whole.request.settlement.resolution_mm):
        sizes = {"rms": trough.rms_residual_mm, "greatest": trough.greatest_residual_mm, "depth": trough.depth_mm}
        texts = {name: fixed(size, 3, language) for name, size in sizes.items()}
        fit = _FIT.fill(language, resolution=plain(resolution, language), **texts)
        yield paragraph(prose(f"{fit} {_POINTS_KEY.of(language)}"), leads=True)
        digits = next(
            (n for n in range(4) if all(round(one.settlement_mm, n) == one.settlement_mm for one in trough.points)), 4
        )
        rows = [
            [
                plain(one.station_m, language),
                fixed(one.settlement_mm, digits, language),
                fixed(one.fitted_mm, 3, language),
                fixed(1e6 * curvature, 3, language),
            ]
            for one, curvature in zip(trough.points, line.values, strict=True)
        ]
        yield _side_by_side([station, titled("s", "mm"), titled("s_A", "mm"), titled("κ")], rows, 2)
    else:
        pairs = zip(line.stations, line.values, strict=True)
        rows = [[plain(at, language), plain(brief(moment), language)] for at, moment in pairs]
        yield _side_by_side([station, titled("M", "MN·m")], rows, 4)
        yield note(_MOMENTS_KEY.of(language))
    yield from _steps(whole)


def _side_by_side(head: list[Block], rows: list[list[str]], most: int) -> Block:
    """A long, narrow table, folded."""
    length = ceil(len(rows) / most)
    folds = [rows[start : start + length] for start in range(0, len(rows), length)]
    folded: list[list[Inline]] = [
        [cell for row in across for cell in row] for across in zip_longest(*folds, fillvalue=[""] * len(head))
    ]
    return table("R" * len(head) * len(folds), head * len(folds), folded)


def _steps(whole: Whole) -> Iterator[Block]:
    """The greatest curvatures and the masses are in the table of blocks."""
    by_subject: dict[tuple[str, ...], list[Entry]] = {}
    for entry in whole.entries:
        if isinstance(entry.quantity, Formula) and entry.quantity.unit != "t":
            by_subject.setdefault(entry.subject, []).append(entry)
    steps = Steps((), whole.language, set())
    if of_trough := by_subject.pop((), None):
        yield steps.of(of_trough)
    stated = [(subject[0], entry) for subject, entries in by_subject.items() for entry in entries]
    shared = alike(stated, lambda pair: fingerprint([pair[1]]))
    for group in alike(shared, lambda same: frozenset(name for name, _ in same)):
        yield heading(typed(whole.named([name for name, _ in group[0]])), 3)
        yield steps.of(same[0][1] for same in group)
