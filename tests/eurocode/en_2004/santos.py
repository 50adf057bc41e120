"""The figures of Santos's Tables 3 to 9, with the bars that we take her areas to mean."""

from itertools import repeat

from msgspec import Struct

from zwang.core.worksheet import Worksheet
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.eurocode.schema.requests import CrackWidthRequest, Ec2Concrete


class Column(Struct):
    """Each row has σ_s, the printed area, the printed width, and our diameter and spacing."""

    name: str
    action: str
    height: int
    rows: list[tuple[int, float, float, int, int]]


BEAM_WIDTHS = {160: 0.13, 200: 0.18, 240: 0.22, 280: 0.27, 320: 0.31, 360: 0.36, 400: 0.41, 450: 0.46}
# fmt: off
COLUMNS = {column.name: column for column in (
    Column("4, imposed", "bending", 250, [
        (160, 9.09, 0.16, 18, 280), (200, 7.31, 0.22, 16, 275), (240, 6.16, 0.27, 14, 250), (280, 5.39, 0.32, 12, 210),
        (320, 4.62, 0.36, 10, 170), (360, 4.19, 0.37, 8, 120), (400, 3.77, 0.36, 6, 75), (450, 3.57, 0.37, 5, 55),
    ]),
    Column("4, applied", "bending", 250, [
        (160, 20.04, 0.13, 25, 245), (200, 20.04, 0.17, 25, 245), (240, 20.11, 0.17, 16, 100),
        (280, 20.20, 0.19, 12, 56), (320, 20.14, 0.20, 10, 39),
    ]),
    Column("5, imposed", "tension", 250, [
        (160, 22.77, 0.19, 20, 138), (200, 18.18, 0.27, 18, 140), (240, 15.39, 0.30, 14, 100),
        (280, 13.09, 0.31, 10, 60), (320, 11.42, 0.33, 8, 44), (360, 10.13, 0.36, 7, 38),
    ]),
    Column("5, applied", "tension", 250, [
        (160, 25.17, 0.23, 25, 195), (200, 25.17, 0.31, 25, 195), (240, 25.13, 0.33, 20, 125),
        (280, 25.66, 0.30, 14, 60), (320, 25.13, 0.32, 12, 45),
    ]),
    Column("6, spacing", "tension", 250, [
        (240, 15.21, 0.20, 22, 250), (280, 12.97, 0.23, 16, 155), (320, 11.31, 0.25, 12, 100),
        (360, 10.05, 0.25, 8, 50),
    ]),
    Column("6, diameter", "tension", 250, [
        (160, 22.78, 0.12, 29, 290), (200, 18.46, 0.16, 24, 245), (240, 15.13, 0.18, 17, 150),
        (280, 13.00, 0.20, 12, 87), (320, 11.57, 0.22, 9, 55), (360, 10.13, 0.24, 7, 38),
    ]),
    Column("7, spacing", "tension", 250, [
        (200, 18.48, 0.15, 20, 170), (240, 15.28, 0.16, 12, 74), (280, 13.23, 0.18, 8, 38),
    ]),
    Column("7, diameter", "tension", 250, [
        (160, 22.83, 0.11, 23, 182), (200, 18.60, 0.13, 15, 95), (240, 15.15, 0.15, 9, 42), (280, 16.76, 0.17, 8, 30),
    ]),
    Column("8, spacing", "tension", 250, [(160, 22.62, 0.09, 12, 50)]),
    Column("8, diameter", "tension", 250, [(160, 22.44, 0.09, 10, 35)]),
    Column("9, charts", "bending", 300, [
        (280, 15.98, 0.25, 17, 142), (320, 15.13, 0.26, 17, 150), (360, 14.75, 0.27, 13, 90),
        (400, 15.71, 0.26, 8, 32), (450, 15.23, 0.28, 8, 33),
    ]),
    Column("9, Eurocode", "bending", 300, [
        (200, 16.36, 0.17, 25, 300), (240, 15.47, 0.18, 16, 130), (280, 15.08, 0.19, 12, 75),
        (320, 15.71, 0.20, 10, 50), (360, 15.23, 0.22, 8, 33),
    ]),
)}
# fmt: on


def face(*, modulus=None, **fields):
    return crack_width(CrackWidthRequest(concrete=Ec2Concrete("C30/37", modulus), **fields), Worksheet()).faces[0]


def beam(stress):
    bars = {"cover_mm": 25, "bar_diameter_mm": 25, "bar_count": 2}
    return face(action="bending", height_mm=600, width_mm=350, steel_stress_mpa=stress, **bars)


def widths(column, *, alpha_e=None, action=None):
    """By eq. 7.11 alone, as in the paper."""
    section = {"action": action or column.action, "height_mm": column.height, "cover_mm": 30}
    section["modulus"] = alpha_e and 200_000 / alpha_e
    return [
        face(**section, steel_stress_mpa=stress, bar_diameter_mm=phi, bar_spacing_mm=s).crack_width_by_eq_7_11_mm
        for stress, _, _, phi, s in column.rows
    ]


def csv_rows():
    """The rows of docs/validation-santos.csv."""
    for stress, printed in BEAM_WIDTHS.items():
        ours = beam(stress)
        yield _row("3", stress, "", "2 Ø25", printed, ours.crack_width_by_eq_7_11_mm, None, None, ours.crack_width_mm)
    for column in COLUMNS.values():
        as_bending = widths(column, alpha_e=15, action="bending") if column.name[0] in "678" else repeat(None)
        variants = zip(column.rows, widths(column), widths(column, alpha_e=15), as_bending, strict=False)
        for (stress, area, printed, phi, s), *ours in variants:
            yield _row(column.name, stress, f"{area:.2f}", f"Ø{phi}/{s}", printed, *ours, None)


def _row(table, stress, area, bars, printed, *ours):
    return [table, str(stress), area, bars, f"{printed:.2f}", *(f"{width:.3f}" if width else "" for width in ours)]
