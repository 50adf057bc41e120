// One face: what it needs, its bars, and its calculation.

import { requestForm, schemaAt } from "../forms/form.js";
import { fields, ownFaults } from "../forms/group.js";
import { button, h } from "../lib/dom.js";
import { only, put } from "../lib/pointer.js";
import { ownBars } from "../section/bars.js";
import { barsText, faceName, proposedLayers } from "../section/faces.js";
import { drawn, openPoints } from "../state/request.js";
import { commit, read, state } from "../state/store.js";
import { exact, fixed, fixedUp, significant, t } from "../wording/language.js";
import { choiceName, typeset } from "../wording/names.js";
import { mirrorNote } from "./member.js";
import { dated, facts, outcomeBadge, part } from "./parts.js";
import { steps } from "./steps.js";

/** @import {Face, Layer} from "../types.js" */
/** @import {Body} from "../section/geometry.js" */

/**
 * @param {Body} body
 * @param {Face} face
 */
export function facePanel(body, face) {
  const { current } = drawn();
  return [
    h("h2.face-title", {}, faceName(face)),
    mirrorNote(body),
    dated(current, requirement(face)),
    part(t("Check", "Nachweis"), dated(current, verdict(face)), editor(body, face, current)),
    part(t("Calculation", "Berechnung"), steps(face)),
  ];
}

/** @param {Face} face */
function requirement(face) {
  const proposal = face.proposal ?? face.two_layer_proposal;
  const planned = `Ø${exact(face.bar_diameter_mm)}, d_1 = ${significant(face.axis_distance_mm)} mm`;
  return facts([
    [t("Required", "Erforderlich"), h("strong", {}, `${fixedUp(face.required_cm2_per_m)} cm²/m`)],
    [t("For the planned bars", "Für die geplanten Stäbe"), typeset(planned)],
    [t("Governed by", "Maßgebend"), choiceName(face.governs)],
    face.placing_case ? [t("Placing case", "Einbaufall"), face.placing_case] : null,
    [
      t("Proposal", "Vorschlag"),
      proposal ? `${barsText(proposedLayers(face))} = ${fixed(proposal.area_cm2_per_m, 2)} cm²/m` : t("none", "keiner"),
    ],
  ]);
}

/** @param {Face} face */
function verdict({ check }) {
  if (!check)
    return h(
      "p.note",
      {},
      t("No bars are provided for this face yet.", "Für diese Seite ist noch keine Bewehrung gewählt."),
    );
  const enough = openPoints() ? t("bars suffice", "Stäbe reichen") : t("passed", "erfüllt");
  const word = check.passed ? enough : t("failed", "nicht erfüllt");
  return facts([
    [barsText(check.layers), `${fixed(check.provided_cm2_per_m, 2)} cm²/m`],
    [t("Required with these bars", "Erforderlich bei diesen Stäben"), `${fixedUp(check.required_cm2_per_m)} cm²/m`],
    check.crack_width_mm !== null && [t("Crack width", "Rissbreite"), `${fixedUp(check.crack_width_mm, 3)} mm`],
    [t("Utilisation", "Ausnutzung"), outcomeBadge(`${fixedUp(check.utilisation)} · ${word}`, check.passed)],
  ]);
}

/**
 * @param {Body} body
 * @param {Face} face
 * @param {boolean} current
 */
function editor(body, face, current) {
  const { pointer, makings } = ownBars(body, face);
  const [own, proposed] = [read(pointer), proposedLayers(face)];
  /** @param {Layer[] | undefined} layers */
  const provide = (layers) => {
    // The first layer's place follows from the cover, also when its diameter changes.
    const provided = layers?.map((layer, at) =>
      only(layer, ["bar_diameter_mm", "bar_spacing_mm", "additional", ...(at ? ["axis_distance_mm"] : [])]),
    );
    const changes = Object.entries({ ...makings, [`${pointer}/provided`]: provided ?? [{}] });
    commit(changes.reduce((work, [field, value]) => put(work, field, value), state.work));
  };
  const form = requestForm({
    omit: [`${pointer}/zone`, `${pointer}/direction`],
    extras: { [`${pointer}/provided`]: null },
  });
  return [
    h(
      "div.actions",
      {},
      proposed &&
        barsText(proposed) !== barsText(face.check?.layers) &&
        button(t("Adopt the proposal", "Vorschlag übernehmen"), () => provide(proposed), { disabled: !current }),
      !own?.provided &&
        button(t("Enter other bars", "Andere Stäbe eingeben"), () => provide(face.check?.layers ?? proposed), {
          disabled: !current,
        }),
    ),
    own && [ownFaults(form, pointer), fields(form, pointer, schemaAt(pointer))],
  ];
}
