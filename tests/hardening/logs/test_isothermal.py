"""Each way in which an isothermal calorimeter saves a test gives the same heat."""

import math

import numpy as np
import pytest

from zwang.core.errors import InputError
from zwang.core.worksheet import Worksheet
from zwang.hardening.logs.isothermal import read_heat_log
from zwang.hardening.schema.logs import LogFormat
from zwang.hardening.schema.mix_data import IsothermalTest

SECONDS = range(900, 180_001, 900)
GRAMS = 4


def heat(second):
    return 360 * math.exp(-18 * 3600 / second)


def flow(second):
    return heat(second) * 18 * 3600 / second**2


def table(head, row, foot=()):
    return "\n".join([*head, *map(row, SECONDS), *foot])


TAM = table(
    [
        "Summary",
        "Start time,2025 Mar 03 - 8:37",
        "Bath temperature,23°C",
        "",
        '"Time","Temperature [AmbientT(Therm3T)]","Temperature [Temperature]","Heat flow [Signal]","Heat [Signal]",'
        '"Normalized heat flow [Signal]","Normalized heat [Signal]","Time markers"',
        *(f'{second},26.5,23,1E-06,NaN,2E-07,NaN,""' for second in range(-1800, 0, 100)),
        '600,26.5,23,NaN,NaN,NaN,NaN,"Reaction start. Signal correct"',
    ],
    lambda s: f'{s},26.5,23,{GRAMS * flow(s)},{GRAMS * heat(s)},{flow(s)},{heat(s)},""',
    ['180100,26.5,23,NaN,NaN,NaN,NaN,"Ampoule removed"', '"Heat [Signal]"', ',"Main",5880,417565.8,754.5'],
)
OLD_TAM = table(
    ["Time\tChannel 4\tTime markers", "Seconds\tmW\t", "0\t0,04\t", "1000\t0,05\t", "2000\t0,00\tReaction start"],
    lambda s: f"{s + 2000}\t{1000 * GRAMS * flow(s):.4f}\t".replace(".", ","),
)
CHANNELS = table(["Zeit;Kanal 1;Kanal 2", "Sekunden;mW;mW"], lambda s: f"{s};1.5;{1000 * GRAMS * flow(s):.4f}")


def read(log, **given):
    sheet = Worksheet()
    found = read_heat_log(IsothermalTest(log=log, **given), "/test", sheet)
    return found, [warning.code for warning in sheet.close(None, "", "unverified")["warnings"]]


@pytest.mark.parametrize(
    ("log", "given"),
    [
        (TAM, {"binder_share": 1}),
        (TAM, {"binder_mass_g": GRAMS}),
        (TAM, {"binder_share": 1, "log_format": LogFormat(sample_column="6")}),
        (OLD_TAM, {"binder_mass_g": GRAMS}),
        (CHANNELS, {"binder_mass_g": GRAMS, "log_format": LogFormat(sample_column="Kanal 2")}),
        (table(["Alter [h];Q [kJ/kg]"], lambda s: f"{s / 3600};{heat(s) * 0.7}"), {"binder_share": 0.7}),
        (table(["time_s,heat_flow_mw_g"], lambda s: f"{s},{1000 * flow(s)}"), {"binder_share": 1}),
    ],
    ids=range(7),
)
def test_gives_the_heat_of_a_gram_of_binder(log, given):
    found, warnings = read(log, **given)
    assert np.interp([12, 50], found.times_h, found.heats_j_per_g) == pytest.approx(
        [heat(43_200), heat(180_000)], abs=0.1
    )
    assert warnings == []


def test_bath_is_told_from_the_room_and_a_gram_is_in_doubt():
    found, warnings = read(TAM)
    assert (found.temperature_c, warnings) == (23, ["heat_per_gram_of_binder_assumed"])


@pytest.mark.parametrize(
    ("log", "given", "message"),
    [
        (OLD_TAM, {}, "/test/binder_mass_g: The log has the heat of the whole sample"),
        (CHANNELS, {"binder_mass_g": 4}, 'Each of the columns "Kanal 1'),
        (table(["Time [s];Heat"], lambda s: f"{s};{heat(s)}"), {}, "Write the unit into the heading"),
        (table(["Time [s];Heat [J/g]"], lambda s: f"{s};{heat(s)}"), {"binder_mass_g": 4}, "per gram only"),
    ],
    ids=range(4),
)
def test_what_is_ambiguous_is_refused(log, given, message):
    with pytest.raises(InputError, match=message):
        read(log, **given)


def test_a_column_of_units_that_contradicts_the_heading_is_refused():
    log = table(["Time [s],Heat flow [W],Unit"], lambda second: f"{second},{1000 * GRAMS * flow(second):.4f},mW")
    with pytest.raises(InputError, match="Line 2: The row gives its heat in mW, but the heading in W"):
        read_heat_log(IsothermalTest(log=log, binder_mass_g=GRAMS), "", Worksheet())
