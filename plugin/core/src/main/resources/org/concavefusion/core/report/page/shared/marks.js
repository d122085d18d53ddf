import { hideTooltip, showTooltip } from "./tooltip.js";

// What a chart is drawn with. All take the axes' own units, so they work on a log scale too.

/**
 * @import { Layer, Plot } from "./chart.js"
 * @import { Child } from "./dom.js"
 * @typedef {[number, number]} Pair An x and a y. One with a NaN is left out, and breaks a line.
 */

/**
 * @param {Plot} plot
 * @param {Pair[]} pairs
 * @param {string} kind its class
 * @param {Layer} [layer]
 * @returns {d3.Selection<SVGPathElement, undefined, null, undefined>}
 */
export function drawLine({ marks, x, y }, pairs, kind, layer = marks) {
  const outline = d3.line().defined((place) => place.every(Number.isFinite));
  const pixels = pairs.map(([at, value]) => /** @type {Pair} */ ([x(at), y(value)]));
  return layer.append("path").attr("class", kind).attr("d", outline(pixels));
}

/**
 * @param {Plot} plot
 * @param {Pair[]} pairs
 * @param {string} kind their class
 * @param {number | number[]} radius in pixels, of all or of each
 * @param {Layer} [layer]
 * @returns {void}
 */
export function drawDots({ marks, x, y }, pairs, kind, radius, layer = marks) {
  pairs.forEach(([at, value], index) => {
    if (Number.isFinite(value)) {
      const dot = layer.append("circle").attr("class", kind).attr("cx", x(at)).attr("cy", y(value));
      dot.attr("r", Array.isArray(radius) ? radius[index] : radius);
    }
  });
}

/**
 * @template {{ from: number, to: number, below: number, rows: number }} Bar
 * @param {Plot} plot
 * @param {Bar[]} bars each as high as its rows, on top of those below
 * @param {number} least height in pixels
 * @param {(bar: Bar) => Child[]} describe the lines of its tooltip
 * @returns {d3.Selection<SVGRectElement, Bar, SVGGElement, undefined>}
 */
export function drawBars({ marks, x, y, height }, bars, least, describe) {
  return marks
    .selectAll()
    .data(bars)
    .enter()
    .append("rect")
    .attr("class", "bar")
    .attr("x", (bar) => x(bar.from) + 0.5)
    .attr("width", (bar) => Math.max(1, x(bar.to) - x(bar.from) - 1))
    .attr("y", (bar) => Math.min(y(bar.below + bar.rows), height - least))
    .attr("height", (bar) => Math.max(least, y(bar.below) - y(bar.below + bar.rows)))
    .on("pointerleave", hideTooltip)
    .on("pointermove", (event, bar) => showTooltip(event, ...describe(bar)));
}
