"""Users hear of every corrected result."""

from tests.released.stored import AREAS, FOLDER, corrections


def unnamed(listed, changelog):
    """Only the newest section counts, since the older ones tell of results that the record already holds."""
    newest = " ".join(changelog.split("\n## ")[1].split())
    return [correction["code"] for correction in listed if correction["code"] not in newest]


def test_every_correction_is_named_in_the_changelog():
    changelog = (FOLDER.parents[1] / "CHANGELOG.md").read_text(encoding="utf-8")
    assert unnamed([correction for area in AREAS for correction in corrections(area)], changelog) == []


def test_correction_that_is_missing_or_named_only_for_an_older_release_is_found():
    changelog = "# Changelog\n\n## Unreleased\n\n### Corrected\n\n- The top\n  steel rose.\n\n## 0.2.0\n\n- A recess.\n"
    listed = [{"code": code} for code in ("top steel", "recess", "anchorage")]
    assert unnamed(listed, changelog) == ["recess", "anchorage"]
