"""Sizes are right however the model states its units, or the model is refused."""

import math

import pytest

from tests.ifc.models import Builder
from tests.ifc.reading import only, slab_of
from zwang.core.errors import InputError


def converted(model, kind, name, value, unit, measure="IfcRatioMeasure"):
    exponents = model.new("IfcDimensionalExponents", int(kind == "LENGTHUNIT"), 0, 0, 0, 0, 0, 0)
    factor = model.new("IfcMeasureWithUnit", model.new(measure, value), unit)
    return model.new("IfcConversionBasedUnit", exponents, kind, name, factor)


def length(model, *arguments):
    return converted(model, "LENGTHUNIT", *arguments)


def metre(model, prefix=None):
    return model.si("LENGTHUNIT", "METRE", prefix)


FEET = {
    "by the metre": lambda model: length(model, "foot", 0.3048, metre(model)),
    "by the centimetre": lambda model: length(model, "FOOT", 30.48, metre(model, "CENTI"), "IfcLengthMeasure"),
    "by the kilometre": lambda model: length(model, "ft", 0.0003048, metre(model, "KILO"), "IfcReal"),
    "with another name": lambda model: length(model, "Fuß", 0.3048, metre(model), "IfcPositiveLengthMeasure"),
}


def with_library(model):
    library = model.root("IfcProjectLibrary", Name="Types")
    model.root("IfcRelDeclares", RelatingContext=model.project, RelatedDefinitions=[library])
    return model


def slab_in(unit, schema="IFC4"):
    model = Builder(schema=schema, unit=unit)
    model.slab(along=(0, 24), across=(0, 12), up=(0, 2))
    return model


@pytest.mark.parametrize("schema", ["IFC4", "IFC4X3"])
@pytest.mark.parametrize("unit", ["m", "cm", "mm", "foot", "inch"])
def test_a_project_library_changes_no_size(schema, unit):
    assert slab_of(only(with_library(slab_in(unit, schema)))) == (24, 12, 2)


@pytest.mark.parametrize("way", FEET)
@pytest.mark.parametrize("dress", [with_library, lambda model: model])
def test_a_foot_is_a_foot_however_it_is_defined(way, dress):
    model = slab_in("foot")
    model.project.UnitsInContext.Units = [FEET[way](model)]
    assert slab_of(only(dress(model))) == (24, 12, 2)


def degree(model):
    return converted(model, "PLANEANGLEUNIT", "degree", math.pi / 180, model.si("PLANEANGLEUNIT", "RADIAN"))


def test_other_units_before_the_length_change_no_size():
    model = slab_in("foot")
    units = model.project.UnitsInContext
    units.Units = [model.new("IfcMonetaryUnit", "EUR"), degree(model), *units.Units]
    assert slab_of(only(model)) == (24, 12, 2)


def test_units_that_the_kernel_does_not_follow_are_refused():
    by_the_inch, after_a_gap = slab_in("foot"), slab_in("foot")
    inch = length(by_the_inch, "inch", 25.4, metre(by_the_inch, "MILLI"))
    by_the_inch.project.UnitsInContext.Units = [length(by_the_inch, "foot", 12.0, inch)]
    broken = degree(after_a_gap)
    broken.ConversionFactor = None
    after_a_gap.project.UnitsInContext.Units = [broken, *after_a_gap.project.UnitsInContext.Units]
    for model in (by_the_inch, after_a_gap):
        with pytest.raises(InputError, match=r"length unit is 0\.3048 m.*built with 1 m"):
            model.extract()
