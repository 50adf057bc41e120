"""The example files, and parts of them to vary."""

from datetime import datetime, timedelta

from zwang.api.examples import FOLDER, example

LINING_SIMULATION = example("hardening-lining")
MIX_SELECTION = example("tunnel-mix-selection") | {"strict": False}
STRIPPING = example("tunnel-stripping")
NORMAL_MIX = LINING_SIMULATION["mix"]
GROUND = LINING_SIMULATION["outer_face"]["ground"]


def illustrative_mix(mix_id, ultimate_rise_k, time_constant_h):
    curve = {"ultimate_rise_k": ultimate_rise_k, "time_constant_h": time_constant_h, "shape": 1}
    return NORMAL_MIX | {"id": mix_id, "heat_curve": curve}


def _flask_readings():
    lines = (FOLDER / "flask-test.csv").read_text(encoding="utf-8").replace(",", ".").splitlines()
    rows = [line.split(";") for line in lines if line[:1].isdigit()]
    times = [datetime.strptime(row[0], "%d.%m.%Y %H:%M") for row in rows]
    return [
        {"time_h": (time - times[0]) / timedelta(hours=1), "sample_c": float(row[1]), "ambient_c": float(row[2])}
        for time, row in zip(times, rows, strict=True)
    ]


CALORIMETRY = example("flask-test") | {"readings": _flask_readings()}
