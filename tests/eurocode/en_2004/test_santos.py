"""What docs/validation-eurocode.md says of the paper's tables."""

import csv
from pathlib import Path

import pytest

from tests.eurocode.calling import area
from tests.eurocode.en_2004 import santos
from tests.eurocode.en_2004.santos import COLUMNS, widths

TABLE = Path(__file__).parents[3] / "docs" / "validation-santos.csv"
LIQUID = [name for name in COLUMNS if name[0] in "678"]


def worst(name, **variant):
    printed = [row[2] for row in COLUMNS[name].rows]
    return max(abs(ours - theirs) for ours, theirs in zip(widths(COLUMNS[name], **variant), printed, strict=True))


@pytest.mark.parametrize("name", COLUMNS)
def test_the_assumed_bars_give_the_printed_areas(name):
    for _, printed, _, diameter, spacing in COLUMNS[name].rows:
        assert area(diameter, spacing) == pytest.approx(printed, abs=0.0051)


def test_table_3_reproduces_by_eq_7_11_though_its_bars_are_wide():
    for stress, printed in santos.BEAM_WIDTHS.items():
        face = santos.beam(stress)
        assert (face.crack_width_by_eq_7_11_mm, face.governs) == (pytest.approx(printed, abs=0.01), "eq_7_14")


def test_table_4_imposed_deformation_reproduces():
    assert worst("4, imposed") < 0.006


@pytest.mark.parametrize("name", ["4, applied", "5, imposed", "5, applied"])
def test_these_need_a_modular_ratio_of_15(name):
    assert worst(name, alpha_e=15) < 0.012 < worst(name) < 0.025


@pytest.mark.parametrize("name", LIQUID)
def test_tables_6_to_8_fit_bending_and_exceed_their_limits_in_tension(name):
    assert worst(name, alpha_e=15, action="bending") < 0.018 < worst(name, alpha_e=15)
    assert max(widths(COLUMNS[name])) > {"6": 0.3, "7": 0.2, "8": 0.1}[name[0]]


@pytest.mark.parametrize(("name", "bound"), [("9, charts", 0.061), ("9, Eurocode", 0.041)])
def test_table_9_does_not_reproduce(name, bound):
    assert 0.02 < worst(name, alpha_e=15) < worst(name) < bound


def test_the_manual_shows_todays_values():
    _, *rows = csv.reader(TABLE.read_text(encoding="utf-8-sig").splitlines())
    assert rows == list(santos.csv_rows())
