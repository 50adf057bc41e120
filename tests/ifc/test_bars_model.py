"""The model of the runs, read back by IfcOpenShell."""

from pathlib import Path

import ifcopenshell
import ifcopenshell.validate
import msgspec
import numpy as np
import pytest
from ifcopenshell.util.element import get_pset
from ifcopenshell.util.placement import get_local_placement, get_mappeditem_transformation

import zwang
from zwang.api.examples import example

NAME = "O'Neill \\ Süd 🏗"


def opened(request, **options):
    return ifcopenshell.file.from_string(zwang.design_bars(request, format="ifc", **options).decode("ascii"))


def wall():
    request = example("wall-with-bars") | {"name": NAME}
    recess = {"id": "slot", "depth_m": 0.3, "side": "right", "station_m": 9, "length_m": 1}
    request["walls"][0]["lifts"][0]["recesses"] = [recess]
    return request


def test_it_is_valid_with_the_express_rules(tmp_path):
    (path := tmp_path / "bars.ifc").write_bytes(zwang.design_bars(wall(), format="ifc", axis_deg=30, x_m=4.5e6))
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(path), log, express_rules=True)
    assert log.statements == []
    model = ifcopenshell.open(path)
    assert model.by_type("IfcProject")[0].Name == NAME
    assert len(model.by_type("IfcOpeningElement")) == 1


def test_each_run_is_one_element_with_all_its_bars():
    position = {"x_m": 100, "y_m": -20, "z_m": 7, "axis_deg": 130}
    model, result = opened(wall(), concrete=False, **position), zwang.design_bars(wall(), **position)
    assert {element.is_a() for element in model.by_type("IfcElement")} == {"IfcReinforcingBar"}
    runs = sorted(result.runs, key=lambda run: run.position)
    for bar, run in zip(model.by_type("IfcReinforcingBar"), runs, strict=True):
        items = bar.Representation.Representations[0].Items
        assert (bar.Tag, len(items), bar.NominalDiameter) == (str(run.position), run.count, run.bar_diameter_mm / 1000)
        (disk,) = items[-1].MappingSource.MappedRepresentation.Items
        placed = get_local_placement(bar.ObjectPlacement) @ get_mappeditem_transformation(items[-1])
        start, end, step = (np.array(msgspec.structs.astuple(one)) for one in (run.start, run.end, run.step))
        for point, wanted in zip(disk.Directrix.Points, (start, end), strict=True):
            assert (placed @ [*point.Coordinates, 1])[:3] == pytest.approx(wanted + (run.count - 1) * step, abs=1e-4)
        assert disk.Radius == run.bar_diameter_mm / 2000


def test_at_a_drafts_position_it_overlays_that_model():
    draft = zwang.ifc_extract(Path(__file__).parents[2] / "examples" / "lock-chamber.ifc").structures[1]
    request = msgspec.to_builtins(draft.request) | {
        name: example("lock-chamber")[name]
        for name in ("rule_set", "crack_width_limit_mm", "watertight", "reinforcement", "late_restraint", "concrete")
    }
    request["slab"] |= {"pour_sequence": "free_standing", "concrete": None}
    model = zwang.design_bars(zwang.design_adopt(request), format="ifc", **msgspec.structs.asdict(draft.position))
    (again,) = zwang.ifc_extract(model).structures
    assert msgspec.structs.astuple(again.position) == pytest.approx(msgspec.structs.astuple(draft.position), abs=1e-3)
    assert again.request.slab.pour_length_m == draft.request.slab.pour_length_m
    assert [one.offset_m for one in again.request.walls] == [one.offset_m for one in draft.request.walls]


@pytest.mark.parametrize(("strict", "passed"), [(True, True), (False, "UNKNOWN")])
def test_no_bar_looks_passed_while_something_is_open(strict, passed):
    model = opened(example("wall-with-bars") | {"strict": strict})
    standing = get_pset(model.by_type("IfcReinforcingBar")[0], "Zwang_Bars")
    assert standing["Passed"] == passed
    assert ("OpenPoints" in standing) is not strict
