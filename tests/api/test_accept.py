"""`Accept`, where a route has several media types, and HEAD."""

import pytest

from zwang.api.examples import example
from zwang.api.http.reading import preferred
from zwang.api.operation import FORMATS, JSON
from zwang.api.routes import OPERATIONS

SVG = FORMATS["svg"]


@pytest.mark.parametrize(
    ("accept", "chosen"),
    [
        ("image/svg+xml", SVG),
        ("IMAGE/*", SVG),
        ("image/svg+xml, */*", SVG),
        ("application/json;q=0.5, image/svg+xml; q=0.9", SVG),
        ("application/json;q=0, */*", SVG),
        ("image/svg+xml, application/json", JSON),  # generated clients list every type of the contract
        ("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", JSON),  # Java's default
        ("application/json;q=x", JSON),
        ("text/plain", None),
        ("*/*;q=0", None),
        ("*/*;q=", None),
        ("", None),
    ],
)
def test_the_preferred_type(accept, chosen):
    assert preferred([JSON, SVG], accept) == chosen


@pytest.mark.parametrize(
    ("query", "accept", "answered"),
    [("", SVG, SVG), ("?lang=de", SVG, SVG), ("?format=json", SVG, JSON), ("", "text/plain", JSON)],
)
def test_accept_chooses_unless_the_query_does(client, query, accept, answered):
    request = example("tunnel-stripping")
    response = client.post(f"/tunnel/stripping-strength{query}", json=request, headers={"Accept": accept})
    assert (response.status_code, response.headers["content-type"]) == (200, answered)
    assert response.headers["vary"] == "Accept"


def test_every_listed_type_can_be_asked_for():
    for operation in OPERATIONS.values():
        if len(operation.gives) > 1:
            assert operation.formats.keys() == operation.gives.keys(), operation.id


def test_whatever_answers_get_answers_head(client):
    paths = [route.path for route in client.app.routes if "GET" in route.methods and "{" not in route.path]
    assert {"/", "/docs", "/materials", "/metrics", "/openapi.json"} <= set(paths)
    for path in paths:
        asked, got = client.head(path, follow_redirects=False), client.get(path, follow_redirects=False)
        assert (asked.status_code, asked.headers["content-type"]) == (got.status_code, got.headers["content-type"]), (
            path
        )
