"""The commands that are made from the routes."""

import json
import re

import pytest

from tests.serving import ROOT
from zwang.api.examples import FOLDER, example
from zwang.api.local import CALCULATIONS
from zwang.cli import main
from zwang.cli.routes import command_of

COMMANDS = {command_of(operation): operation for operation in CALCULATIONS.values() if not operation.extra}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_route_has_a_command_that_explains_itself(capsys, command):
    with pytest.raises(SystemExit, match="0"):
        main([*command.split(), "--help"])
    text = capsys.readouterr().out
    assert text.startswith(f"usage: zwang {command} [")
    if command != "design":
        names = [*COMMANDS[command].uploads, *(option.name for option in COMMANDS[command].options)]
        assert [name for name in names if f"--{name.replace('_', '-')}" not in text] == []


def test_json_is_the_services_answer(capsys, client, saved):
    request = example("ec2-crack-width")
    assert main(["ec2", "crack-width", saved(request), "--json", "--trace"]) == 1
    assert capsys.readouterr().out == client.post("/ec2/crack-width?trace=true", json=request).text + "\n"


def test_a_file_option_stands_for_a_part_of_the_form(capsys):
    assert main(["hardening", "calorimetry", f"{FOLDER}/flask-test.json", "--log", f"{FOLDER}/flask-test.csv"]) == 0
    assert re.search(r"adiabatic rise 7d +\d\d\.\d\d K", capsys.readouterr().out)


def test_the_ending_of_the_output_chooses_the_format(capsys, client, saved, tmp_path):
    request, chart, result = example("tunnel-stripping"), tmp_path / "chart.SVG", tmp_path / "result.json"
    command = ["tunnel", "stripping-strength", saved(request)]
    assert main([*command, "--lang", "de", "-o", str(chart)]) == main([*command, "-o", str(result)]) == 0
    assert chart.read_bytes() == client.post("/tunnel/stripping-strength?format=svg&lang=de", json=request).content
    assert json.loads(result.read_bytes()) == client.post("/tunnel/stripping-strength", json=request).json()
    assert capsys.readouterr().out.count("Verdict: PASSED\nWrote") == 2


def test_a_document_is_written_with_its_warnings_and_its_verdict(capsys, saved, tmp_path):
    request = example("slab-only")
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 12, "bar_spacing_mm": 250}]
    assert main(["design", "drawing", saved(request), "--no-table", "-o", str(tmp_path / "out.svg")]) == 1
    assert re.match(r"(?s)warning .*Verdict: FAILED\nWrote", capsys.readouterr().out)
    main(["design", "drawing", saved(request), "--no-table"])
    assert capsys.readouterr().out.strip() == (tmp_path / "out.svg").read_text(encoding="utf-8").strip()


def test_a_result_never_replaces_a_request(capsys, saved):
    own, other = saved(example("ec2-crack-width")), saved(example("slab-only"), "other.json")
    assert [main(["ec2", "crack-width", own, "-o", path]) for path in (own, other)] == [2, 2]
    assert re.search(r"would overwrite.*\n.*is a request, and would become a result", capsys.readouterr().err)


def test_an_adopted_request_passes(capsys, saved, tmp_path):
    request, adopted = saved(example("slab-only")), tmp_path / "adopted.json"
    assert main(["design", "--adopt", request, "--one-spacing", "-o", str(adopted)]) == 0
    assert main(["design", str(adopted)]) == 0
    assert "Provided bars: PASSED" in capsys.readouterr().out
    assert main(["design", "adopt", request, "--one-spacing"]) == 0
    assert capsys.readouterr().out == adopted.read_text(encoding="utf-8")


def providing(spacing):
    request = example("slab-only")
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 25, "bar_spacing_mm": spacing}]
    return request


@pytest.mark.parametrize(
    ("items", "status", "last_line"),
    [
        ([providing(100)], 0, "Verdict: PASSED"),
        ([example("slab-only")], 0, "decisions apply"),
        ([providing(100), example("slab-only")], 3, "Verdict: NO VERDICT"),
        ([providing(250), example("slab-only")], 1, "Verdict: FAILED"),
        ([providing(250), {}], 2, "Verdict: NO VERDICT (a part was refused)"),
    ],
)
def test_a_whole_has_the_worst_verdict_of_its_parts(capsys, saved, items, status, last_line):
    assert main(["design", "batch", saved({"items": items})]) == status
    assert last_line in capsys.readouterr().out.strip().splitlines()[-1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("design report a.json", "with -o"),
        ("design report a.json -o a.svg", "does not fit"),
        ("design schedule a.json --format csv -o a.xlsx", "does not fit"),
        ("design drawing a.json --json", "--json does not go"),
        ("design compare a.json b.json -o c.json", "one FILE"),
        ("design compare a.json --trace", "needs --json"),
        ("stages early", "zwang stages early wall"),
        ("desing a.json", "Did you mean `design`"),
    ],
)
def test_a_line_that_does_not_fit_is_refused(capsys, line, words):
    with pytest.raises(SystemExit, match="2"):
        main(line.split())
    assert words in capsys.readouterr().err


def test_the_manual_shows_what_the_command_prints(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    line, shown = re.search(r"\$ zwang (.*)\n((?s:.*?))```", (ROOT / "docs/command.md").read_text("utf-8")).groups()
    main(line.split())
    assert capsys.readouterr().out.strip() == shown.strip()


def test_a_strict_search_whose_best_plan_is_open_gives_no_verdict(saved):
    request = example("studies/optimize") | {"crack_width_limit_mm": 0.35, "watertight": True}
    assert [main(["design", "optimize", saved(request | {"strict": way})]) for way in (False, True)] == [0, 3]
