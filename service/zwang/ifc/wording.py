"""What reading a model can find: the reasons to skip an element, and the warnings. docs/codes.md lists them."""

from collections.abc import Sequence
from typing import NamedTuple

from zwang.core.results import Notice, Weight


class Finding(NamedTuple):
    code: str
    weight: Weight | None
    """None for a reason to skip, which is no warning."""
    message: str

    def __call__(self, **values: object) -> "Finding":
        return self._replace(message=self.message.format_map(values))

    def at(self, pointer: str, *members: str) -> Notice:
        assert self.weight
        return Notice(self.code, self.message, pointer, members, self.weight, None)


def _reason(code: str, message: str) -> Finding:
    return Finding(code, None, message)


class UnusableError(Exception):
    """An element cannot be used."""

    def __init__(self, reason: Finding) -> None:
        super().__init__(reason)
        self.reason = reason


def listed(names: Sequence[str], most: int = 3) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


TOO_SLOW = (
    "Building the model's {count:,} walls, slabs and footings would take over {least:,.0f} s, and {left:.0f} s are "
    "left of the time limit. Export a part of it, choose elements with `ids` or `classes`, or raise "
    "ZWANG_TASK_TIMEOUT_SECONDS."
)

# Reasons to skip
BAD_ID = _reason("bad_global_id", "Its GlobalId is {fault}, so results could not be traced back to it.")
DAMAGED = _reason("damaged", "Its data in the file is damaged ({fault}).")
MALFORMED = DAMAGED(fault="an entity that it refers to is not of the kind that IFC asks for")
NOT_SELECTED = _reason("not_selected", "The option `ids` or `classes` leaves it out.")
NOT_KNOWN_AS_CONCRETE = _reason(
    "not_known_as_concrete",
    "Neither its class nor its material says that it is concrete. If it is, name its class in the option `classes`.",
)
NO_MEMBER = _reason("not_wall_or_slab", "It is concrete, but no wall or slab: {fault}.")
HAS_POURS = _reason("has_pours", "It is divided into pours, which are read in its place: {pours}.")
SLOW = _reason(
    "slow_geometry", "Building its body was stopped after {seconds:g} s. Simplify it, or raise `seconds_per_element`."
)
NOT_REACHED = _reason(
    SLOW.code,
    "Elements that are no wall, slab or footing get {seconds:g} s in all, and it was not reached. "
    "Leave some out with `classes`, or raise `seconds_per_element`.",
)
NO_SPLIT = _reason(
    "irregular_shape",
    "It is several members in one solid, but cannot be split faithfully: {fault}. Split it in the model.",
)
NOT_CONCRETE = _reason("not_concrete", "Its material, {material}, is not cast concrete.")
PRECAST = _reason("precast", "It is precast, so it does not harden against its neighbours.")
HAS_PARTS = _reason("has_parts", "It is made of parts, which are read in its place: {parts}.")
NO_BODY = _reason("no_body", "It has no body geometry. Quantities alone are not trusted.")
GEOMETRY_FAILED = _reason("geometry_failed", "Its body does not give a closed solid ({fault}).")
CURVED = _reason(
    "curved", "It is curved, bent or inclined: it is {local:.3g} m thick, but strays over {overall:.3g} m."
)
IRREGULAR = _reason("irregular_shape", "It is too far from a box to stand for one: {fault}. Split it in the model.")
OUT_OF_RANGE = _reason(
    "out_of_range", "Its {dimension} is {size:g} m, and /design takes {least:g} to {most:g} m. Check the model's unit."
)
NOT_ALONG_AXIS = _reason(
    "not_along_axis", "It lies at {angle:.0f}° to the axis of {base}. A structure is one section along its walls."
)
OFF_SLAB = _reason("off_slab", "It overhangs the edge of {base} by {size:.3g} m.")
NO_SUPPORT = _reason("no_support", "It stands on {support}, on which no lift of a section can stand.")
SECOND_ON_LIFT = _reason("second_on_lift", "Another lift already stands on {support}, and a wall cannot fork.")
OVERLAPS = _reason("overlaps", "It takes up the same space as {other}.")
STACKED_SLAB = _reason("stacked_slab", "It lies directly on, under or in the slab {other}. A structure has one slab.")
SUSPENDED = _reason("suspended_slab", "It is not on the ground, and does not span between two walls of one structure.")
TOO_MANY = _reason("too_many_members", "Its structure already has as many members as /design takes.")

# Warnings on a member
MATERIAL_UNKNOWN = Finding("material_unknown", "note", "It is taken to be concrete, but {fault}. Check that it is.")
SEVERAL_MATERIALS = Finding(
    "several_materials",
    "open",
    "It is made of {materials}, and the model does not tell where each lies. The dimensions include them all.",
)
LAYERS_LEFT_OUT = Finding(
    "layers_left_out", "note", "Only its {size:g} m layer of {material} counts, without {others}."
)
SOLIDS_LEFT_OUT = Finding(
    LAYERS_LEFT_OUT.code, "note", "Only its solids of {material} count, without those of {others}."
)
SPLIT = Finding(
    "split",
    "open",
    "It is one of {count} members that its element was split into, with a joint wherever the section changes. "
    "If the pours are others, change the draft or give `lift_levels_m`.",
)
ROLE = Finding("role_from_shape", "note", "It is an {kind}, and is taken as a {role} because of its shape and place.")
INCLINED = Finding(
    "inclined", "note", "It leans or falls by {slope:.1%}, and is taken as a plain box {size:.3g} m thick."
)
UNROLLED = Finding(
    "unrolled",
    "open",
    "It follows a circle of {radius:.3g} m radius, and is taken as a straight wall of its own, {length:.3g} m long. "
    "A closed ring also restrains itself, which is not designed.",
)
TAKEN_ALONE = Finding(
    "taken_alone",
    "open",
    "It stands on {base}, but {fault}. So it is drafted without that slab: full restraint is on the safe side for "
    "its hardening, but late restraint from the two acting as one is not designed.",
)
AS_CULVERT = Finding("taken_as_culvert", "note", "It and {other} are taken as the two legs of one lift with a culvert.")
EXCESS = Finding(
    "concrete_left_out",
    "open",
    "Up to {area:.2g} m² of concrete next to it, such as a haunch or a corbel, is in no member.",
)
PARTLY_FILLED = Finding(
    "outline_not_rectangular",
    "open",
    "It fills {share:.1%} of the box around it, and is taken as that box, without recesses.",
)
GAPS = Finding(
    "openings", "open", "It lacks concrete in places, and is taken as solid. The steel there is not designed."
)
GEOMETRY_DOUBTFUL = Finding(
    "geometry_doubtful", "open", "Part of its geometry may be missing ({fault}). Check its size."
)
OPENINGS = Finding(
    "openings", "open", "It has openings or voids, and is taken as solid. The steel around them is not designed."
)
RECESSES = Finding(
    "recesses_found",
    "note",
    "The deepest recess of each face is in `recesses`, taken as reaching any tension chord. "
    "Its depth already includes that of any recess opposite it.",
)
THICKNESS_VARIES = Finding(
    "thickness_varies",
    "note",
    "It is tapered, stepped, curved or inclined: from {least:.3g} to {most:.3g} m thick, "
    "taken as {size:.3g} m throughout.",
)
OUTLINE = Finding(
    "outline_not_rectangular",
    "open",
    "It fills {share:.1%} of the rectangle around its face, and is taken as that rectangle.",
)
AXIS_ASSUMED = Finding(
    "axis_assumed",
    "open",
    "The model does not say which way it runs. It is taken as {length:.3g} m long and {thickness:.3g} m thick. "
    "If it is the other way round, so is the structure's axis.",
)
QUANTITIES_DIFFER = Finding(
    "quantities_differ", "note", "The geometry is used, but the exported quantities differ: {stated}."
)
SKEW = Finding("skew", "note", "It lies at {angle:.2g}° to the axis, and is taken as parallel.")
MOVED = Finding("moved", "note", "It is taken as flush with {other}, which moves it by {size:.3g} m.")
CUT = Finding("cut", "note", "It reaches {size:.3g} m into {other}. That part is left out.")
SEVERAL_SUPPORTS = Finding(
    "several_supports", "open", "It stands on several walls, and is taken as a lift on {support} alone."
)
WALLS_TOUCH = Finding(
    "walls_touch",
    "open",
    "It stands face to face with {other}. They are taken as two walls: if cast as one, they are thicker.",
)
DETACHED = Finding(
    "detached_wall",
    "open",
    "{wall} begins {size:.3g} m above {lower}, so they are taken apart. Is an element missing there?",
)
AS_ROOF = Finding(
    "taken_as_culvert_roof", "open", "It spans from wall to wall, and is taken as a culvert roof. Check that it is one."
)
AS_GROUND_SLAB = Finding(
    "taken_as_ground_slab",
    "open",
    "It is no BASESLAB and carries no wall that is used. Check that it lies on the ground.",
)
RAISED_SLAB = Finding(
    AS_GROUND_SLAB.code,
    "open",
    "It is no BASESLAB and begins {size:.3g} m above {lower}. Check that it lies on the ground.",
)
SHARED = Finding(
    "shared_element",
    "note",
    "It is part of {count} structures, as one pour of its whole length. The worst of them governs.",
)
BEYOND_BASE = Finding("beyond_base", "open", "It runs {size:.3g} m past the end of {base}. No draft covers that part.")
LEFT_OUT = Finding(
    "neighbour_skipped", "open", "It touches {others}, listed in `skipped`. The section lacks that concrete."
)
TOUCHES_OTHER = Finding(
    "neighbour_not_concrete", "note", "It touches {others}, listed in `skipped` as not concrete. Check that this is so."
)
ADJOINS = Finding(
    "adjoining_structure",
    "open",
    "It lies beside {others}, of another structure. If they act as one, so does their section.",
)

# Warnings on a structure or the file
SECTION_CHANGES = Finding(
    "section_changes",
    "open",
    "Over {size:.3g} m next to this section, some of its members are absent. No draft covers that.",
)
CROSS_WALLS = Finding(
    "cross_walls",
    "open",
    "The walls across this section are in another draft. A wall that is cast between finished walls is restrained at "
    "its ends too, which is not designed.",
)
NO_PLACE = Finding(
    "partly_placed", "open", "{element} is in a draft, but has no place along part of its length. {reason}"
)
JOINT_GAP = Finding(
    "gap_between_blocks",
    "note",
    "It begins {size:.3g} m after the block before it, and is taken as cast against that. "
    "If this is a movement joint, divide the request here.",
)
JOINT_LAP = Finding(
    MOVED.code, "note", "It laps {size:.3g} m over the block before it, and is taken as beginning at its end."
)
OTHER_STEP = Finding(
    "step_not_in_request",
    "open",
    'Against the block before it, "{block}" lies {up:.3g} m higher and {across:.3g} m further right in the model than '
    "in the request. That jump is not designed. Give the sections their `level_m` and `offset_m`.",
)
DISAGREE = Finding("requests_disagree", "doubt", "The requests that it is in differ in {subject}, so it shows no pass.")
DAMAGED_FILE = Finding(
    "damaged_file",
    "open",
    "{count} of the file's entities are faulty, and what they held is lost. The first is {fault}.",
)
UNLOCATED = Finding(
    "elements_not_located",
    "open",
    "Some skipped elements could not be located, so any structure may lack them: {elements}.",
)
OTHER_CONCRETE = Finding(
    "other_concrete_elements", "note", "The model has concrete of other classes that is in no structure: {kinds}."
)
NO_ELEMENTS = Finding(
    "no_elements", "open", "The model has no wall, slab or footing, and no other concrete. Check the export."
)
