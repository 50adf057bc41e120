"""The bar list, read back."""

import csv
from io import BytesIO, StringIO

import pytest
from openpyxl import load_workbook

import zwang
from zwang.api.examples import example


@pytest.mark.parametrize(("lang", "delimiter", "passed"), [("en", ",", "passes"), ("de", ";", "erfüllt")])
def test_csv_has_the_positions(lang, delimiter, passed):
    request = example("wall-with-bars")
    text = zwang.design_bars(request, format="csv", lang=lang).decode("utf-8-sig")
    _, *rows = csv.reader(StringIO(text), delimiter=delimiter)
    for row, one in zip(rows, zwang.design_bars(request).positions, strict=True):
        wanted = [one.position, one.count, one.bar_diameter_mm, one.length_m, one.count * one.length_m, one.mass_t]
        assert [float(cell.replace(",", ".")) for cell in row[:6]] == pytest.approx(wanted)
        assert passed in row[6]


def test_workbook_keeps_text_as_text_and_shows_no_pass_while_something_is_open():
    request = example("blocks-with-bars") | {"strict": False, "name": "=1+1"}
    request["blocks"][0]["id"] = "=A1"
    result = zwang.design_blocks_bars(request)
    assert result.passed is True
    book = load_workbook(BytesIO(zwang.design_blocks_bars(request, format="xlsx")))
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value in ("=A1", "=1+1")} == {"s"}
    assert not [cell for cell in cells if "reinforcement passes" in str(cell.value)]
    assert all(row[6].value.startswith("Not settled") for row in book["Bar list"].iter_rows(min_row=2))
    assert sum(row[5].value for row in book["Runs"].iter_rows(min_row=2)) == pytest.approx(result.mass_t)
    assert book["Masses"]["F2"].value == pytest.approx(result.mass_t)
    assert set(result.left_out) <= {cell.value for cell in cells}
