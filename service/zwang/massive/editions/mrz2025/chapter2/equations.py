"""The equations of MRZ 2025, chapter 2."""

from zwang.core import cite
from zwang.core.formula import formula


@formula(
    cite.eq("2.1"), "l_bd", "mm", "Anchorage length in service", "Verankerungslänge im Gebrauchszustand", rounds_up=True
)
def anchorage_length(*, d_s: float, f_ctm: float) -> float:
    return 100 * d_s / f_ctm


@formula(cite.eq("2.2"), "l_local", "m", "Length of the local area", "Länge des lokalen Bereichs")
def local_length(*, h_Pl: float, b_Pl: float) -> float:
    return min(2 * h_Pl, 0.2 * b_Pl)


@formula(cite.section("2.3"), "n_mod", "", "Crack pairs, doubled", "Verdoppelte Sekundärrisspaare")
def modified_crack_pairs(*, n: float) -> float:
    return 2 * n


@formula(cite.section("2.3"), "b_r", "m", "Remaining thickness", "Restwanddicke")
def remaining_thickness(*, b_W: float, t: float) -> float:
    return b_W - t


@formula(
    cite.DECISION, "b_r", "m", "Remaining thickness between two recesses", "Restwanddicke zwischen zwei Aussparungen"
)
def thickness_between(*, b_W: float, t_1: float, t_2: float) -> float:
    return b_W - t_1 - t_2


@formula(cite.eq("2.3"), "a_s,min", "cm²/m", "Surface steel", "Oberflächenbewehrung", rounds_up=True)
def surface_steel(*, rho: float, h: float, a_s_max: float) -> float:
    """One metre of a member h metres thick has 10000·h cm²."""
    return min(rho * 10000 * h, a_s_max)


@formula(cite.section("2.2"), "h_c,eff", "mm", "Depth of the effective zone", "Höhe des Wirkungsbereichs")
def effective_depth(*, d_1: float, h: float) -> float:
    return min(2.5 * d_1, 1000 * h / 2)


@formula(
    cite.section("2.2"),
    "a_s,cr",
    "cm²/m",
    "Steel that does not yield on cracking",
    "Bewehrung gegen Fließen bei Rissbildung",
    rounds_up=True,
)
def unyielding_steel(*, f_ctm: float, h_c_eff: float, b: float, f_yk: float) -> float:
    return 0.01 * f_ctm * h_c_eff * b / f_yk
