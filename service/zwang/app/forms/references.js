// Fields that name another part of the request by its id.

import { get, listOf, nameOf, parentOf, put } from "../lib/pointer.js";
import { read } from "../state/store.js";

/** @import {Json} from "../types.js" */

/**
 * The ids that such a field may take. Undefined for any other field.
 * @param {string} pointer
 * @returns {string[] | undefined}
 */
export function references(pointer) {
  if (/^\/request\/blocks\/\d+\/section$/.test(pointer))
    return listOf(read("/request/sections")).map((section) => section?.id);
  if (nameOf(pointer) === "concrete_id") return listOf(read("/request/concretes")).map((concrete) => concrete?.id);
  if (nameOf(pointer) !== "mirror_of") return undefined;
  return listOf(read(parentOf(parentOf(pointer)))).flatMap((wall) => (wall?.lifts ? [wall.id] : []));
}

/**
 * Sets a field. If it is the id of a concrete, a section, a wall or a member, what named that follows.
 * @param {Json} work
 * @param {string} pointer
 * @param {Json} value
 */
export function putWithReferences(work, pointer, value) {
  const old = get(work, pointer);
  const holders =
    old !== undefined && value !== undefined && nameOf(pointer) === "id" ? holdersOf(work, parentOf(pointer)) : [];
  const following = holders.filter((holder) => get(work, holder) === old);
  return [pointer, ...following].reduce((changed, field) => put(changed, field, value), work);
}

/**
 * The fields that could name this part.
 * @param {Json} work
 * @param {string} part
 */
function holdersOf(work, part) {
  if (/^\/request\/concretes\/\d+$/.test(part)) return fieldsNamed("concrete_id", work, "");
  const [, section, member] =
    part.match(/^(\/request(?:\/sections\/\d+)?)(\/slab|\/walls\/\d+(?:\/lifts\/\d+)?|\/culvert_roofs\/\d+)?$/) ?? [];
  if (!section) return [];
  if (!member) return entries(work, "/request/blocks").map((block) => `${block}/section`);
  const mirrors = entries(work, `${section}/walls`).map((wall) => `${wall}/mirror_of`);
  const members = inBlocks(work, section, "members");
  return [
    ...mirrors,
    ...members.map((entry) => `${entry}/id`),
    ...inBlocks(work, section, "jumps").map((entry) => `${entry}/member`),
    ...[`${section}/walls`, ...members].flatMap((owner) => fieldsNamed("wall_id", get(work, owner), owner)),
  ];
}

/**
 * @param {string} wanted
 * @param {Json} value
 * @param {string} pointer Of that value.
 * @returns {string[]}
 */
function fieldsNamed(wanted, value, pointer) {
  return Object.entries(typeof value === "object" && value ? value : {}).flatMap(([name, child]) =>
    name === wanted ? [`${pointer}/${name}`] : fieldsNamed(wanted, child, `${pointer}/${name}`),
  );
}

/**
 * @param {Json} work
 * @param {string} list
 */
function entries(work, list) {
  return listOf(get(work, list)).map((_, number) => `${list}/${number}`);
}

/**
 * What the blocks of a section say about its members.
 * @param {Json} work
 * @param {string} section
 * @param {"members" | "jumps"} list
 */
function inBlocks(work, section, list) {
  const blocks = entries(work, "/request/blocks").filter(
    (block) => get(work, `${block}/section`) === get(work, `${section}/id`),
  );
  return blocks.flatMap((block) => entries(work, `${block}/${list}`));
}

/**
 * Puts an edited section in its place. What blocks said about members that are gone goes with them.
 * @param {Json} work
 * @param {string} pointer
 * @param {Json} section
 */
export function putSection(work, pointer, section) {
  const ids = JSON.stringify(section);
  const isGone = (/** @type {Json} */ id) => !ids.includes(`"id":${JSON.stringify(id)}`);
  const gone = [
    ...inBlocks(work, pointer, "members").filter((entry) => isGone(get(work, `${entry}/id`))),
    ...inBlocks(work, pointer, "jumps").filter((entry) => get(work, entry)?.member && isGone(get(work, entry).member)),
  ];
  return gone.reduceRight((changed, entry) => put(changed, entry, undefined), put(work, pointer, section));
}
