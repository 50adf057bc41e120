// Every fault and warning, each with a way to its place; and what the service assumed.

import { reveal } from "../forms/form.js";
import { fold } from "../forms/group.js";
import { button, h, table } from "../lib/dom.js";
import { nameOf } from "../lib/pointer.js";
import { faultsOf } from "../state/faults.js";
import { defaults, drawn, isOpen, modelWarnings } from "../state/request.js";
import { edit, read, tryAgain } from "../state/store.js";
import { exact, parseNumber, t } from "../wording/language.js";
import { choiceName, inWords, typeset, unitOf } from "../wording/names.js";
import { describe } from "../wording/places.js";
import { dated, placedWarningLines, warningLine } from "./parts.js";

/** @import {Notice} from "../types.js" */

/**
 * @param {(Notice & {where?: string})[]} warnings With pointers into the work.
 * @param {boolean} current
 */
export function messages(warnings, current) {
  const faults = faultsOf().map(({ pointer, detail, unknown }) => {
    const remove = unknown && button(t("Remove it", "Entfernen"), () => edit(pointer, undefined), { class: "link" });
    const retry = !pointer && button(t("Try again", "Erneut versuchen"), tryAgain, { class: "link" });
    return h("p.fault", {}, placeLink(pointer), " ", typeset(detail), " ", remove, retry);
  });
  const notes = warnings
    .toSorted((one, other) => Number(isOpen(other)) - Number(isOpen(one)))
    .map((one) =>
      warningLine(one, placeLink(one.pointer), " ", typeset(inWords(one.message)), one.where && ` (${one.where})`),
    );
  notes.push(...placedWarningLines(modelWarnings().filter(isOpen), read("/request")));
  if (!faults.length && !notes.length) return null;
  return h("div.messages", { id: "messages", tabindex: -1 }, faults, dated(current, notes));
}

/** @param {string} pointer */
function placeLink(pointer) {
  return pointer && button(describe(pointer), () => reveal(pointer), { class: "link place" });
}

export function assumptions() {
  const { result, current } = drawn();
  if (!result) return null;
  const body = () => [
    table(
      [t("Left out", "Nicht angegeben"), t("Value used", "Angesetzt"), t("Source", "Herkunft")],
      defaults().map(({ pointer, value, source }) => ({
        cells: [describe(pointer), typeset(valueText(pointer, value)), typeset(inWords(source))],
      })),
    ),
    h(
      "ul.decisions",
      {},
      result.decisions.map(({ text }) => h("li", {}, typeset(inWords(text)))),
    ),
  ];
  return dated(current, fold("assumptions", t("Defaults and decisions", "Vorgaben und Festlegungen"), body, {}));
}

/**
 * @param {string} pointer
 * @param {string} value As the service gives it: a number, a list of them, a choice, or a phrase.
 */
function valueText(pointer, value) {
  const numbers = value.split(", ").map(parseNumber);
  return numbers.every((number) => number !== undefined)
    ? `${numbers.map(exact).join("; ")} ${unitOf(nameOf(pointer))}`
    : choiceName(value);
}
