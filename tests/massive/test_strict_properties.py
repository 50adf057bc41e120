"""What must hold of every strict verdict, tried on seeded structures."""

from copy import deepcopy
from fnmatch import fnmatchcase
from functools import cache, reduce
from random import Random

import pytest
from shapely import LineString, box, union_all

from tests.massive.structures import adopted, codes, designed, example, rows
from tests.massive.studies.chance import real_structure
from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.massive.resolve import resolve
from zwang.massive.schema.request import DesignRequest


def stepped(seed):
    """With lifts that also stand back and overhang."""
    request, random = real_structure(seed) | {"strict": True}, Random(seed)
    for wall in request["walls"]:
        for lift in wall.get("lifts", [])[1:]:
            if lift["thickness_m"] == 2 and random.random() < 0.5:
                lift |= {
                    "offset_m": wall["offset_m"] + random.choice([0.5, 1, 3.5]),
                    "thickness_m": random.choice([1.5, 2.5]),
                }
    return request


@cache
def passing():
    """Structures that pass strictly, with all that bars cannot settle accepted."""
    found = []
    for seed in range(40):
        try:
            request = adopted(stepped(seed))
        except InputError:
            continue
        open_ones = {
            (one["code"], one["pointer"]): None for one in designed(request)["warnings"] if one["weight"] == "open"
        }
        request["accepted"] = [{"code": code, "pointer": pointer, "reason": "Seen"} for code, pointer in open_ones]
        if designed(request)["passed"]:
            found.append(request)
    assert len(found) > 20
    return found


def answer_or_none(request, **options):
    try:
        return designed(request, **options)
    except InputError:
        return None


def leaves(node, pointer=""):
    if isinstance(node, dict | list):
        for name, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(child, f"{pointer}/{name}")
    else:
        yield pointer, node


def holder_of(request, pointer):
    steps = [int(step) if step.isdecimal() else step for step in pointer.split("/")[1:]]
    return reduce(lambda node, step: node[step], steps[:-1], request), steps[-1]


def lines_of(member, members):
    """Where each zone of the member lies in the section."""
    left, right, bottom, top = member.left_m, member.right_m, member.bottom_m, member.top_m

    def level(spans, z):
        return [LineString([(start, z), (end, z)]) for start, end in spans]

    def upright(*places):
        return [LineString([(x, bottom), (x, top)]) for x in places]

    if member.kind == "slab":
        return {
            "top": level(member.solids, top),
            "bottom": level(member.solids, bottom),
            "end_faces": upright(left, right),
        }
    lines = {"ledge": level(member.ledge, top), "underside": level(member.underside, bottom)}
    if member.bridges_m:
        below = members[members.index(member) - 1]
        void = box(below.solids[0][1], bottom - 1, below.solids[1][0], bottom + 1)
        lines["soffit"] = [line.intersection(void) for line in level(member.solids, bottom)]
    lines["crown"] = level(member.solids, top) * member.is_highest
    if member.void:
        return lines | {"left_leg": upright(*member.solids[0]), "right_leg": upright(*member.solids[1])}
    return lines | {"sides": upright(left, right)}


def test_every_free_stretch_of_new_concrete_has_one_face_in_each_direction():
    kinds = set()
    for seed in range(150):
        if (answer := answer_or_none(request := stepped(seed))) is None:
            continue
        members = resolve(convert(DesignRequest, request), None).members
        solids = {one.id: union_all([box(a, one.bottom_m, b, one.top_m) for a, b in one.solids]) for one in members}
        outline = union_all(list(solids.values()), grid_size=1e-6).boundary.buffer(1e-5)
        for member in (member for member in members if not member.existing):
            directions = {}
            for row in (row for row in rows(answer) if row["member"] == member.id):
                directions.setdefault(row["zone"], []).append(row["direction"])
            lengths = {
                zone: sum(line.intersection(outline).length for line in lines)
                for zone, lines in lines_of(member, members).items()
            }
            free = solids[member.id].boundary.intersection(outline).length
            assert sum(lengths.values()) == pytest.approx(free, abs=1e-3), (seed, member.id)
            for zone in (zone for zone, length in lengths.items() if length > 1e-3):
                assert directions[zone] == ["both"] or len({*directions[zone]}) == len(directions[zone]) == 2
                kinds.add(zone)
    assert kinds >= {"ledge", "underside", "crown", "soffit", "left_leg", "sides", "top", "end_faces"}


def test_removing_bars_or_moving_them_deeper_never_turns_a_failure_into_a_pass():
    tried = 0
    for number, sound in enumerate(passing()):
        random, failing = Random(number), deepcopy(sound)
        spacings = [pointer for pointer, _ in leaves(failing) if pointer.endswith("/0/bar_spacing_mm")]
        for pointer in random.sample(spacings, 1):
            holder, name = holder_of(failing, pointer)
            holder[name] *= 2
        if designed(failing)["passed"] is not False:
            continue
        for bars in (pointer.removesuffix("/0/bar_spacing_mm") for pointer in spacings):
            without, deeper = deepcopy(failing), deepcopy(failing)
            holder, name = holder_of(without, bars)
            del holder[name]
            holder, name = holder_of(deeper, bars)
            for depth, layer in zip((250, 320), holder[name], strict=False):
                layer["axis_distance_mm"] = depth
            # A zone that lies within another takes that one's bars when it loses its own.
            falls_back = "/recesses/" in bars or holder["zone"] in (
                "top_chord",
                "bottom_chord",
                "joint",
                "shoring_side",
            )
            for changed in [deeper] if falls_back else [without, deeper]:
                if answer := answer_or_none(changed):
                    assert answer["passed"] is not True, (number, bars)
                    tried += 1
    assert tried > 400


# Values that may change nothing and still need no word, each with the reason.
HONEST = {
    "/name": "a title",
    "/accepted/*": "it closes a warning, or gets a note",
    "*/mfz/*": "only MFZ-2011 reads it, as its description says",
    "/placing_cases/*": "a case that does not govern",
    "*/offset_m": "it counts only through the slab's overhang and the size of ledges",
    "*/recesses/*/station_m": "it counts only beside a recess opposite",
    "*/recesses/*/side": "it counts only beside a culvert or a recess opposite",
    "*/recesses/*/in_tension_chord": "it counts only in a lift with a chord",
}
OTHER = {"inner": "outer", "outer": "inner", "left": "right", "right": "left", "against_previous": "infill"}


def test_a_changed_value_changes_the_answer_or_is_named():
    silent, tried = set(), 0
    for request in passing()[:12]:
        before, honest = designed(request, trace=True) | {"input_hash": None}, [*HONEST]
        if request["rule_set"] == "MFZ-2011":
            honest += ["/foundation/*", "*/pour_length_m"]  # its equations have neither
        if "chord_in_existing_concrete" in codes(before):
            honest += [
                "/late_restraint/*",
                "*/pour_length_m",
                "/slab/pour_sequence",
            ]  # of concrete that is not designed
        for pointer, value in leaves(request):
            other = (
                not value
                if isinstance(value, bool)
                else OTHER.get(value)
                if isinstance(value, str)
                else value * 1.05 or 1
            )
            if (
                other is None
                or ("/provided/" in pointer and tried % 7)
                or any(fnmatchcase(pointer, one) for one in honest)
            ):
                tried += other is not None
                continue
            holder, name = holder_of(changed := deepcopy(request), pointer)
            holder[name] = other
            tried += 1
            if (after := answer_or_none(changed, trace=True, origins=True)) is None:
                continue
            named = [one["pointer"] for one in after["warnings"] if one["pointer"]]
            named += [at for where, at in leaves(after["origins"]) if "/overrules/" in where]
            if after | {"input_hash": None, "origins": None} == before and not any(
                f"{pointer}/".startswith(f"{one}/") for one in named
            ):
                silent.add(pointer)
    assert tried > 500
    assert not silent


def required(request):
    return {
        (row["member"], row["zone"], row["direction"]): row["required_cm2_per_m"] for row in rows(designed(request))
    }


def test_a_mirror_image_needs_what_the_same_wall_needs_when_it_is_written_out():
    compared = 0
    for seed in range(60):
        request = example("lock-with-culverts", strict=True)
        random, (west, east), width = Random(seed), request["walls"], request["slab"]["width_m"]
        for lift in west["lifts"][2:]:
            lift |= {"offset_m": random.choice([0, 1, 3.5]), "thickness_m": random.choice([2.5, 3.5, 4])}
        if answer_or_none(request) is None:
            continue
        lifts = [
            lift
            | {
                "id": f"{east['id']}/{lift['id']}",
                "offset_m": width - lift.get("offset_m", west["offset_m"]) - lift["thickness_m"],
            }
            for lift in west["lifts"]
        ]
        void = lifts[0]["culvert"]
        lifts[0]["culvert"] = void | {"from_left_m": lifts[0]["thickness_m"] - void["from_left_m"] - void["width_m"]}
        assert required(request | {"walls": [west, {"id": east["id"], "lifts": lifts}]}) == pytest.approx(
            required(request)
        )
        compared += 1
    assert compared > 20


def test_restating_what_a_member_inherits_changes_no_steel_and_opens_nothing():
    for request in passing():
        restated = deepcopy(request)
        for wall in (wall for wall in restated["walls"] if "lifts" in wall):
            for lift in wall["lifts"]:
                for name in ("concrete", "crack_width_limit_mm", "watertight"):
                    lift.setdefault(name, request[name])
        assert (required(restated), designed(restated)["passed"]) == (required(request), True)


@pytest.mark.parametrize("seed", range(20))
def test_a_wall_or_a_roof_in_two_halves_passes_only_with_the_steel_of_the_whole(seed):
    random = Random(seed)
    thickness, height, span = (random.choice(sizes) for sizes in ([1.6, 2.4, 4], [2, 4.5], [4, 8]))

    def section(parts):
        lift = {"thickness_m": thickness / parts, "height_m": height, "pour_length_m": 24}
        walls = [
            {"id": f"w{n}", "offset_m": 2 + n * thickness / parts, "lifts": [{"id": f"lift {n}"} | lift]}
            for n in range(parts)
        ]
        roof = {"thickness_m": 1.2, "width_m": span / parts, "level_m": 2.8 + height / 2}
        roofs = [{"id": f"roof {n}", "offset_m": 2 + thickness + n * span / parts} | roof for n in range(parts)]
        return example(strict=True, walls=walls, culvert_roofs=roofs)

    whole, halves = required(section(1)), designed(adopted(section(2)))
    shared = [
        (row, whole[key]) for row in rows(halves) if (key := (row["member"], row["zone"], row["direction"])) in whole
    ]
    assert len(shared) > 12
    for row, steel in shared:
        is_planned = row["check"]["bar_diameter_mm"] == row["bar_diameter_mm"] or row["governs"] == "surface"
        if is_planned and row["member"] != "floor":
            assert row["check"]["provided_cm2_per_m"] >= 0.97 * steel or halves["passed"] is None, row


def test_cutting_a_lift_in_two_lowers_no_surface_steel_and_loses_no_face():
    for request in (stepped(seed) for seed in range(80)):
        wall = next(wall for wall in request["walls"] if "lifts" in wall)
        for number, lift in enumerate(wall["lifts"]):
            lower = lift | {"height_m": lift["height_m"] / 2}
            upper = lower | {"id": "upper", "recesses": []}
            cut = wall | {"lifts": [*wall["lifts"][:number], lower, upper, *wall["lifts"][number + 1 :]]}
            before = answer_or_none(request)
            after = before and answer_or_none(
                request | {"walls": [cut if one is wall else one for one in request["walls"]]}
            )
            if not after:
                continue
            least = {
                (row["zone"], row["direction"]): row.get("surface_cm2_per_m", row["required_cm2_per_m"])
                for row in rows(after)
                if row["member"] in (lift["id"], "upper")
            }
            for row in (row for row in rows(before) if row["member"] == lift["id"]):
                steel = least[row["zone"], row["direction"]]
                assert (
                    steel
                    >= row.get("surface_cm2_per_m", row["required_cm2_per_m"] if row["governs"] == "surface" else 0)
                    - 1e-9
                )
