"""A small table gives the same numbers however it was saved."""

from datetime import datetime, time, timedelta
from io import BytesIO

import pytest
from openpyxl import Workbook

from tests.damage import damaged, damaged_inside
from zwang.core.errors import InputError, TooLargeError
from zwang.core.tables.files import table_text
from zwang.core.tables.numbers import column_amounts
from zwang.core.tables.table import read_table

ROWS = [[0, -2.5], [12.125, 3], [1250, 4.25]]
HEADINGS = ["Station [m]", "Settlement [mm]"]


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def saved(book):
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def read(content, sheet=None):
    table = read_table(table_text(content, "/file", sheet), "/file", 100)
    columns = [[amount.value for amount in column_amounts(table, index)] for index in (0, 1)]
    return table.headings, [list(row) for row in zip(*columns, strict=True)]


SAME = {
    "commas": b"Station [m],Settlement [mm]\n0,-2.5\n12.125,3\n1250,4.25",
    "German": "Block 7;Stand 2025\n\nStation;Settlement\nm;mm\n0;−2,5\n12,125;3\n1.250;4,25\n".encode("utf-16"),
    "units above the names": b"m\tmm\nStation\tSettlement\n0\t-2.5\n12.125\t3\n1 250\t4.25",
    "units in the cells": b"Station [m];Settlement [mm]\n0 m;-2,5 mm\n12,125 m;3 mm\n1250 m;4,25 mm",
    "workbook": workbook(Notes=[["Lock", "North"]], Data=[["Block 7"], [], HEADINGS, *ROWS]),
}


@pytest.mark.parametrize("form", SAME)
def test_gives_the_same_table(form):
    assert read(SAME[form]) == (HEADINGS, ROWS)


def test_three_decimals_of_a_workbook_are_no_thousands():
    assert read(workbook(Data=[HEADINGS, [1.125, 2], [2.375, 3]]))[1] == [[1.125, 2], [2.375, 3]]


def test_times_of_a_workbook_are_written_out():
    row = [datetime(2025, 5, 13, 7, 59, 59, 999_000), time(8, 30), timedelta(hours=26), "a\tb"]
    assert table_text(workbook(Log=[row]), "") == "2025-05-13 08:00:00\t8:30:00\t26:00:00\ta b\n"


def test_one_of_several_tables_must_be_named():
    two = workbook(First=[HEADINGS, [1, 2], [3, 4]], Second=[HEADINGS, *ROWS])
    with pytest.raises(InputError, match='"First", "Second" has a table'):
        read(two)
    assert read(two, "second")[1] == ROWS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"a;b\n0;1\n1.250;2", 'Line 3: "1.250" in column "a" may have decimals or thousands'),
        (b"a,b\n0,1\n5,2,5", "Line 3: The row has 3 cells"),
        (workbook(Data=[[], HEADINGS, *ROWS, [1300, "open"]]), 'Line 6: "open" in column .* is not a number'),
        (workbook(Data=[["only", "words"]]), "No table of numbers"),
        (SAME["workbook"][:900], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged, or has a password"),
    ],
    ids=range(6),
)
def test_faults_are_named(content, message):
    with pytest.raises(InputError, match=f"/file: .*{message}"):
        read(content)


def test_stray_cell_far_out_is_refused_before_it_takes_the_memory():
    book = Workbook()
    book.active["A1"], book.active["ZZ9000"] = 1, 2
    with pytest.raises(TooLargeError):
        read(saved(book))


@pytest.mark.parametrize("damage", [damaged, damaged_inside])
def test_a_damaged_workbook_is_read_or_refused(damage):
    refused = 0
    for seed in range(400):
        try:
            read(damage(SAME["workbook"], seed))
        except InputError:
            refused += 1
    assert refused > 50


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"Station;Settlement\n0;\n10;\n20;", 'Line 1: .* none in "Settlement"'),
        (b"Block 7\nStation\n0\n10\n20", 'Line 2: The table has only the column "Station"'),
        (b"Block 7\nStation;Settlement\n", 'Line 2: No rows of numbers .* "Station;Settlement"'),
        (workbook(Data=[HEADINGS, [0], [10], [20]]), 'Line 1: .* none in "Settlement'),
        (b"\r\n", "the file is empty"),
    ],
    ids=range(5),
)
def test_what_a_table_lacks_is_named(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("written", "heading"),
    [
        ("u_y [10^-3 m]", "u_y [mm]"),
        ("u_y [*10^-3 m]", "u_y [mm]"),
        ("u_y (10⁻² m)", "u_y (cm)"),
        ("u_y [1E-3 m]", "u_y [mm]"),
        ("u_y\nm;10^-3 m", "u_y [mm]"),
        ("M [10^3 kN m]", "M [MNm]"),
        ("u_y [10^-4 m]", "u_y [10^-4 m]"),
        ("Point 10 [m]", "Point 10 [m]"),
    ],
)
def test_a_power_of_ten_becomes_the_prefix_of_its_unit(written, heading):
    assert read(f"X;{written}\n0;1\n10;2".encode())[0][1] == heading


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("x;s;Unit\n0;1;cm\n10;2;cm", [None, "cm"]),
        ("x;Einheit;s;Einheit\n0;m;1;cm\n10;m;2;cm", ["m", "cm"]),
        ("x;Unit;s\n0;cm;1\n10;cm;2", [None, "cm"]),
        ("x;s;Unit\n0;1;Block A\n10;2;Block B", [None, None]),
    ],
)
def test_a_column_of_units_goes_with_its_numbers(text, units):
    table = read_table(text, "", 100)
    assert [column_amounts(table, table.headings.index(name))[0].unit for name in "xs"] == units
