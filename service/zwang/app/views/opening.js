// Opens a saved request, or an IFC model.

import { answerTo } from "../api/client.js";
import { fold } from "../forms/group.js";
import { button, h, table } from "../lib/dom.js";
import { chooseFile, readText, repeatedName } from "../lib/files.js";
import { isObject } from "../lib/pointer.js";
import { warningLines } from "../panels/parts.js";
import { thumbnail } from "../section/drawing.js";
import { keepModel } from "../state/storage.js";
import { begin, update } from "../state/store.js";
import { t } from "../wording/language.js";
import { task, tell } from "./tasks.js";

/** @import {Json} from "../types.js" */

export const MODEL_FILES = ".ifc,.ifczip,.zip,.gz";

const MOST_REQUEST_BYTES = 16 * 2 ** 20;
const LISTED_ELEMENTS = 200;

/** @param {string} accept */
export async function chooseAndOpen(accept = `.json,${MODEL_FILES}`) {
  const file = await chooseFile(accept);
  if (file) await open(file);
}

/** @param {File} file */
export function open(file) {
  const isModel = MODEL_FILES.split(",").some((ending) => file.name.toLowerCase().endsWith(ending));
  return isModel ? openModel(file) : openRequest(file);
}

/** @param {File} file */
async function openRequest(file) {
  const title = t(`${file.name} was not opened`, `${file.name} wurde nicht geöffnet`);
  const foreign = t("It is not the request of a structure.", "Die Datei ist keine Anfrage für ein Bauwerk.");
  if (file.size > MOST_REQUEST_BYTES) return tell(title, foreign);
  const text = await readText(file);
  if (text.includes("\ufffd"))
    return tell(title, t("It is not UTF-8. Save it as UTF-8.", "Die Datei ist nicht als UTF-8 gespeichert."));
  let request;
  try {
    // JSON cannot write a number this large again, and would leave the field out.
    request = JSON.parse(text, (_, value) => (value === Infinity || value === -Infinity ? String(value) : value));
  } catch (error) {
    return tell(title, t("It is not valid JSON.", "Die Datei ist kein gültiges JSON."), String(error));
  }
  if (!isObject(request) || !["slab", "walls", "sections", "concrete"].some((name) => name in request))
    return tell(title, foreign);
  const twice = repeatedName(text);
  if (twice)
    return tell(
      title,
      t(`The field ${twice} is given twice. Keep one.`, `Das Feld ${twice} steht doppelt. Behalten Sie eines.`),
    );
  begin(request);
}

/** @param {File} file */
function openModel(file) {
  return task(t(`Read ${file.name}`, `${file.name} einlesen`), async () => {
    const found = await answerTo({ path: "/ifc/extract", body: new Blob([file], { type: "application/x-step" }) });
    await keepModel(file);
    update({ dialog: { title: () => file.name, body: () => findings(file.name, found) } });
  });
}

/**
 * @param {string} file
 * @param {Json} found The result of /ifc/extract.
 */
function findings(file, found) {
  /** @type {Json[]} */
  const [structures, skipped] = [[...found.structures, ...(found.rows ?? [])], found.skipped];
  const cards = structures.map((/** @type {Json} */ { request, missing, warnings }) =>
    button(
      [
        thumbnail(request.sections?.[0] ?? request),
        h("strong", {}, request.name),
        request.blocks &&
          h("span.note", {}, t(`All ${request.blocks.length} blocks`, `Alle ${request.blocks.length} Blöcke`)),
      ],
      () => begin({ ...request, strict: true }, { file, missing, warnings: [...found.warnings, ...warnings] }),
      { class: "card" },
    ),
  );
  const rows = skipped
    .slice(0, LISTED_ELEMENTS)
    .map((/** @type {Json} */ element) => ({ cells: [element.name ?? element.id, element.reason] }));
  const title = [
    t("Elements that were left out", "Nicht übernommene Elemente"),
    h("span.count", {}, String(skipped.length)),
  ];
  const list = () => table([t("Element", "Element"), t("Reason", "Grund (englisch)")], rows);
  return [
    h(
      "p.note",
      {},
      cards.length
        ? t("Choose the section to design.", "Wählen Sie den Querschnitt, den Sie bemessen möchten.")
        : t(
            "The model has no section that can be designed.",
            "Das Modell enthält keinen Querschnitt, der sich bemessen lässt.",
          ),
    ),
    warningLines(found.warnings),
    h("div.cards", {}, cards),
    rows.length > 0 && fold("skipped", title, list, { open: !cards.length }),
  ];
}
