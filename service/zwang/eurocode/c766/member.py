"""A restrained member at both ages, and the cracks that given bars leave in it."""

from bisect import bisect_left

from msgspec import Struct
from msgspec.structs import replace

from zwang.core import cite
from zwang.core.bars import BAR_DIAMETERS_MM, least_spacing_mm
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.c766 import formulas as c766
from zwang.eurocode.c766.concrete import ConcreteAtAge
from zwang.eurocode.c766.schema import C766Layout
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.formulas import en_1992_3
from zwang.eurocode.formulas import effective_ratio, modular_ratio, utilisation
from zwang.eurocode.plausibility import LARGEST_SPACING_MM
from zwang.eurocode.section.layout import PlacedBars

EN_7_3_2 = cite.name("EN 1992, 7.3.2")
_EN_7_3_4 = cite.name("EN 1992, 7.3.4")
_EQ_M_1 = cite.name("EN 1992-3, M.1")
_STEP_MM = 5


class RestraintStage(Struct, frozen=True):
    """The member early or in the long term, whatever its bars. Without temperatures it has no ε_r and no R."""

    concrete: ConcreteAtAge
    R: float | None
    epsilon_r: float | None
    cracks: bool

    def just_cracked(self) -> "RestraintStage":
        """If it cracks against the forecast, its strain has reached the capacity after all."""
        return replace(self, epsilon_r=self.concrete.epsilon_ctu, cracks=True)


class CrackSpacing(Struct, frozen=True):
    h_c_eff: float
    rho_eff: float
    s_r_max: float


class RestrainedMember(Struct, frozen=True):
    along_edge: bool
    h: float
    A_ct: float
    k: float
    k_1: float
    E_s: float
    f_yk: float
    early: RestraintStage
    late: RestraintStage

    def minimum(self, sheet: Worksheet, stage: RestraintStage) -> float:
        R_edge = (stage.R or 0.0) if self.along_edge else 0.0
        return sheet.step(c766.minimum_area)(
            R_edge=R_edge, k_c=1.0, k=self.k, A_ct=self.A_ct, f_ct_r=stage.concrete.f_ct_r, f_yk=self.f_yk
        )

    def spacing(self, sheet: Worksheet, bars: PlacedBars) -> CrackSpacing:
        """By eq. 7.11 in pure tension, however far apart the bars are."""
        h_c_eff = sheet.step(en.effective_height_in_tension, EN_7_3_2)(h=self.h, d_1=bars.d_1)
        rho_eff = sheet.step(effective_ratio, _EN_7_3_4)(A_s=bars.A_s, h_c_eff=h_c_eff)
        s_r_max = sheet.step(en.crack_spacing, _EN_7_3_4)(
            k_3=en.K_3, c=bars.c, k_1=self.k_1, k_2=1.0, k_4=en.K_4, phi=bars.phi, rho_eff=rho_eff
        )
        return CrackSpacing(h_c_eff, rho_eff, s_r_max)

    def crack(self, sheet: Worksheet, stage: RestraintStage, bars: PlacedBars, s_r_max: float) -> tuple[float, float]:
        """ε_cr and w_k, supposing that it cracks."""
        concrete = stage.concrete
        if self.along_edge:
            strain = sheet.step(c766.edge_strain)(epsilon_r=stage.epsilon_r or 0.0, epsilon_ctu=concrete.epsilon_ctu)
        else:
            alpha_e = sheet.step(modular_ratio, _EQ_M_1)(E_s=self.E_s, E_cm=concrete.E_cm)
            rho = sheet.step(en_1992_3.tensile_zone_ratio, _EQ_M_1)(A_s=bars.A_s, A_ct=self.A_ct)
            strain = sheet.step(en_1992_3.end_restraint_strain, _EQ_M_1)(
                alpha_e=alpha_e, k_c=1.0, k=self.k, f_ct_eff=concrete.f_ct_r, rho=rho, E_s=self.E_s
            )
        return strain, sheet.step(en.crack_width, c766.C766)(s_r_max=s_r_max, delta_epsilon=strain)

    def widest_crack(self, bars: PlacedBars) -> float:
        s_r_max = self.spacing(UNRECORDED, bars).s_r_max
        cracked = (stage for stage in (self.early, self.late) if stage.cracks)
        return max((self.crack(UNRECORDED, stage, bars, s_r_max)[1] for stage in cracked), default=0.0)

    def layouts(self, like: PlacedBars, limit: float, minimum: float) -> list[C766Layout]:
        """Each usual diameter at its widest spacing that passes, the lightest first."""
        fitting = (phi for phi in BAR_DIAMETERS_MM if like.leaves_room_for(phi, self.h))
        found = (self._widest(like, phi, limit, minimum) for phi in fitting)
        return sorted(filter(None, found), key=lambda layout: layout.provided_cm2_per_m)

    def _widest(self, like: PlacedBars, phi: float, limit: float, minimum: float) -> C766Layout | None:
        def fails(s: float) -> bool:
            bars = like.changed(phi, s)
            return bars.A_s < minimum or self.widest_crack(bars) > limit

        spacings = [float(s) for s in range(0, int(LARGEST_SPACING_MM) + 1, _STEP_MM) if s >= least_spacing_mm(phi)]
        if not (passing := bisect_left(spacings, True, key=fails)):
            return None
        bars = like.changed(phi, spacings[passing - 1])
        w_k = self.widest_crack(bars)
        return C766Layout(phi, bars.s, bars.A_s, w_k, utilisation(w_k=w_k, w_max=limit))
