"""No report or picture looks passed while something is open."""

import pytest

from tests.hardening.calling import accepting
from tests.report.structures import pages_of
from zwang.api.examples import FOLDER, example
from zwang.core.results import Notice
from zwang.report.pdf.blocks import banner
from zwang.report.pdf.frame import unless_open

LENIENT = {"strict": False}
SITE_LOG = {"log": (FOLDER / "site-log.csv").read_text(encoding="utf-8")}
WALL = {"side_wall": {"restraint_degree": 0.2, "strain_capacity_mm_per_m": 0.1}}
NO_DRYING = example("c766-crack-width") | {"drying_shrinkage_mm_per_m": None}


@pytest.mark.parametrize(
    ("weight", "reason", "tone"),
    [("note", None, "good"), ("open", None, "open"), ("doubt", None, "open"), ("doubt", "Annex 3.", "good")],
)
def test_a_banner_is_green_only_if_nothing_is_open(weight, reason, tone):
    warnings = [Notice("code", "Words.", "", (), weight, reason)]
    assert [unless_open(banner(own, "Title"), warnings, "en")["tone"] for own in ("good", "bad")] == [tone, "bad"]


@pytest.mark.parametrize(
    ("path", "request_", "words"),
    [
        ("/c766/crack-width", NO_DRYING, "No drying shrinkage"),
        ("/ec2-2023/crack-width", example("ec2-2023-crack-width") | {"k_3": 2, "compare_with_2004": False}, "belongs"),
        ("/hardening/section", example("thermal-control"), "The mix is illustrative"),
        ("/tunnel/mix-selection", example("tunnel-mix-selection") | WALL, "The side wall is taken to cool"),
    ],
)
def test_page_one_lists_what_is_open_and_what_was_accepted(client, path, request_, words):
    def page_one(**terms):
        return pages_of(client.post(f"{path}/report", json=request_ | terms).content)[0]

    answer = client.post(path, json=request_ | LENIENT).json()
    assert answer["passed"] is True
    page = page_one(**LENIENT)
    assert words in page.partition("Not settled. Open points")[2]
    assert " met" not in page

    page = page_one(accepted=[accepting(one["code"], one["pointer"])[0] for one in answer["warnings"]])
    assert "Not settled" not in page
    assert "Accepted because: See annex 3." in page


@pytest.mark.parametrize(
    ("path", "request_", "passing"),
    [
        ("/hardening/simulate", example("hardening-raft"), "The limits hold"),
        ("/hardening/maturity", example("site-log") | SITE_LOG | {"first_reading_after_h": None}, "Target reached"),
        (
            "/tunnel/stripping-strength",
            example("tunnel-stripping") | {"modulus_factor": 0.5, "measured_strength_mpa": 4.05},
            "MPa: passed",
        ),
    ],
)
def test_a_picture_shows_a_pass_only_once_nothing_is_open(client, path, request_, passing):
    answer = client.post(path, json=request_ | LENIENT).json()
    picture = client.post(path, json=request_ | LENIENT, params={"format": "svg"}).text
    assert (answer["passed"], "Not settled" in picture, passing in picture) == (True, True, False)

    accepted = [accepting(one["code"], one["pointer"])[0] for one in answer["warnings"]]
    picture = client.post(path, json=request_ | {"accepted": accepted}, params={"format": "svg"}).text
    assert ("Not settled" in picture, passing in picture, "See annex 3." in picture) == (False, True, True)
