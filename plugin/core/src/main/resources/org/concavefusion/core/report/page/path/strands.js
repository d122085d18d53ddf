import { groupColour } from "../shared/groups.js";
import { model } from "./data.js";

/**
 * @import { Layer } from "../shared/chart.js"
 * @typedef {{ group: number, values: number[] }} Strand One row's coefficient at each point.
 * @typedef {(at: number, value: number) => [number, number]} Place From a point and value to pixels.
 * @typedef {{ group: number, outline: string, strands: number }} Stretch
 */

/** Half the length of a line on a path of one lambda, in pixels. */
const STUB = 14;

/**
 * Draws strands that run together once, and thicker, with the thin ones on top.
 * @param {Layer} layer
 * @param {Strand[]} strands
 * @param {Place} place
 * @returns {void}
 */
export function drawStrands(layer, strands, place) {
  /** @type {Stretch[]} */
  const stretches = d3
    .groups(strands, (strand) => strand.group)
    .flatMap(([group, own]) =>
      d3
        .rollups(
          own.flatMap((strand) => strandOutlines(strand, place)),
          (same) => same.length,
          (outline) => outline,
        )
        .map(([outline, together]) => ({ group, outline, strands: together })),
    );
  /** @type {(stretch: Stretch) => number} */
  const thickness = (stretch) =>
    0.75 + Math.round(16 * Math.sqrt(stretch.strands / strands.length)) / 4;
  const alike = d3
    .groups(stretches, (stretch) => `${stretch.group} ${thickness(stretch)}`)
    .map(([, same]) => same);
  layer
    .append("g")
    .attr("class", "strands")
    .selectAll("path")
    .data(d3.sort(alike, ([first]) => -thickness(first)))
    .join("path")
    .attr("stroke", ([first]) => groupColour(first.group, model.groups.length))
    .attr("stroke-width", ([first]) => thickness(first))
    .attr("d", (same) => same.map((stretch) => stretch.outline).join(""));
}

/**
 * @param {Strand} strand
 * @param {Place} place
 * @returns {string[]} the line from each point to the next
 */
function strandOutlines({ values }, place) {
  const places = values.map((value, at) =>
    place(at, value)
      .map((pixel) => pixel.toFixed(1))
      .join(),
  );
  return places.length === 1
    ? [`M${places[0]}m${-STUB},0h${2 * STUB}`]
    : d3.pairs(places, (from, to) => `M${from}L${to}`);
}
