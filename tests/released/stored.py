"""The stored requests of each area, how they are sent, and what was released."""

import csv
import gzip
import io
import json
import tomllib
from functools import cache
from pathlib import Path

import ifcopenshell

from tests.released.answers import CLOSE, Tolerance

FOLDER = Path(__file__).parent
# Closed formulas differ between processors in their last digits. Fitted curves and time steps differ by more.
AREAS = {
    "design": CLOSE,
    "blocks": Tolerance(1e-5, 1e-12),
    "eurocode": CLOSE,
    "hardening": Tolerance(1e-5, 1e-5),
    "ifc": Tolerance(1e-7, 1e-9),
}
_WORDED_PROPERTIES = {"warnings", "warning_count", "caution", "differences"}


@cache
def released(name):
    return json.loads((FOLDER / "interface" / f"{name}.json").read_bytes())


@cache
def cases(area):
    lines = (FOLDER / area / "requests.jsonl").read_text(encoding="utf-8").splitlines()
    return {case["name"]: case for case in map(json.loads, lines)}


@cache
def released_answers(area):
    return json.loads(gzip.decompress((FOLDER / area / "answers.json.gz").read_bytes()))


def corrections(area):
    return tomllib.loads((FOLDER / area / "corrections.toml").read_text(encoding="utf-8")).get("correction", [])


def send(client, area, case):
    """A case has `json`, or a `file` with its `media_type`, or a `form` of files and JSON, or no body."""

    def content(part):
        return (FOLDER / area / part).read_bytes() if isinstance(part, str) else json.dumps(part).encode()

    body = {"json": case.get("json")}
    if "file" in case:
        body = {"content": content(case["file"]), "headers": {"Content-Type": case["media_type"]}}
    if "form" in case:
        body = {"files": {name: (name, content(part)) for name, part in case["form"].items()}}
    return client.request(*case["route"].split(), params=case.get("query"), **body)


def answer_of(response):
    """As plain data. Of a PDF, a drawing or a workbook only the status and the media type are held."""
    media_type = response.headers["Content-Type"].partition(";")[0]
    answer = {"http_status": response.status_code, "media_type": media_type}
    if media_type.endswith("json"):
        return answer | response.json()
    if media_type == "text/csv":
        rows = csv.DictReader(io.StringIO(response.content.decode("utf-8-sig")))
        return answer | {"rows": [{heading: _number(cell) for heading, cell in row.items()} for row in rows]}
    if media_type == "application/x-step":
        return answer | {"elements": property_sets(response.text)}
    return answer


def _number(cell):
    try:
        return float(cell)
    except ValueError:
        return None  # the other cells are worded for people


def property_sets(text):
    """By GlobalId, as a list, so that a set which is added where it should be replaced shows."""
    model, found = ifcopenshell.file.from_string(text), {}
    for relation in model.by_type("IfcRelDefinesByProperties"):
        if (properties := relation.RelatingPropertyDefinition).Name == "Zwang_Reinforcement":
            held = [item for item in properties.HasProperties if item.Name not in _WORDED_PROPERTIES]
            values = {item.Name: item.NominalValue.wrappedValue for item in held}
            values["types"] = {item.Name: item.NominalValue.is_a() for item in held}
            for element in relation.RelatedObjects:
                found.setdefault(element.GlobalId, []).append(values)
    return found
