from copy import deepcopy

import msgspec
import pytest

from tests.massive.structures import MFZ, designed, example, layer, pier
from zwang.core.decoding import convert
from zwang.core.worksheet import Worksheet
from zwang.massive.adopt import adopt
from zwang.massive.design import design_structure
from zwang.massive.schema.request import DesignRequest
from zwang.massive.studies.headroom import largest_rises


def rises_of(request):
    return largest_rises(design_structure(convert(DesignRequest, request), Worksheet()))


def adopted(request):
    return msgspec.json.decode(msgspec.json.encode(adopt(convert(DesignRequest, request))))


def passes_at(request, rise, holder=None):
    request = deepcopy(request)
    (request[holder] if holder else request)["concrete"]["adiabatic_rise_7d_k"] = round(rise, 1)
    return designed(request)["passed"] is True


@pytest.mark.parametrize(
    ("request_", "holders"),
    [
        (example("lock-with-culverts"), ["slab", None]),
        (example(), ["slab", None]),
        (example("slab-only"), [None]),
        (pier(**MFZ), [None]),
    ],
)
def test_the_bars_pass_at_the_largest_rise_and_not_a_tenth_above(request_, holders):
    provided = adopted(request_)
    rises = rises_of(provided)
    assert rises_of(request_) == rises, "proposed bars allow as much as the same bars provided"
    for holder, rise in zip(holders, rises, strict=True):
        assert (passes_at(provided, rise, holder), passes_at(provided, rise + 0.1, holder)) == (True, False)


def with_bars(spacing):
    bars = {"bar_diameter_mm": 25, "axis_distance_mm": 72.5, "provided": [layer(25, spacing)]}
    return pier(reinforcement=bars, early_only=True, late_restraint=None)


def test_a_worked_value():
    # Ø25/175 is 28.05 cm²/m, for which eq. 3.20 allows n = 1.916. With l_cr = 4.8 m, full restraint and k_BD = 0.85,
    # eq. 3.19 gives 5.208 MPa, which is 16.80 K. Eq. 3.7 with k_0 = 0.5376 gives (16.80/0.7 − 5)/0.5376 = 35.35 K.
    assert rises_of(with_bars(175)) == [35.3]


def test_the_ends_of_the_range():
    assert rises_of(with_bars(50)) == [90]
    assert rises_of(with_bars(300)) == [None], "16.4 cm²/m are less than the surface steel"


def test_an_action_that_the_request_leaves_out_bounds_the_rise_too():
    weir = example("slab-only", total_length_m=24)
    weir["slab"] |= {"width_m": 100, "pour_width_m": 17, "transverse_pour_sequence": "against_previous"}
    weir["late_restraint"] = {"settlement_bottom_mpa": 0.8, "settlement_top_mpa": 1.2}
    weir["reinforcement"] = {"bar_diameter_mm": 28, "axis_distance_mm": 74, "provided": [layer(28, 110)]}
    weir["slab"]["pour_length_m"] = 8
    (rise,) = rises_of(weir)
    assert (passes_at(weir, rise), passes_at(weir, rise + 0.1)) == (True, False)
    weir["concrete"]["adiabatic_rise_7d_k"] = round(rise + 0.1, 1)
    assert designed(weir)["passed"] is None, "no face fails"
    assert rises_of(weir) == [rise]
