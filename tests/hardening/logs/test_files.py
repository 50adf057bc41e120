"""Made-up files in the layouts of real loggers, uploaded as they are."""

import json
from pathlib import Path

import pytest

from zwang.cli import main

FILES = Path(__file__).parent / "files"
CUBES = ((18, 6.5), (24, 11), (48, 21), (72, 26), (168, 34))
SITE = {
    "first_reading_after_h": 0,
    "strengths": [{"age_h": age, "strength_mpa": strength} for age, strength in CUBES],
    "target_strength_mpa": 20,
}


@pytest.fixture
def upload(client):
    def post(name, language="en", **log_format):
        parts = {"request": json.dumps(SITE | {"log_format": log_format}), "log": (FILES / name).read_bytes()}
        return client.post("/hardening/maturity", params={"lang": language}, files=parts)

    return post


@pytest.mark.parametrize(
    ("name", "given", "plain", "hours"),
    [
        ("hobo-german-dots-1104-24h.csv", {"date_order": "month_first"}, "hobo-german-slashes-1104-24h.csv", 24),
        ("hobo-german-dots-1118-24h.csv", {}, "hobo-german-slashes-1104-24h.csv", 24),
        ("ibutton-f-frost.csv", {"sample_column": "Value"}, "ibutton-f-frost-ref.csv", 48),
        ("long-two-sensors.csv", {"sensor": "1"}, "ref.csv", 48),
        ("dwd.txt", {"time_column": "MESS_DATUM", "sample_column": "TT_TU"}, "ref.csv", 48),
        ("month-name.csv", {}, "ref.csv", 48),
        ("merged-date-7d.xlsx", {}, "plain-7d.xlsx", 168),
        ("dur-hhmm.xlsx", {}, "pico-1ch-elapsed.csv", 72),
        ("toa5-array.dat", {"sample_column": "Temp_C_Avg(1)"}, "pico-1ch-elapsed.csv", 72),
    ],
)
def test_gives_the_result_of_the_plain_file(upload, name, given, plain, hours):
    result, expected = upload(name, **given).json(), upload(plain).json()
    assert (result["duration_h"], result["passed"]) == (hours, hours > 48)
    assert result["effective_age_h"] == pytest.approx(expected["effective_age_h"])
    assert result["warnings"] == expected["warnings"]


def test_frost_in_fahrenheit_is_frost(upload):
    result = upload("ibutton-f-frost.csv", sample_column="Value").json()
    assert "concrete_freezes" in [warning["code"] for warning in result["warnings"]]
    assert "read in °F" in result["log"]["what_was_read"]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("hobo-german-dots-1104-24h.csv", ["2025-05-11", "720 h", "2025-11-05", "24 h", "log_format.date_order"]),
        ("long-two-sensors.csv", ['"Sensor ID"', '"1", "2"', "log_format.sensor"]),
        ("dst-spring-london.csv", ["Line 70", "72 h", "73 h", "log_format.time_zone"]),
        ("dst-autumn-berlin.csv", ["Line 11", "72 h", "71 h", "log_format.time_zone"]),
        ("log-bytes-missing.xlsx", ["The workbook is damaged"]),
        ("long-string.xlsx", ["The workbook's cells hold over"]),
    ],
)
def test_refusal_names_the_cause_and_the_remedy(upload, name, said):
    response = upload(name)
    assert response.status_code == (413 if name == "long-string.xlsx" else 422)
    assert [words for words in said if words not in response.json()["errors"][0]["detail"]] == []


@pytest.mark.parametrize(
    ("name", "zone"), [("dst-spring-london.csv", "Europe/London"), ("dst-autumn-berlin.csv", "Europe/Berlin")]
)
def test_three_days_across_a_change_of_the_clocks(upload, name, zone):
    assert upload(name, time_zone=zone).json()["duration_h"] == 72
    assert upload(name, daylight_saving=True).json()["duration_h"] == 72


def test_error_codes_add_no_strength(upload):
    result, sound = upload("ds18b20-85.csv").json(), upload("ref.csv").json()
    assert (sound["passed"], sound["strength_mpa"]) == (False, pytest.approx(10.29, abs=0.005))
    assert (result["passed"], result["peak_temperature_c"]) == (None, 14)
    assert sound["strength_mpa"] - 0.05 < result["strength_mpa"] <= sound["strength_mpa"]


def test_what_was_read_is_said_in_both_languages(upload):
    assert [upload("ref.csv", language).json()["log"]["what_was_read"] for language in ("en", "de")] == [
        '49 values of "Concrete [°C]" were read in °C, from 2025-01-14 08:00 to 2025-01-16 08:00 (48 h) in steps of '
        "1 h, and lie between 6 and 14 °C.",
        '49 Werte aus "Concrete [°C]" wurden in °C gelesen, von 2025-01-14 08:00 bis 2025-01-16 08:00 (48 h) in '
        "Schritten von 1 h, und liegen zwischen 6 und 14 °C.",
    ]


def test_command_prints_what_was_read_and_ends_without_a_verdict(tmp_path, capsys):
    (tmp_path / "site.json").write_text(json.dumps(SITE), encoding="utf-8")
    status = main(["hardening", "maturity", str(tmp_path / "site.json"), "--log", str(FILES / "ds18b20-85.csv")])
    printed = " ".join(capsys.readouterr().out.split())
    assert status == 3
    assert "to 2025-01-16 08:00 (48 h) in steps of 1 h, and lie between 6 and 85 °C." in printed
    assert "lines 22, 33" in printed
