"""The bars that lie on each face, from the statements that reach it."""

from msgspec import Struct
from msgspec.structs import replace

from zwang.core import cite
from zwang.core.formula import formula
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet, warning
from zwang.massive.bars.zones import CROSSING, NESTED, OTHER_LEG, REACHED_BY, Face, Reach
from zwang.massive.schema.quantities import Zone
from zwang.massive.schema.reinforcement import Layer, ProvidedLayer
from zwang.massive.statements import Ranked, Statements, bar_entries, in_force, winner

ROUNDING_MM = 0.5

_OUTER_SOURCE = Text("where no crossing bars are named as outer", "wo quer dazu keine äußere Lage angegeben ist")
_INNER_SOURCE = Text("where bars in front of these are named", "wo Stäbe vor dieser Lage angegeben sind")
_CROSSING_SOURCE = Text(
    "where the crossing bars have this diameter", "wo die kreuzenden Stäbe diesen Durchmesser haben"
)
THICKER_IN_FRONT = warning(
    "thicker_bars_in_front",
    "note",
    "`outer_bar_diameter_mm` is {given:g}, but the provided crossing bars have {provided:g} mm. d_1 allows for these.",
    "Für die äußere Lage ist Ø{given:g} angegeben, vorhanden ist aber Ø{provided:g}. d_1 berücksichtigt diese Stäbe.",
)


@formula(cite.GEOMETRY, "d_1", "mm", "Axis distance, outer layer", "Achsabstand, äußere Lage")
def outer_axis_distance(*, c: float, d_s: float) -> float:
    return c + d_s / 2


@formula(cite.GEOMETRY, "d_1", "mm", "Axis distance, inner layer", "Achsabstand, innere Lage")
def inner_axis_distance(*, c: float, d_s_a: float, d_s: float) -> float:
    return c + d_s_a + d_s / 2


class Assumption(Struct, frozen=True, gc=False):
    pointer: str
    field: str
    value: float | str
    source: Text


class Layout(Struct, frozen=True, eq=False, gc=False):
    """The bars of one face in one direction. Faces that the same `statements` reach share one."""

    statements: Ranked
    diameter_mm: float
    axis_distance_mm: float | None
    cover_mm: float | None
    layer: Layer | None
    outer_diameter_mm: float | None
    provided: list[ProvidedLayer] | None
    load_cm2_per_m: float
    follows_crossing_bars: bool = False
    shares_outer_layer: bool = False
    """The crossing bars are named as the outer layer, and these are it too."""
    front_cover_mm: float = 0.0
    """Of an inner layer: the cover of the bars in front of it."""
    assumptions: tuple[Assumption, ...] = ()
    understated_front_mm: float | None = None
    """The diameter that the request puts in front of these bars, where the provided ones there are thicker."""

    @classmethod
    def stated_by(cls, statements: Ranked) -> "Layout":
        """Before the crossing bars are known."""
        value = in_force(statements).get
        cover = value("cover_mm")
        return cls(
            statements,
            value("bar_diameter_mm", 0.0),
            None if cover else value("axis_distance_mm"),
            cover,
            value("layer"),
            value("outer_bar_diameter_mm"),
            value("provided"),
            value("required_for_load_cm2_per_m", 0.0),
        )

    @property
    def pointer(self) -> str:
        """The last place that said something about these bars."""
        return self.statements[-1].address

    @property
    def position_field(self) -> str:
        return "cover_mm" if self.cover_mm else "axis_distance_mm"

    def pointer_to(self, field: str) -> str:
        """Where it is stated, or else where it could be."""
        return f"{(winner(self.statements, field) or self.statements[-1]).address}/{field}"

    def takes_from(self, zones: tuple[Zone | None, ...], field: str) -> bool:
        """Whether the value is stated for one of these zones, or not at all. None stands for all zones."""
        return (source := winner(self.statements, field)) is None or source.reach[0] in zones

    def note(self, member: str, sheet: Worksheet) -> None:
        """Notes what the request left open about these bars, or contradicts."""
        for assumed in self.assumptions:
            sheet.default(assumed.pointer, assumed.value, assumed.source)
        if self.understated_front_mm:
            sheet.warn(
                THICKER_IN_FRONT, self.pointer, member, given=self.understated_front_mm, provided=self.outer_diameter_mm
            )

    def axis_distance(self, diameter_mm: float, sheet: Worksheet) -> float:
        """d_1 of bars of this diameter in this position."""
        if self.axis_distance_mm is not None:
            return self.axis_distance_mm
        assert self.cover_mm is not None
        if self.layer == "inner":
            assert self.outer_diameter_mm is not None
            return sheet.step(inner_axis_distance)(c=self.cover_mm, d_s_a=self.outer_diameter_mm, d_s=diameter_mm)
        return sheet.step(outer_axis_distance)(c=self.cover_mm, d_s=diameter_mm)

    @property
    def first_diameter_mm(self) -> float:
        """Of the bars that are really there: the provided ones, else the planned."""
        return self.provided[0].thickest_mm if self.provided else self.diameter_mm

    def least_axis_distance(self, diameter_mm: float) -> float:
        """How near the face bars of this diameter can lie without contradicting this position."""
        placed = self.axis_distance(diameter_mm, UNRECORDED)
        return placed if self.cover_mm else placed - max(0.0, self.diameter_mm - diameter_mm) / 2

    def deeper(self, by_mm: float) -> "Layout":
        """The same bars, further from the face."""
        provided = self.provided and [
            replace(layer, axis_distance_mm=layer.axis_distance_mm and layer.axis_distance_mm + by_mm)
            for layer in self.provided
        ]
        axis, cover = (size and size + by_mm for size in (self.axis_distance_mm, self.cover_mm))
        return replace(self, axis_distance_mm=axis, cover_mm=cover, provided=provided)

    def behind(self, crossing: "Layout") -> "Layout":
        """Settles the layer, and the diameter in front of an inner one."""
        if self.cover_mm is None:
            return self
        layout = self
        if self.layer is None:
            inner = crossing.layer == "outer" or (self.outer_diameter_mm is not None and crossing.layer is None)
            layer, source = ("inner", _INNER_SOURCE) if inner else ("outer", _OUTER_SOURCE)
            assumed = Assumption(f"{self.pointer}/layer", "layer", layer, source)
            layout = replace(self, layer=assumed.value, assumptions=(assumed,))
        if layout.layer == "outer":
            named = crossing.layer == "outer" and winner(crossing.statements, "layer")
            return replace(layout, shares_outer_layer=True) if named and named.reach[1] else layout
        in_front, stated = crossing.first_diameter_mm, layout.outer_diameter_mm
        if stated is None:
            field = "outer_bar_diameter_mm"
            assumptions = (
                *layout.assumptions,
                Assumption(f"{self.pointer}/{field}", field, in_front, _CROSSING_SOURCE),
            )
            layout = replace(layout, outer_diameter_mm=in_front, follows_crossing_bars=True, assumptions=assumptions)
        elif crossing.provided and crossing.layer != "inner" and in_front > stated:
            layout = replace(layout, outer_diameter_mm=in_front, understated_front_mm=stated)
        if crossing.layer == "inner":
            return layout
        return replace(layout, front_cover_mm=crossing.cover_mm or (crossing.axis_distance_mm or 0.0) - in_front / 2)


NO_BARS = Layout.stated_by(())


# The face whose statements say what crosses each one, and those that may have thicker bars there.
_IN_FRONT = {face: (own[(at := len(NESTED[face[0]]) - 1)], own[at + 1 :]) for face, own in CROSSING.items()}


class Layouts:
    """Makes the layouts of one request, each of them once."""

    def __init__(self) -> None:
        self._entries: dict[Statements, Ranked] = {}
        self._of_bars: dict[Ranked, _OfBars] = {}

    def entries_of(self, holder: Statements) -> Ranked:
        """Blocks that share a holder share its entries, and with them the layouts."""
        if holder not in self._entries:
            self._entries[holder] = bar_entries(holder)
        return self._entries[holder]

    def of_member(self, bars: Ranked, faces: tuple[Face, ...], *, swaps_legs: bool) -> dict[Face, Layout]:
        """The left leg of a mirror image takes what is stated for the right leg."""
        of_bars = self._of_bars.get(bars) or self._of_bars.setdefault(bars, _OfBars(bars))
        if (layouts := of_bars.members.get((faces, swaps_legs))) is None:
            has_legs, is_strict_top = ("left_leg", "vertical") in faces, ("crown", "transverse") in faces
            layouts = of_bars.members[faces, swaps_legs] = {}
            for face in faces:
                stated = (OTHER_LEG.get(face[0], face[0]), face[1]) if swaps_legs else face
                layout = of_bars.as_stated(stated)
                if layout.cover_mm is not None:
                    layout = of_bars.settled(layout, stated, has_legs or (is_strict_top and face[0] == "crown"))
                if is_strict_top and face[0] == "crown" and layout.takes_from(("sides", "top_chord"), "provided"):
                    layout = replace(layout, provided=None)  # those bars lie on the sides, and not on the top
                layouts[face] = layout
        return layouts

    def of_face(self, bars: Ranked, face: Face, has_legs: bool, *own: Statements) -> Layout:
        """`own` has the last word here, and says nothing of the crossing bars."""
        of_bars = self._of_bars.get(bars) or self._of_bars.setdefault(bars, _OfBars(bars))
        layout = of_bars.as_stated(face)
        if own:
            layout = Layout.stated_by((*layout.statements, *own))
        return of_bars.settled(layout, face, has_legs)


class _OfBars:
    """The layouts that follow from one ranked list of entries."""

    def __init__(self, bars: Ranked) -> None:
        self._bars, self._reaches = bars, frozenset([entry.reach for entry in bars])
        self._stated: dict[frozenset[Reach], Layout] = {}
        self._of_faces: dict[Face, Layout] = {}
        self._settled: dict[tuple[Layout, Layout], Layout] = {}
        self.members: dict[tuple[tuple[Face, ...], bool], dict[Face, Layout]] = {}

    def as_stated(self, face: Face) -> Layout:
        if (layout := self._of_faces.get(face)) is None:
            if (layout := self._stated.get(reaches := self._reaches & REACHED_BY[face])) is None:
                entries = tuple([entry for entry in self._bars if entry.reach in reaches])
                layout = self._stated[reaches] = Layout.stated_by(entries)
            self._of_faces[face] = layout
        return layout

    def settled(self, layout: Layout, face: Face, has_rivals: bool) -> Layout:
        """Behind the thickest of the bars that cross it."""
        first, others = _IN_FRONT[face]
        crossing = self.as_stated(first)
        for other in others if has_rivals or face[0] == "bottom" else ():
            if (rival := self.as_stated(other)).first_diameter_mm > crossing.first_diameter_mm:
                crossing = rival
        if (settled := self._settled.get((layout, crossing))) is None:
            settled = self._settled[layout, crossing] = layout.behind(crossing)
        return settled
