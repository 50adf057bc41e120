"""Annotates, and reads the result back with IfcOpenShell."""

import json

import ifcopenshell
import ifcopenshell.util.element
import ifcopenshell.validate

from zwang.ifc.annotate import annotate
from zwang.ifc.calculations import calculations_in
from zwang.ifc.schema import AnnotateQuery

SET = "Zwang_Reinforcement"


def calculations(**parts):
    return calculations_in({name: json.dumps(part).encode() for name, part in parts.items()})


def annotated(content, request, **options):
    (calculation,) = calculations(request=request)
    return annotate(content, [calculation], AnnotateQuery(**options)).content, calculation.result


def annotated_with(content, requests, **options):
    return annotate(content, calculations(requests=requests), AnnotateQuery(**options)).content


def sets_in(content):
    """By the element's name, as IfcOpenShell reads them."""
    model = ifcopenshell.file.from_string(content.decode())
    found = {item.Name: ifcopenshell.util.element.get_pset(item, SET) for item in model.by_type("IfcElement")}
    return {name: values for name, values in found.items() if values}


def validation_faults(content, folder, *, express_rules=False):
    path = folder / "model.ifc"
    path.write_bytes(content)
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(path), log, express_rules=express_rules)
    return [statement["message"] for statement in log.statements]
