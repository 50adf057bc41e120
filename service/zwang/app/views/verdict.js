// The bar that is always in view: the verdict, and how far the rules behind it were checked.

import { ruleSet } from "../api/catalogue.js";
import { button, h } from "../lib/dom.js";
import { listOf } from "../lib/pointer.js";
import { verificationBadge } from "../panels/parts.js";
import { facesOf } from "../section/faces.js";
import { faultsOf } from "../state/faults.js";
import { hasBlocks, isOpen, modelWarnings, openPoints, whole } from "../state/request.js";
import { read, state, update } from "../state/store.js";
import { fixedUp, t } from "../wording/language.js";

/** @import {DesignResult, Json} from "../types.js" */

export function verdictBar() {
  const { value, current, problem } = whole();
  const [kind, word, reason] = current ? verdictOf(value) : waiting(problem !== undefined);
  const rules = read("/request/rule_set");
  const verification = current ? value.verification : ruleSet(rules)?.verification;
  const listed = current ? [...value.warnings, ...modelWarnings().filter(isOpen)] : [];
  const count = problem ? faultsOf().length : listed.length;
  const [one, many] = problem
    ? [t("fault", "Fehler"), t("faults", "Fehler")]
    : [t("warning", "Warnung"), t("warnings", "Warnungen")];
  const show = () => update({ view: hasBlocks() ? "blocks" : "section", focus: "messages" });
  return h(
    "div.verdict",
    { class: kind },
    h("p", { role: "status" }, h("strong", {}, word), h("span", {}, reason)),
    count > 0 &&
      button(`${count} ${count === 1 ? one : many}`, show, {
        class: ["badge", problem ? "failed" : listed.some(isOpen) && "doubtful"],
      }),
    state.unsaved &&
      h(
        "span.badge.failed",
        {},
        t(
          "This browser does not keep your work. Save it.",
          "Dieser Browser bewahrt Ihre Arbeit nicht auf. Speichern Sie sie.",
        ),
      ),
    h(
      "p.rules",
      {},
      h("strong", {}, String(rules ?? t("No rule set", "Kein Regelwerk"))),
      verification && verificationBadge(verification),
    ),
  );
}

/** @param {boolean} refused */
function waiting(refused) {
  if (!refused) return ["waiting", t("Calculating…", "Rechnet …"), ""];
  const outdated = whole().value ? t("The grey figures are out of date.", "Die grauen Werte sind veraltet.") : "";
  return ["refused", t("No result", "Kein Ergebnis"), outdated];
}

/** @param {Json} answer Of /design or of /design/blocks. */
function verdictOf(answer) {
  /** @type {DesignResult[]} */
  const results = answer.blocks?.map((/** @type {Json} */ block) => block.result) ?? [answer];
  const atJumps = listOf(answer.jumps)
    .flatMap((jump) => jump.faces)
    .filter((face) => face.has_own_bars);
  const checks = [...results.flatMap((result) => facesOf(result)), ...atJumps].flatMap((face) => face.check ?? []);
  const highest = fixedUp(checks.reduce((most, check) => Math.max(most, check.utilisation), 0));
  const failing = [...new Set(atJumps.filter((face) => !face.check.passed).map((face) => face.block))].join(", ");
  const atJump =
    failing && t(`. Bars fail at a jump in block ${failing}`, `. Am Sprung nicht erfüllt: Block ${failing}`);
  const utilisation = t(`Highest utilisation ${highest}`, `Größte Ausnutzung ${highest}`) + atJump;
  const open = openPoints(answer.warnings);
  const points = t(`Open points: ${open}`, `Offene Punkte: ${open}`);
  if (answer.passed === true && open) return ["open", t("Not settled", "Nicht abgeschlossen"), points];
  if (answer.passed === true) return ["passed", t("Passed", "Nachweis erbracht"), utilisation];
  if (answer.passed === false) return ["failed", t("Failed", "Nachweis nicht erbracht"), utilisation];
  const none = t("No verdict", "Kein Nachweis");
  if (results.some((result) => !result.in_scope))
    return ["open", none, t("Outside the scope of the rules", "Außerhalb des Anwendungsbereichs")];
  return [
    "open",
    none,
    checks.length
      ? t("The warnings say why", "Den Grund nennen die Warnungen")
      : t("No bars are provided yet", "Noch keine Bewehrung gewählt"),
  ];
}
