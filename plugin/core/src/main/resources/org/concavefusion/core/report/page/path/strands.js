import { whole } from "../shared/format.js";
import { groupColour } from "../shared/groups.js";
import { hideTooltip, showTooltip } from "../shared/tooltip.js";
import { model } from "./data.js";

/**
 * @import { Layer, Plot } from "../shared/chart.js"
 * @typedef {{ group: number, values: number[] }} Strand One row's coefficient at each point.
 * @typedef {(at: number, value: number) => [number, number]} Place From a point and value to pixels.
 * @typedef {{ group: number, outline: string, strands: number, thickness: number }} Stretch
 */

/** Half the length of a line on a path of one lambda, in pixels. */
const STUB = 14;

/** About the greatest width of a bundle of lines, in pixels. */
const WIDEST = 7;

/** The pointer names the strands within so many pixels, and at most so many of them. */
const NAMED_WITHIN = 6;
const MOST_NAMED = 8;

/**
 * Tells whose strands run under the pointer.
 * @param {Plot} plot
 * @param {Strand[]} strands
 * @param {string[]} names
 * @param {(left: number) => number} pointAt
 * @returns {void}
 */
export function nameStrands({ labels, y }, strands, names, pointAt) {
  labels.on("pointerleave", hideTooltip).on("pointermove", (event) => {
    const [left, top] = d3.pointer(event);
    const at = pointAt(left);
    const distances = strands.map(({ values }) => Math.abs(y(values[at]) - top));
    const least = Math.min(NAMED_WITHIN, ...distances);
    const near = names.filter((_, strand) => distances[strand] <= least);
    const more = near.length > MOST_NAMED ? ` and ${whole(near.length - MOST_NAMED)} more` : "";
    if (near.length > 0) {
      showTooltip(event, near.slice(0, MOST_NAMED).join(", ") + more);
    } else {
      hideTooltip();
    }
  });
}

/**
 * Draws a group's strands that run together once, and thicker. Where several groups run together,
 * their lines lie side by side, so that no colour hides another.
 * @param {Layer} layer
 * @param {Strand[]} strands
 * @param {Place} place
 * @returns {void}
 */
export function drawStrands(layer, strands, place) {
  const steps = strands.flatMap(({ group, values }) => {
    const places = values.map((value, at) => place(at, value));
    /** @type {[number, number][][]} */
    const pairs =
      places.length > 1
        ? d3.pairs(places)
        : [[-STUB, STUB].map((shift) => [places[0][0] + shift, places[0][1]])];
    return pairs.map((ends) => ({ group, ends }));
  });
  const stretches = d3
    .groups(steps, (step) => step.ends.join())
    .flatMap(([, same]) =>
      sideBySide(
        same[0].ends,
        same.map((step) => step.group),
        strands.length,
      ),
    );
  const alike = d3
    .groups(stretches, (stretch) => `${stretch.group} ${stretch.thickness}`)
    .map(([, same]) => same);
  layer
    .append("g")
    .attr("class", "strands")
    .selectAll("path")
    .data(d3.sort(alike, ([first]) => -first.thickness))
    .join("path")
    .attr("stroke", ([first]) => groupColour(first.group, model.sizes.length))
    .attr("stroke-width", ([first]) => first.thickness)
    .attr("d", (same) => same.map((stretch) => stretch.outline).join(""));
}

/**
 * @param {[number, number][]} ends of a stretch, in pixels
 * @param {number[]} groups of the strands that run along it
 * @param {number} strandCount on the whole path
 * @returns {Stretch[]}
 */
function sideBySide(ends, groups, strandCount) {
  const parts = d3.rollups(
    d3.sort(groups),
    (same) => same.length,
    (group) => group,
  );
  // With many groups in a bundle, each takes a thinner share of it.
  const fullest = Math.min(4.5, WIDEST / Math.sqrt(parts.length));
  const least = Math.min(0.75, WIDEST / parts.length);
  const widths = parts.map(
    ([, strands]) => least + Math.round(4 * fullest * Math.sqrt(strands / strandCount)) / 4,
  );
  const edges = d3.cumsum(widths);
  return parts.map(([group, strands], index) => {
    const shift = edges[edges.length - 1] / 2 - edges[index] + widths[index] / 2;
    const places = ends.map(([left, top]) => `${left.toFixed(1)},${(top + shift).toFixed(1)}`);
    return { group, strands, thickness: widths[index], outline: `M${places.join("L")}` };
  });
}
