import pytest

from tests.ifc.annotating import annotated
from tests.ifc.models import Builder, completed, cuboid, extracted
from tests.ifc.reading import codes, missing, only, read, skipped, slab_of, walls_of
from zwang.ifc.reading.material_names import substance_of


def lone_wall(material=None, **options):
    model = Builder(**options)
    return model, model.wall(material=material)


def class_of(model):
    structure = only(model)
    found = structure["request"]["concrete"].get("strength_class")
    assert ("/concrete/strength_class" in missing(structure)) == (found is None)
    return found


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Ortbeton - C30/37 XC4", "C30/37"),
        ("CONCRETE/C35/45", "C35/45"),
        ("Stahlbeton c 25/30 für Wände", "C25/30"),
        ("Beton_C20_25_XC2", "C20/25"),
        ("C30-37", "C30/37"),
        ("OrtbetonC35/45", "C35/45"),
        ("Concrete block 3, C30/37", "C30/37"),
        ("Concrete", None),
        ("Stahlbeton", None),
        ("Steel fibre reinforced concrete", None),
        ("Beton XC4/XF1", None),
        ("Beton C30/35", None),
        ("Beton C55/67", None),
        ("Leichtbeton LC30/33", None),
        ("Beton C25/30 oder C30/37", None),
    ],
)
def test_class_from_the_name_of_a_concrete(name, expected):
    model, _ = lone_wall(name)
    assert class_of(model) == expected
    assert only(model)["warnings"] == []


@pytest.mark.parametrize(
    "name",
    ["Masonry - Concrete Block", "Concrete Masonry Units", "Porenbeton", "Mauerwerk KS", "Holz C24-140", "STEEL/S355"],
)
def test_other_materials_are_skipped(name):
    result = read(lone_wall(name)[0])
    assert skipped(result) == {"wall": "not_concrete"}
    assert name in result["skipped"][0]["reason"]


@pytest.mark.parametrize("material", [None, "Default Wall", "layer without material"])
def test_unknown_material_is_used_with_a_warning(material):
    model = Builder()
    model.slab(material=model.layers((None, 2), axis="AXIS3") if material == "layer without material" else material)
    assert class_of(model) is None
    assert (slab_of(only(model)), codes(only(model))) == ((24, 12, 2), {"material_unknown"})


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_type_gives_material_and_properties_and_the_element_overrides_it(schema):
    model, wall = lone_wall(schema=schema)
    model.typed(wall, "Beton C35/45")
    assert class_of(model) == "C35/45"

    model, wall = lone_wall(schema=schema)
    model.typed(wall, "Concrete", StrengthClass="C25/30")
    assert class_of(model) == "C25/30"
    model.define(wall, model.property_set(StrengthClass="C 30/37"))
    assert class_of(model) == "C30/37"


@pytest.mark.parametrize("stated", ["C30/37", "B35"])
def test_contradicting_classes_are_not_decided(stated):
    model, wall = lone_wall("Beton C25/30")
    model.define(wall, model.property_set(StrengthClass=stated))
    detail = missing(only(model))["/concrete/strength_class"]
    assert stated in detail
    assert "C25/30" in detail


def test_precast_is_skipped():
    assert skipped(read(lone_wall("Betonfertigteil C35/45")[0])) == {"wall": "precast"}
    model, wall = lone_wall("Concrete")
    model.define(wall, model.property_set(ConstructionMethod="Precast"))
    assert skipped(read(model)) == {"wall": "precast"}


@pytest.mark.parametrize("kind", ["list", "constituents", "profiles", "layers"])
def test_every_way_to_attach_a_material(kind):
    model = Builder()
    new, concrete, bars = model.new, model.material("Beton C35/45"), model.material("Betonstahl B500B")
    if kind == "list":
        material = new("IfcMaterialList", [bars, concrete])
    elif kind == "constituents":
        parts = [new("IfcMaterialConstituent", Material=item) for item in (bars, concrete)]
        material = new("IfcMaterialConstituentSet", MaterialConstituents=parts)
    elif kind == "profiles":
        profiles = new("IfcMaterialProfileSet", MaterialProfiles=[new("IfcMaterialProfile", Material=concrete)])
        material = new("IfcMaterialProfileSetUsage", profiles)
    else:
        material = model.layers(("Beton C35/45", 1.5), ("Beton C35/45", 0.5))
    model.wall(material=material)
    assert (class_of(model), only(model)["warnings"]) == ("C35/45", [])


def test_each_other_concrete_needs_its_own_adiabatic_rise():
    model = Builder()
    model.slab(material="C20/25")
    model.wall(material="C30/37")
    model.wall(up=(6, 9), material="C30/37")
    model.wall(up=(9, 12), material="Concrete")
    structure = only(model)
    assert structure["request"]["concrete"] == {"strength_class": "C30/37"}
    assert structure["request"]["slab"]["concrete"] == {"strength_class": "C20/25"}
    assert [pointer for pointer in missing(structure) if "concrete" in pointer] == [
        "/concrete/adiabatic_rise_7d_k",
        "/slab/concrete/adiabatic_rise_7d_k",
        "/walls/0/lifts/2/concrete/strength_class",
        "/walls/0/lifts/2/concrete/adiabatic_rise_7d_k",
    ]


# The local y of the wall points to the left, so a positive sense starts at its right face, 3 m from the edge.
@pytest.mark.parametrize(("sense", "offset"), [("POSITIVE", 1.2), ("NEGATIVE", 1.0)])
def test_only_the_concrete_layer_of_a_wall_counts(sense, offset):
    model = Builder(unit="mm", turn_deg=200)
    model.slab()
    model.wall(material=model.layers(("Beton C25/30", 1.8), ("Dämmung XPS", 0.2), sense=sense))
    structure = only(model)
    assert (walls_of(structure), codes(structure)) == ([[(offset, 1.8, 4, 24)]], {"layers_left_out"})


def test_blinding_layer_is_no_part_of_the_slab_and_does_not_give_its_class():
    model = Builder()
    model.slab(material=model.layers(("Sauberkeitsschicht C12/15", 0.1), ("Beton C25/30", 1.9), axis="AXIS3"))
    model.wall()
    structure = only(model)
    assert (slab_of(structure), class_of(model)) == ((24, 12, 1.9), "C25/30")
    assert (walls_of(structure), codes(structure)) == ([[(1, 2, 4, 24)]], {"layers_left_out"})


def test_layers_of_which_none_is_known_as_concrete_say_so():
    model = Builder()
    model.wall(material=model.layers(("Gipsplate", 0.5), ("Isolasjon", 1), ("Gipsplate", 0.5)))
    assert codes(only(model)) == {"material_unknown", "several_materials"}


def test_layers_in_unknown_order_are_not_guessed():
    model = Builder()
    model.wall(material=model.layers(("Beton C25/30", 1.8), ("Dämmung", 0.2), axis=None))
    structure = only(model)
    assert (walls_of(structure), codes(structure)) == ([[(0, 2, 4, 24)]], {"several_materials"})


@pytest.mark.parametrize(
    ("name", "is_concrete"),
    [
        ("Metselwerk kalkzandsteen", False),
        ("Cellenbeton", False),
        ("Betonsteen", False),
        ("Béton cellulaire", False),
        ("Concrete Block 140", False),
        ("Concrete Block 8 in", False),
        ("Reinforced Concrete - Block 3", True),
        ("Concrete Block 12", False),
        ("Stahlbeton Block A", True),
        ("Beton Block 4", True),
        ("Concrete - Block 3", True),
        ("Water-resistant concrete", True),
    ],
)
def test_blocks_of_masonry_are_told_from_blocks_of_a_lock(name, is_concrete):
    assert substance_of(name) == ("concrete" if is_concrete else "other")


def cast_unit(schema="IFC4", set_name="Pset_ConcreteElementGeneral", place="NOTDEFINED", **stated):
    model, wall = lone_wall("Beton", schema=schema)
    unit = model.add("IfcElementAssembly", "unit", material=None, AssemblyPlace=place, PredefinedType="NOTDEFINED")
    model.aggregate(unit, wall)
    if stated:
        model.define(unit, model.property_set(set_name, **stated))
    return model


@pytest.mark.parametrize(
    "unit",
    [
        {"ConstructionMethod": "Precast"},
        {"schema": "IFC2X3", "ConstructionType": "Precast"},
        {"schema": "IFC4X3", "CastingMethod": "PRECAST"},
        {"set_name": "Tekla Assembly", "Cast unit type": "Prefab"},
        {"place": "FACTORY"},
    ],
)
def test_assembly_is_asked_whether_its_parts_are_precast(unit):
    assert skipped(read(cast_unit(**unit))) == {"wall": "precast"}


def test_assembly_gives_the_class_and_its_method_overrules_its_place():
    assert class_of(cast_unit(place="FACTORY", ConstructionMethod="In-Situ", StrengthClass="C35/45")) == "C35/45"


def test_class_in_a_vendors_property_is_offered_and_taken_only_on_request():
    model = cast_unit(set_name="Office", Betonguete="C35/45")
    (entry,) = [item for item in only(model)["missing"] if item["pointer"] == "/concrete/strength_class"]
    assert (entry["offered"], "Office.Betonguete" in entry["detail"]) == ("C35/45", True)
    for name in ("Betonguete", "Office.Betonguete"):
        assert only(model, class_property=name)["request"]["concrete"] == {"strength_class": "C35/45"}


def test_neither_two_classes_nor_that_of_an_earlier_run_is_offered():
    two, earlier = cast_unit(set_name="Office", Old="C25/30", New="C35/45"), cast_unit()
    output, _ = annotated(earlier.content(), completed(only(earlier)))
    for structure in (only(two), extracted(output)["structures"][0]):
        assert not any("offered" in entry for entry in structure["missing"])


def test_layers_that_are_solids_of_their_own_are_left_out():
    model = Builder()
    model.slab()
    names = ("Beton C25/30", "XPS")
    parts = [model.new("IfcMaterialConstituent", name, None, model.material(name)) for name in names]
    layers = cuboid((0, 24), (1.2, 2), (2, 6)), cuboid((0, 24), (1, 1.2), (2, 6))
    wall = model.add("IfcWall", "wall", *layers, material=model.new("IfcMaterialConstituentSet", None, None, parts))
    model.opening(wall, (5, 7), (0, 3), (3, 5))
    assert (walls_of(only(model)), codes(only(model))) == ([[(1, 1, 4, 24)]], {"several_materials", "openings"})
    for name, solid in zip(names, wall.Representation.Representations[0].Items, strict=True):
        own = model.new("IfcShapeRepresentation", model.context, "Body", "SweptSolid", [solid])
        model.new("IfcShapeAspect", [own], name, None, True, wall.Representation)
    assert (walls_of(only(model)), codes(only(model))) == ([[(1.2, 0.8, 4, 24)]], {"layers_left_out", "openings"})
