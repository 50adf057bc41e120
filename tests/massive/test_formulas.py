"""Each formula for massive structures against a value worked here, on both sides of every cap and branch."""

from math import e

import pytest

from zwang.core.formula import FORMULAS
from zwang.massive import section
from zwang.massive.bars import check, demand, layers, layout
from zwang.massive.editions.mfz2011 import equations as mfz
from zwang.massive.editions.mrz2025 import equations as eq
from zwang.massive.editions.mrz2025.chapter2 import equations as chapter2
from zwang.massive.editions.mrz2025.chapter2 import scope
from zwang.massive.studies import tonnage
from zwang.massive.studies.compare.calculate import mass_difference
from zwang.massive.studies.optimise import costs

PACKAGES = tuple(f"zwang.massive.{name}" for name in ("bars", "editions", "section", "studies"))
SLAB = {"gamma_c": 0.025, "alpha_T": 1e-5, "delta_T_Mz_eq_0": -15, "E_Pl": 30000, "h_Pl": 2}
SECTION = {"alpha_T": 1e-5, "delta_T_Mz_G": 10, "h_G": 12, "sigma_set": 0.5}
PAIRS = {"sigma_Zw_0": 3, "sigma_Zw_1": 1, "l_cr": 6, "E_cm": 30000, "w_k": 0.2, "k_BD": 0.75}
BARS = {"d_s": 20, "d_1": 100, "b": 1000, "f_ctm": 2, "E_s": 200000}

WORKED = [
    (eq.slab_base_factor, {"h_Pl": 2}, 0.54),
    (eq.slab_base_factor, {"h_Pl": 3.5}, 0.74),
    (eq.slab_thickness_factor, {"h_Pl": e}, 0.35),
    (eq.slab_thickness_factor, {"h_Pl": 0.5}, 0),
    (eq.cooled_tolerance, {"T_FB": 15, "T_0": 25, "k_FB": 0.3}, 2),
    (eq.cooled_tolerance, {"T_FB": 25, "T_0": 5, "k_FB": 0.3}, 5),
    (eq.heated_tolerance, {"T_FB": 18, "T_0": 2, "k_FB": 1}, 11),
    (eq.heated_tolerance, {"T_FB": 18, "T_0": 9, "k_FB": 1}, 5),
    (eq.slab_top_temperature, {"k_0": 0.5, "delta_T_adiab_7d": 40, "delta_T_nom": 5}, 15),
    (eq.slab_top_temperature, {"k_0": 0.5, "delta_T_adiab_7d": 10, "delta_T_nom": -8}, 0),
    (eq.slab_bottom_temperature, {"k_0": 0.2, "delta_T_adiab_7d": 40, "delta_T_nom": 5}, -7.4),
    (eq.slab_stress, {"alpha_T": 1e-5, "delta_T_Mz_eq_0": -10, "E_Pl": 30000, "a_M_0": 0.5}, 0.75),
    (eq.slab_restraint_degree, SLAB | {"l_BA_eff": 12}, 5.4 / 9),
    (eq.slab_restraint_degree, SLAB | {"l_BA_eff": 16}, 1),
    (eq.free_pour_length, {"l_BA_Pl": 12}, 12),
    (eq.attached_pour_length, {"l_BA_Pl": 12}, 24),
    (eq.effective_slab_width, {"b_W": 2, "b_vorh_1": 1, "b_vorh_2": 9, "h_BA_W": 5}, 2 + 1 + 3),
    (eq.effective_slab_width, {"b_W": 2, "b_vorh_1": 9, "b_vorh_2": 0, "h_BA_W": 5}, 2 + 3 + 0),
    (eq.centric_base_factor, {"b": 1}, 0.5),
    (eq.centric_base_factor, {"b": 2 ** (1 / 0.3)}, 0.6),
    (eq.centric_temperature, {"k_0": 0.5, "delta_T_adiab_7d": 40, "delta_T_nom": 5}, -17.5),
    (eq.centric_temperature, {"k_0": 0.5, "delta_T_adiab_7d": 20, "delta_T_nom": -15}, 0),
    (eq.centric_stress, {"alpha_T": 1e-5, "delta_T_N_eq_0": -20, "E_cm": 30000, "a_N_0": 0.5}, 3),
    (eq.slab_stiffness, {"E_Pl": 30000, "b_Pl_eff": 6, "h_Pl": 2}, 360000),
    (eq.lift_stiffness, {"E_W": 30000, "b_W": 2, "h_BA_W": 4}, 240000),
    (eq.stacked_stiffness, {"EA_F_u": 360000, "EA_W_u": 240000}, 600000),
    (eq.wall_restraint_degree, {"EA_W": 240000, "EA_F": 360000}, 0.6),
    (eq.slab_winter_gradient, {"h_Pl": 3}, 11),
    (eq.slab_winter_gradient, {"h_Pl": 5}, 14),
    (eq.slab_summer_gradient, {"h_Pl": 3}, 14),
    (eq.slab_summer_gradient, {"h_Pl": 5}, 17),
    (eq.bottom_chord_stress, SECTION | {"E_Pl": 30000, "z_u": 4, "delta_T_Mz_Pl": 14}, 1 + 2.1 + 0.5),
    (eq.slab_late_stress, {"alpha_T": 1e-5, "delta_T_Mz_Pl": 14, "E_Pl": 30000, "sigma_set": 0.5}, 2.6),
    (eq.wall_foot_stress, SECTION | {"E_W": 30000, "z_u": 4}, 1.5),
    (eq.top_distance, {"h_o": 12, "z_u": 4}, 8),
    (eq.top_distance, {"h_o": 3, "z_u": 4}, 0),
    (eq.top_chord_stress, SECTION | {"E_W": 30000, "z_o": 8}, 2.5),
    (eq.roof_distance, {"h_o": 3, "h_Gl": 1, "z_u": 4}, -1.5),
    (eq.roof_late_stress, {"alpha_T": 1e-5, "E_Gl": 30000, "delta_T_Mz_G": 8, "z": -1.5, "h_G": 12}, 0.9),
    (eq.slab_crack_spacing, {"h_Pl": 4, "l_BA_eff": 30}, 11),
    (eq.slab_crack_spacing, {"h_Pl": 4, "l_BA_eff": 20}, 10),
    (eq.wall_crack_spacing, {"h_BA_W": 5, "l_BA_W": 20}, 6),
    (eq.wall_crack_spacing, {"h_BA_W": 5, "l_BA_W": 10}, 5),
    (eq.roof_crack_spacing, {"b_Gl": 5}, 3),
    (eq.concrete_strain_factor, {"sigma_Zw_0": 3, "sigma_Zw_1": 1.99, "f_ctm": 2.5}, 0.75),
    (eq.concrete_strain_factor, {"sigma_Zw_0": 3, "sigma_Zw_1": 2, "f_ctm": 2.5}, 0.85),
    (eq.crack_pairs, PAIRS | {"a_0": 1}, 1.1 * (4 * 0.75 - 1)),
    (eq.crack_pairs, PAIRS | {"a_0": 0.5 ** (1 / 0.6)}, 1.1 * (7 * 0.75 - 1)),
    # 20·100²·10⁶·2/(0.2·200000) = 10⁷, and 0.5 + 0.34·n = 1.6, so a_s = 4000 mm²/m.
    (
        eq.crack_control_steel,
        {"d_s": 20, "d_1": 100, "b": 1000, "f_ctm": 2, "w_k": 0.2, "E_s": 200000, "n": 1.1 / 0.34},
        40,
    ),
    (chapter2.anchorage_length, {"d_s": 25, "f_ctm": 2.5}, 1000),
    (chapter2.local_length, {"h_Pl": 2, "b_Pl": 30}, 4),
    (chapter2.local_length, {"h_Pl": 2, "b_Pl": 15}, 3),
    (chapter2.modified_crack_pairs, {"n": 1.5}, 3),
    (chapter2.surface_steel, {"rho": 0.001, "h": 2, "a_s_max": 25}, 20),
    (chapter2.surface_steel, {"rho": 0.001, "h": 3, "a_s_max": 25}, 25),
    (chapter2.effective_depth, {"d_1": 150, "h": 1}, 375),
    (chapter2.effective_depth, {"d_1": 250, "h": 1}, 500),
    (chapter2.unyielding_steel, {"f_ctm": 2.5, "h_c_eff": 400, "b": 1000, "f_yk": 500}, 20),
    (chapter2.remaining_thickness, {"b_W": 2, "t": 0.75}, 1.25),
    (eq.effective_width_at_culvert, {"b_W": 4, "b_vorh_1": 1, "b_vorh_2": 9, "b_Gl": 4, "h_BA_W": 5}, 4 + 1 + 3 + 4),
    (eq.effective_width_at_culvert, {"b_W": 4, "b_vorh_1": 9, "b_vorh_2": 1, "b_Gl": 8, "h_BA_W": 5}, 4 + 3 + 1 + 6),
    (eq.settlement_stress, {"E_cm": 30000, "kappa": 4e-6, "z": 5}, 0.6),
    (eq.chord_crack_spacing, {"h_BA_W": 2, "h_Z": 4, "l_BA_W": 20}, 4.8),
    (eq.chord_crack_spacing, {"h_BA_W": 5, "h_Z": 4, "l_BA_W": 20}, 6),
    (eq.chord_crack_spacing, {"h_BA_W": 2, "h_Z": 4, "l_BA_W": 8}, 4),
    (chapter2.thickness_between, {"b_W": 2, "t_1": 0.75, "t_2": 0.5}, 0.75),
    (demand.steel_with_load, {"a_s_Zw": 21, "a_s_L": 30}, 30),
    (demand.steel_with_load, {"a_s_Zw": 31, "a_s_L": 30}, 31),
    (section.second_moment, {"I_i": [20, 50]}, 70),
    (scope.slenderness, {"L": 90, "h_G": 15}, 6),
    (section.centroid, {"S_i": [20, 50], "A_i": [20, 8]}, 2.5),
    (mfz.wall_base_factor, {"b_W": 4, "c_1": 0.7, "c_2": 0.4, "c_3": 0.5, "c_4": 0.55}, 0.5),
    (mfz.wall_base_factor, {"b_W": 16, "c_1": 0.7, "c_2": 0.4, "c_3": 0.5, "c_4": 0.55}, 0.55),
    (mfz.slab_base_factor, {"h_Pl": 2, "c_5": 0.07, "c_6": 0.1, "c_7": 0.37}, 0.27),
    (mfz.slab_base_factor, {"h_Pl": 4, "c_5": 0.07, "c_6": 0.1, "c_7": 0.37}, 0.37),
    (mfz.temperature, {"k_0": 0.5, "k_FK": 1.1, "k_JZ": 0.9, "delta_T_adiab_7d": 40}, 19.8),
    (mfz.wall_crack_spacing, {"h_BA_W": 5, "c_8": 1.2}, 6),
    (mfz.slab_crack_spacing, {"h_Pl": 4, "c_9": 5.5}, 11),
    (mfz.crack_pairs, {"alpha_T": 1e-5, "delta_T": 20, "l_cr": 6, "w_k": 0.2, "c_10": 1.1}, 5.5),
    (mfz.crack_control_steel, BARS | {"w_k": 0.2, "n": 2, "c_11": 0.6, "c_12": 0.5}, 40),
    (layout.outer_axis_distance, {"c": 60, "d_s": 25}, 72.5),
    (layout.inner_axis_distance, {"c": 60, "d_s_a": 20, "d_s": 25}, 92.5),
    (demand.required_steel, {"a_s_cr": 21, "a_s_min": 25}, 25),
    (demand.required_steel, {"a_s_cr": 31, "a_s_min": 25}, 31),
    (demand.steel_as_top, {"a_s_erf_o": 31}, 31),
    (layers.area_with_additional, {"a_s_1": 30, "a_s_2": 10}, 40),
    (layers.total_area, {"a_s_1": 30, "a_s_2": 10}, 40),
    (layers.equivalent_diameter, {"a_s_1": 30, "d_s_1": 30, "a_s_2": 10, "d_s_2": 10}, 20),
    (layers.common_axis_distance, {"a_s_1": 30, "d_1_1": 80, "a_s_2": 10, "d_1_2": 160}, 100),
    (check.utilisation, {"a_s_erf": 30, "a_s": 40}, 0.75),
    (check.deformation, {"w_k": 0.2, "n": 3.3, "c_n": 1.1}, 0.8),
    # 20·100²·10⁶·2/(200000·4000²) = 0.125 mm.
    (check.reference_width, BARS | {"a_s": 40}, 0.125),
    (check.half_linear_term, {"w_0": 0.2, "c_0": 0.5, "c_1": 0.1, "c_n": 2}, 0.03),
    (check.achieved_width, {"p": 0.03, "w_0": 0.01, "c_1": 0.1, "c_n": 2, "delta_u": 0.8}, 0.08),
    (check.achieved_width, {"p": 0.3, "w_0": 0.01, "c_1": 0.1, "c_n": 2, "delta_u": 0.1}, 0.1),
    # 50 cm²/m over 4 m is 0.02 m², and 10 m of that is 0.2 m³.
    (tonnage.steel_mass, {"a_s_i": [30, 20], "b": 4, "L": 10, "rho_s": 7850}, 1.57),
    (tonnage.total_mass, {"m_i": [1.5, 2]}, 3.5),
    (mass_difference, {"m": 12, "m_1": 15}, -3),
    (costs.volume, {"b": 2, "h": 3, "L": 10}, 60),
    (costs.joint_area, {"n_v": 4, "n_h": 1, "b": 2, "h": 3, "L": 10}, 44),
    (costs.cost_of, {"q": 3, "p": 40}, 120),
    (costs.cooling_cost, {"V": 60, "delta_T": 4, "p": 1.5}, 360),
    (costs.total_cost, {"K_i": [120, 360]}, 480),
]


@pytest.mark.parametrize(("equation", "arguments", "expected"), WORKED, ids=[case[0].__name__ for case in WORKED])
def test_equation(equation, arguments, expected):
    assert equation(**arguments) == pytest.approx(expected, abs=1e-12)


def test_every_equation_has_a_worked_value():
    ours = {function for function in FORMULAS if function.__module__.startswith(PACKAGES)}
    assert ours - {case[0] for case in WORKED} == set()
