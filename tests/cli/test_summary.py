"""Results as text."""

import re

import pytest
from msgspec import Struct

from zwang.api.examples import example
from zwang.cli import main
from zwang.cli.figures import cells, named
from zwang.cli.summary import summary


@pytest.mark.parametrize(
    ("field", "words", "unit"),
    [
        ("required_cm2_per_m", "required", "cm²/m"),
        ("check.crack_width_mm", "check crack width", "mm"),
        ("peak_temperature_c", "peak temperature", "°C"),
        ("adiabatic_rise_7d_k", "adiabatic rise 7d", "K"),
        ("sagging_curvature_per_m", "sagging curvature", "1/m"),
        ("conductivity_w_per_m_k", "conductivity", "W/(m·K)"),
        ("second_moment_m4", "second moment", "m⁴"),
        ("steel_t", "steel", "t"),
        ("k_c", "k_c", ""),
        ("size_factor_k", "size factor k", ""),
        ("utilisation", "utilisation", ""),
    ],
)
def test_the_unit_is_read_from_the_name(field, words, unit):
    assert named(field) == (words, unit)


@pytest.mark.parametrize(
    ("field", "values", "texts"),
    [
        ("utilisation", [1.00001], ["1.001"]),
        ("required_cm2_per_m", [26.0807, 25.0], ["26.09", "25.00"]),
        ("provided_cm2_per_m", [26.0807], ["26.08"]),
        ("max_bar_spacing_mm", [149.99], ["149.9"]),
        ("thickness_m", [3.0, 2.5, None], ["3.0", "2.5", ""]),
        ("curvature_per_m", [-1.23456e-6], ["-1.235e-06"]),
        ("passed", [True, False], ["yes", "NO"]),
        ("id", ["a\x1b[2J"], ["a\\x1b[2J"]),
    ],
)
def test_values_are_rounded_to_the_safe_side_and_stay_text(field, values, texts):
    assert cells(field, values) == texts


class Point(Struct):
    time_h: float
    temperature_c: float


class Pour(Struct):
    id: str
    peak_c: float
    limit_c: float
    passed: bool
    history: list[Point]


class Forecast(Struct):
    pours: list[Pour]
    largest_k: float


def test_any_result_becomes_figures_and_tables_without_its_series():
    history = [Point(0.0, 20.0)]
    forecast = Forecast([Pour("a", 51.5, 60.0, True, history), Pour("b", 61.0, 60.0, False, history)], 12.0)
    assert summary(forecast, "f.json").splitlines() == [
        "f.json",
        "",
        "largest  12 K",
        "",
        "Pours",
        "id  peak  passed",
        "      °C",
        "----------------",
        "a   51.5  yes",
        "b   61.0  NO",
        "In every row: limit 60 °C.",
        "",
        "Only in --json: pours.history.",
        "",
        "Not passed: 1",
        "pour id",
        "-------",
        "b",
        "",
        "Verdict: FAILED",
    ]


def test_a_comparison_has_a_column_for_each_rule_set(capsys, saved):
    assert main(["design", "compare", saved(example("studies/compare"))]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    (row,) = (line for line in lines if line[:3] == ["west-1", "sides", "longitudinal"])
    assert (len(row), row[3]) == (6, "26.09")  # 26.0807 under MRZ-2025


def test_a_failing_summary_names_the_faces_that_fail(capsys, saved, client):
    whole = client.post("/design/blocks/adopt", json=example("whole-lock")).json()
    whole["blocks"][2]["crack_width_limit_mm"] = 0.2
    failing = [
        [block["id"], face["member"], face["zone"]]
        for block in client.post("/design/blocks", json=whole).json()["blocks"]
        for face in block["result"]["results"] + block["result"]["details"]
        if face["check"] and not face["check"]["passed"]
    ]
    assert main(["design", "blocks", saved(whole)]) == 1
    table = capsys.readouterr().out.partition(f"Not passed: {len(failing)}\n")[2].split("\n\n")[0]
    assert [line.split()[:3] for line in table.splitlines()[2:]] == failing


@pytest.mark.parametrize(
    ("terms", "status", "words"),
    [
        ({"strict": False}, 0, ["(open): The mix", "Verdict: NOT SETTLED"]),
        ({}, 3, ["(open): The mix", "Verdict: NO VERDICT"]),
        (
            {"accepted": [{"code": "illustrative_mix", "pointer": "/mix", "reason": "For the tender."}]},
            0,
            ["(open, accepted)", "Accepted because: For the tender.", "Verdict: PASSED"],
        ),
    ],
)
def test_a_summary_says_passed_only_if_nothing_is_open(capsys, saved, terms, status, words):
    raft = example("hardening-raft")
    assert main(["hardening", "simulate", saved(raft | terms)]) == status
    printed = capsys.readouterr().out
    assert [own for own in words if own not in printed] == []


@pytest.mark.parametrize(
    ("command", "name", "changes"),
    [
        ("hardening simulate", "hardening-raft", {"limits": {"peak_temperature_c": 90}, "duration_h": 12}),
        ("tunnel stripping-strength", "tunnel-stripping", {"radius_m": 4}),
    ],
)
def test_a_doubt_is_no_status_0(saved, command, name, changes):
    assert main([*command.split(), saved(example(name) | changes | {"strict": False})]) == 3


@pytest.mark.parametrize(("command", "name"), [(["design"], "lock-chamber"), (["design", "blocks"], "whole-lock")])
def test_a_failing_design_names_its_faces(capsys, saved, command, name):
    request, bars = example(name), {"bar_spacing_mm": 100}
    request["reinforcement"]["provided"] = [bars | {"bar_diameter_mm": 32}]
    weak = {"zone": "crown", "direction": "transverse", "provided": [bars | {"bar_diameter_mm": 10}]}
    request["reinforcement"]["faces"] = [*request["reinforcement"].get("faces", []), weak]
    assert main([*command, saved(request)]) == 1
    count, _, listed = capsys.readouterr().out.partition("Not passed: ")[2].partition("\n")
    assert len(re.findall(r"crown +transverse", listed)) == int(count) == 2 * len(request.get("blocks", [name]))


def test_no_row_reads_as_passed_while_something_is_open(capsys, saved):
    request = example("lock-chamber") | {"strict": False}
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 32, "bar_spacing_mm": 100}]
    assert main(["design", "batch", saved({"items": [request]})]) == 0
    printed = capsys.readouterr().out
    assert re.search(r"passed but open +1\n", printed)
    assert ("not settled" in printed, "Verdict: NOT SETTLED" in printed) == (True, True)
    assert not re.search(r" ok$|PASSED", printed, re.MULTILINE)
