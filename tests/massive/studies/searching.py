"""Short ways to run a search, and a brute force that knows nothing of it but `/design`."""

import copy
import math
from itertools import combinations, pairwise, product

import msgspec
import pytest

from tests.massive.structures import designed
from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.core.worksheet import Worksheet
from zwang.massive.studies.optimise.calculate import optimise
from zwang.massive.studies.optimise.schema.request import OptimizeRequest

SPACINGS = [100, 110, 125, 140, 150, 175, 200, 225, 250]
TONNES = 7850 / 1e7  # of 1 cm²/m over 1 m²


def optimised(request, trace=False, language="en", **vary):
    request = {"vary": vary} | request
    result = optimise(convert(OptimizeRequest, request), Worksheet(trace=trace, language=language))
    return msgspec.json.decode(msgspec.json.encode(result))


def refusal(request, **vary):
    with pytest.raises(InputError) as error:
        optimised(request, **vary)
    return {fault.pointer: fault.detail for fault in error.value.faults}


def concrete(strength_class, rise):
    return {"strength_class": strength_class, "adiabatic_rise_7d_k": rise}


def lift(name, thickness, height, **more):
    return {"id": name, "thickness_m": thickness, "height_m": height, "pour_length_m": 20, **more}


def wall_on_slab(*lifts, **changes):
    return {
        "rule_set": "MRZ-2025",
        "crack_width_limit_mm": 0.2,
        "watertight": False,
        "concrete": concrete("C30/37", 42),
        "reinforcement": {"bar_diameter_mm": 25, "axis_distance_mm": 70},
        "slab": {"id": "slab", "thickness_m": 1.5, "width_m": 8, "pour_length_m": 20, "pour_sequence": "infill"},
        "walls": [{"id": "wall", "offset_m": 2.5, "lifts": list(lifts or [lift("a", 1.5, 6)])}],
        "late_restraint": {"summer_gradient_k": 6, "winter_gradient_k": 10},
        "total_length_m": 40,
    } | changes


def area(diameter, spacing):
    return math.pi * diameter**2 / 4 * 10 / spacing


def lightest(diameter, required):
    return min((area(diameter, s) for s in SPACINGS if area(diameter, s) >= required), default=math.inf)


def least_steel(request, diameters):
    """In tonnes, with each face's lightest layer. Infinite if some face has none. For bars placed by d_1."""
    planned, best = request["reinforcement"], {}
    for diameter in diameters:
        deeper = max(0, diameter - planned["bar_diameter_mm"]) / 2
        bars = planned | {"bar_diameter_mm": diameter, "axis_distance_mm": planned["axis_distance_mm"] + deeper}
        answer = designed(request | {"reinforcement": bars})
        for row in answer["results"] + answer["details"]:
            key = row["member"], row.get("recess_id") or row["zone"], row["direction"]
            best[key] = min(best.get(key, math.inf), lightest(diameter, row["required_cm2_per_m"]))
    if math.inf in best.values():
        return math.inf
    total = 0
    if (slab := request.get("slab")) and not slab.get("existing"):
        faces = product([slab["id"]], ["top", "bottom"], ["longitudinal", "transverse"])
        total += slab["width_m"] * sum(best[face] for face in faces)
    for name, one, below in new_lifts(request):
        along = {zone: value for (member, zone, way), value in best.items() if (member, way) == (name, "longitudinal")}
        chord = max(along.get("top_chord", 0), along.get("bottom_chord", 0))
        for zone in ("left_leg", "right_leg") if "culvert" in one else ("sides",):
            total += 2 * one["height_m"] * (max(along[zone], chord) + best[name, zone, "vertical"])
        if "soffit" in along:
            total += below["culvert"]["width_m"] * (along["soffit"] + best[name, "soffit", "transverse"])
        total += one["thickness_m"] * along.get("crown", 0)
    return total * request["total_length_m"] * TONNES


def new_lifts(request):
    """Each with its id in the results, and the lift below it."""
    walls = {wall["id"]: wall for wall in request["walls"]}
    for wall in walls.values():
        prefix = f"{wall['id']}/" if "mirror_of" in wall else ""
        for below, one in pairwise([None, *walls[wall.get("mirror_of", wall["id"])]["lifts"]]):
            if not one.get("existing"):
                yield prefix + one["id"], one, below


def divisions(lifts, limits, chords=()):
    """Every division of a wall whose lifts all differ, and are whole steps high."""
    step, lowest = limits["height_step_m"], limits.get("min_height_m", 0.8)

    def of_one(one):
        steps = round(one["height_m"] / step)
        for cuts in (cuts for number in range(steps) for cuts in combinations(range(1, steps), number)):
            heights = [(top - foot) * step for foot, top in pairwise([0, *cuts, steps])]
            if min(heights) >= lowest and max(heights) <= limits.get("max_height_m", 60):
                yield [one | {"id": f"{one['id']}{n}", "height_m": height} for n, height in enumerate(heights)]

    for parts in product(*map(of_one, lifts)):
        wall = [one for part in parts for one in part]
        mean = sum(one["height_m"] for one in lifts) / limits["max_count"]
        least = min(mean, limits.get("max_height_m", 60) / 2)
        roomy = all(wall[end]["height_m"] >= min(lifts[end]["height_m"] / 2, least) for end in chords)
        if roomy and limits["min_count"] <= len(wall) <= limits["max_count"]:
            yield wall


def ways_to_pour(pours, vary):
    if not pours or pours[0].get("existing"):
        yield pours
        return
    levels = [None]
    if "cooling" in vary:
        levels += [level for level in vary["cooling"]["fresh_concrete_c"] if level < vary["cooling"]["ambient_c"]]
    for candidate, level, length in product(vary.get("concretes", [None]), levels, vary.get("pour_lengths_m", [None])):
        changes = {"concrete": candidate["concrete"]} if candidate else {}
        if candidate and "mfz_strength_factor" in candidate:
            changes["mfz"] = {"strength_factor": candidate["mfz_strength_factor"]}
        if level is not None:
            changes["placing"] = {"fresh_concrete_c": level, "ambient_c": vary["cooling"]["ambient_c"]}
        if length:
            changes["pour_length_m"] = length
        yield [pour | changes for pour in pours]


def cost(request, steel, prices):
    length, total = request["total_length_m"], steel * prices["steel_per_t"]
    pours = [(slab, slab["width_m"], slab["thickness_m"], False) for slab in [request.get("slab")] if slab]
    for _, one, below in new_lifts(request):
        solid = one["thickness_m"] - one.get("culvert", {}).get("width_m", 0)
        pours.append((one, solid, one["height_m"], below is not None))
    for pour, width, height, stacked in (row for row in pours if not row[0].get("existing")):
        joints = (math.ceil(length / pour["pour_length_m"]) - 1) * width * height + stacked * width * length
        placings = [pour["placing"]] if "placing" in pour else request.get("placing_cases", [])
        cooled = max([0, *(placing["ambient_c"] - placing["fresh_concrete_c"] for placing in placings)])
        mix = pour.get("concrete", request["concrete"])
        per_m3 = sum(p["price_per_m3"] for p in prices.get("concretes", []) if mix.items() <= p.items())
        per_m3 += cooled * prices.get("cooling_per_m3_k", 0)
        total += joints * prices.get("joint_per_m2", 0) + width * height * length * per_m3
    return total


def cooled_to(level, request):
    cases = [
        case | {"fresh_concrete_c": level} if level < min(case["fresh_concrete_c"], case["ambient_c"]) else case
        for case in request["placing_cases"]
    ]
    return request | {"placing_cases": cases}


def ways_to_build(wall, vary, chords):
    old = [one for one in wall.get("lifts", []) if one.get("existing")]
    if not (new := wall.get("lifts", [])[len(old) :]):
        yield wall
        return
    for division in divisions(new, vary["lifts"], chords) if "lifts" in vary else [new]:
        for lifts in ways_to_pour(division, vary):
            yield wall | {"lifts": old + lifts}


def brute_force(request, vary):
    """The cost, else the mass, of every feasible combination, in rising order."""
    if "placing_cases" in request and "cooling" in vary:
        others = {name: value for name, value in vary.items() if name != "cooling"}
        levels = [math.inf, *vary["cooling"]["fresh_concrete_c"]]
        return sorted(value for level in levels for value in brute_force(cooled_to(level, request), others))
    slabs = [slab for (slab,) in ways_to_pour([request["slab"]], vary)] if "slab" in request else [None]
    late = request["rule_set"] == "MRZ-2025" and not request.get("early_only")
    chords = () if not late else (-1,) if request.get("slab") else (0, -1)
    if late and "chord_depth_m" in request["late_restraint"]:
        chords = chords[:-1]
    walls = [list(ways_to_build(wall, vary, chords)) for wall in request["walls"]]
    found = []
    for slab, *chosen in product(slabs, *walls):
        trial = copy.copy(request) | {"walls": chosen} | ({"slab": slab} if slab else {})
        prices = trial.pop("prices", None)
        if (steel := least_steel(trial, vary["bar_diameters_mm"])) < math.inf:
            found.append(cost(trial, steel, prices) if prices else steel)
    return sorted(found)
