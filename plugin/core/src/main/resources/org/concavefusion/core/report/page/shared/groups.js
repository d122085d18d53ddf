import { el } from "./dom.js";

/** Okabe and Ito's palette for colour-blind readers, without its yellow, which fades on white. */
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#3b3b3b"];

/** For ordinary regression, and whatever else belongs to no group. */
export const NEUTRAL = "#6b7280";

/**
 * @param {number} group
 * @returns {string}
 */
export function groupName(group) {
  return `Group ${group + 1}`;
}

/**
 * Groups are ordered, so where the palette runs out they take a colour-blind-safe ramp.
 * @param {number} group
 * @param {number} groups
 * @returns {string}
 */
export function groupColour(group, groups) {
  if (group < 0 || group >= groups) {
    return NEUTRAL;
  }
  return groups <= PALETTE.length
    ? PALETTE[group]
    : d3.interpolateViridis((0.9 * group) / (groups - 1));
}

/**
 * The outline of a group's marker, so that colour is never the only cue.
 * @param {number} group
 * @param {number} area in square pixels
 * @returns {string}
 */
export function groupMarker(group, area) {
  const shapes = [
    d3.symbolCircle,
    d3.symbolTriangle,
    d3.symbolSquare,
    d3.symbolDiamond,
    d3.symbolCross,
    d3.symbolStar,
    d3.symbolWye,
  ];
  return d3.symbol(shapes[group % shapes.length], area)() ?? "";
}

/**
 * A group's marker and name.
 * @param {number} group
 * @param {number} groups
 * @returns {HTMLElement}
 */
export function groupLabel(group, groups) {
  const marker = d3.create("svg").attr("viewBox", "-7 -7 14 14").attr("aria-hidden", "true");
  marker.append("path").attr("d", groupMarker(group, 62)).attr("fill", groupColour(group, groups));
  return el("span", { class: "group" }, marker.node() ?? undefined, groupName(group));
}

/**
 * The indices of the largest groups, in their own order.
 * @param {number[]} sizes
 * @param {number} most
 * @returns {number[]}
 */
export function largestGroups(sizes, most) {
  const bySize = d3.sort(d3.range(sizes.length), (group) => -sizes[group]);
  return d3.sort(bySize.slice(0, most));
}
