"""A model that cannot be built in time is refused after a sample. The clock is a made-up one."""

import pytest

from tests.ifc.models import extracted, lock
from zwang.core.errors import TooLargeError
from zwang.core.progress import stopped_after
from zwang.ifc.reading import forms
from zwang.ifc.reading.meshes import Mesher

MODEL = lock(8).content()


@pytest.fixture
def hours_to_build(monkeypatch):
    """By the name of an element, to be filled in. Of the model's 40 elements, 20 are sampled."""
    hours, spent, mesh = {}, [], Mesher.mesh

    def charged(mesher, product, *solids):
        spent.append(3600.0 * hours.get(product.Name, hours.get("any", 0)))
        return mesh(mesher, product, *solids)

    monkeypatch.setattr(Mesher, "mesh", charged)
    monkeypatch.setattr(forms, "process_time", lambda: sum(spent))
    for name, value in (("_SAMPLED_FROM", 40), ("_SAMPLE_SIZE", 20), ("_SAMPLE_SECONDS", 3600)):
        monkeypatch.setattr(forms, name, value)
    return hours


def test_it_is_refused_only_past_the_time_limit(hours_to_build):
    hours_to_build["any"] = 1
    whole = extracted(MODEL)
    with stopped_after(41 * 3600):
        assert extracted(MODEL) == whole
    with stopped_after(39 * 3600), pytest.raises(TooLargeError, match=r"40 walls.* over 144,000 s.*TIMEOUT_SECONDS"):
        extracted(MODEL)


def test_one_slow_element_does_not_stand_for_all(hours_to_build):
    for block in range(8):
        hours_to_build.clear()
        hours_to_build[f"slab {block}"] = 10
        with stopped_after(11 * 3600):
            assert len(extracted(MODEL)["structures"]) == 8
