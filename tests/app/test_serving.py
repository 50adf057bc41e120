"""How the workbench is served, and what can be told of its files without a browser."""

import json
import re

import pytest
from litestar.testing import TestClient

from zwang.api.http.app import create_app
from zwang.api.http.workbench import FOLDER
from zwang.api.settings import Settings

SCRIPTS = sorted(FOLDER.rglob("*.js"))


@pytest.fixture(scope="module")
def locked():
    with TestClient(create_app(Settings(api_keys="a-key-of-sufficient-length"))) as running:
        yield running


def test_the_page_and_the_contract_lead_to_each_other(client):
    assert 'href="app"' in client.get("/").text
    assert 'href="docs"' in client.get("/app").text


def test_a_trailing_slash_leads_to_where_relative_addresses_work(client):
    assert client.get("/app/", follow_redirects=False).headers["location"] == "../app"


def test_all_that_the_page_names_is_served_without_a_key(locked):
    named = re.findall(r'"(app/.*?)"', locked.get("/app").text)
    scripts = [f"app/{script.relative_to(FOLDER).as_posix()}" for script in SCRIPTS]
    kinds = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml", "json": "application/json"}
    assert "app/main.js" in named
    for path in [*named, *scripts, "app/wording/names.json", "app/starters/lock.json"]:
        response = locked.get(f"/{path}")
        assert (response.status_code, response.headers["content-type"].split(";")[0]) == (
            200,
            kinds[path.split(".")[1]],
        )


@pytest.mark.parametrize("path", ["/app/missing.js", "/app/%2e%2e/library.py", "/app/%2e%2e/materials"])
def test_nothing_else_is_reached_below_the_page(locked, path):
    assert locked.get(path).status_code == 404


def test_the_policy_allows_no_other_host_and_nothing_inline(client):
    policy = dict(part.split(" ", 1) for part in client.get("/app").headers["content-security-policy"].split("; "))
    assert (policy["default-src"], policy["script-src"], policy["style-src"]) == ("'none'", "'self'", "'self'")
    assert set(" ".join(policy.values()).split()) == {"'none'", "'self'", "data:", "'script'"}


def test_its_files_count_as_one_route(client):
    client.get("/app/main.js")
    assert set(re.findall(r'route="(/app.*?)"', client.get("/metrics").text)) == {"/app"}


@pytest.mark.parametrize("starter", sorted(FOLDER.glob("starters/*.json")), ids=lambda path: path.stem)
def test_a_starter_is_sound_and_passes_with_its_proposals(client, starter):
    adopted = client.post("/design/adopt", json=json.loads(starter.read_bytes())).json()
    result = client.post("/design", json=adopted).json()
    assert (result["passed"], result["warnings"]) == (True, [])
