import io
import zipfile
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

from tests.ifc.annotating import calculations
from tests.ifc.models import Builder, completed
from tests.ifc.reading import only
from zwang.ifc.annotate import issues
from zwang.ifc.schema import AnnotateQuery


@pytest.fixture(scope="module")
def model():
    built = Builder(unit="mm", origin=(100, 0, 0))
    built.slab()
    built.wall()
    built.wall("<b>thin</b> & \x01 Süd", across=(5, 5.05))
    built.wall("bricks", across=(8, 9), material="Masonry")
    return built


def topics_in(content):
    """Each as its node and its viewpoint, by its label."""
    files = zipfile.ZipFile(io.BytesIO(content))
    assert fromstring(files.read("bcf.version")).get("VersionId") == "2.1"
    found = {}
    for name in (name for name in files.namelist() if name.endswith("/markup.bcf")):
        markup = fromstring(files.read(name))
        topic, view = markup.find("Topic"), markup.findtext("Viewpoints/Viewpoint")
        assert name == f"{topic.get('Guid')}/markup.bcf"
        found[topic.findtext("Labels")] = topic, fromstring(files.read(f"{topic.get('Guid')}/{view}"))
    return found


def test_skipped_concrete_is_a_topic_that_selects_it_and_looks_at_it(model):
    content = issues(model.content(), [], AnnotateQuery()).content
    ((topic, view),) = topics_in(content).values()
    assert [node.tag for node in topic] == ["Title", "Labels", "CreationDate", "CreationAuthor", "Description"]
    assert ("<b>thin</b> & \ufffd Süd" in topic.findtext("Title"), topic.findtext("Labels")) == (True, "out_of_range")
    assert topic.findtext("CreationDate") == "2025-01-01T00:00:00"
    assert view.find("Components/Selection/Component").get("IfcGuid") == model.file.by_type("IfcWall")[1].GlobalId
    eye, way, up = (np.array([float(node.text) for node in vector]) for vector in view.find("PerspectiveCamera")[:3])
    assert (*np.cross(np.array([112, -5.025, 4]) - eye, way), way @ up) == pytest.approx([0] * 4, abs=1e-4)
    assert issues(model.content(), [], AnnotateQuery()).content == content


def test_only_the_faces_that_fail_are_listed(model):
    request = completed(only(model))
    strong, weak = ([{"bar_diameter_mm": diameter, "bar_spacing_mm": 100}] for diameter in (32, 10))
    request["reinforcement"] |= {"provided": strong, "faces": [{"zone": "top_chord", "provided": weak}]}
    written = issues(model.content(), calculations(request=request), AnnotateQuery())
    topic, view = topics_in(written.content)["bars_fail"]
    (line,) = topic.findtext("Description").splitlines()
    assert line.startswith("top_chord, longitudinal: 7.8 cm²/m are provided")
    assert view.find("Components/Selection/Component").get("IfcGuid") == request["walls"][0]["lifts"][0]["id"]
