// The form of a member or of a wall, with its warnings and its faces.

import { requestForm, schemaAt } from "../forms/form.js";
import { fields, named, ownFaults } from "../forms/group.js";
import { button, h, table } from "../lib/dom.js";
import { within } from "../lib/pointer.js";
import { faceName, facesOf, requiredOf, select } from "../section/faces.js";
import { bodiesOf, wallOf } from "../section/geometry.js";
import { kindName } from "../section/members.js";
import { drawn, membersInBlock, sectionPointer, warnings } from "../state/request.js";
import { read } from "../state/store.js";
import { fixedUp, metres, t } from "../wording/language.js";
import { dated, outcomeBadge, part, warningLines } from "./parts.js";

/** @import {Body} from "../section/geometry.js" */

/** @param {Body} body */
export function memberPanel(body) {
  const pointer = sectionPointer() + body.pointer;
  // A first lift stands where its wall does, and what is said of the wall's place belongs here too.
  const wall =
    body.pointer.endsWith("/lifts/0") &&
    read(`${pointer}/offset_m`) === undefined &&
    sectionPointer() + wallOf(body.pointer);
  const form = requestForm({ omit: wall ? [`${pointer}/offset_m`] : [] });
  const { result, current } = drawn();
  const rows = facesOf(result, body).map((face) => ({
    cells: [
      button(faceName(face), () => select(body, face), { class: "link" }),
      fixedUp(requiredOf(face)),
      face.check && outcomeBadge(fixedUp(face.check.utilisation), face.check.passed),
    ],
  }));
  return [
    mirrorNote(body),
    heightNote(pointer),
    dated(current, warningLines(warnings().filter((warning) => within(warning.pointer, pointer)))),
    ownFaults(form, pointer),
    fields(form, pointer, schemaAt(pointer)),
    wall &&
      part(
        t("Wall", "Wand"),
        dated(current, warningLines(wallWarnings(wall))),
        named(form, wall, schemaAt(wall), ["offset_m"]),
      ),
    rows.length > 0 &&
      dated(current, part(t("Faces", "Bauteilseiten"), table(["", ["cm²/m"], [t("Utilisation", "Ausnutzung")]], rows))),
  ];
}

/** @param {string} pointer */
function heightNote(pointer) {
  const height = membersInBlock().find((entry) => entry?.id === read(`${pointer}/id`))?.height_m;
  if (typeof height !== "number") return null;
  const note = t(
    `In this block the lift is ${metres(height)} m high. The height below is that of its section.`,
    `In diesem Block ist der Abschnitt ${metres(height)} m hoch. Die Höhe unten ist die des Querschnitts.`,
  );
  return h("p.note", {}, note);
}

/** @param {Body} body */
export function mirrorNote(body) {
  const original = read(`${sectionPointer()}${wallOf(body.pointer)}/id`);
  const note = t(
    `This is the mirror image of the wall ${original}. A change here changes both.`,
    `Dies ist das Spiegelbild der Wand ${original}. Eine Änderung gilt für beide.`,
  );
  return body.mirrored && h("p.note", {}, note);
}

/** @param {string} wall */
export function wallPanel(wall) {
  const pointer = sectionPointer() + wall;
  const mirrored = read(`${pointer}/mirror_of`) !== undefined;
  const form = requestForm({ omit: [`${pointer}/lifts`, `${pointer}/mirror_of`] });
  const lifts = bodiesOf(read(sectionPointer())).filter((body) => wallOf(body.place) === wall);
  // A mirror image has nothing of its own, unless a file says otherwise. That must be there to be removed.
  const stated = [...new Set(["id", "mirror_of", ...Object.keys(read(pointer))])];
  return [
    dated(drawn().current, warningLines(wallWarnings(pointer))),
    ownFaults(form, pointer),
    ownFaults(form, `${pointer}/lifts`),
    mirrored ? named(form, pointer, schemaAt(pointer), stated) : fields(form, pointer, schemaAt(pointer)),
    part(
      t("Lifts", "Wandabschnitte"),
      h(
        "div.stack",
        {},
        lifts.toReversed().map((body) => button(`${kindName(body)} ${body.id}`, () => select(body), { class: "link" })),
      ),
    ),
  ];
}

/** @param {string} wall */
function wallWarnings(wall) {
  return warnings().filter(({ pointer }) => within(pointer, wall) && !pointer.startsWith(`${wall}/lifts/`));
}
