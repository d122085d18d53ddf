import { categoryAxis, chart } from "../shared/chart.js";
import { el } from "../shared/dom.js";
import { paddedExtent } from "../shared/extent.js";
import { level } from "../shared/format.js";
import { groupColour, NEUTRAL } from "../shared/groups.js";
import { note, section } from "../shared/layout.js";
import { drawDots, drawLine } from "../shared/marks.js";
import { dateTicks } from "./dates.js";

/**
 * @import { Axis, Plot } from "../shared/chart.js"
 * @import { Pair } from "../shared/marks.js"
 * @import { DateScale } from "./data.js"
 *
 * @typedef {object} EffectPlot One effect along one known column.
 * @property {string} effect the name of its term
 * @property {string} column
 * @property {boolean} averaged whether the effect varies with other columns too
 * @property {string[]} levels the categories; empty for a number
 * @property {DateScale} [dates]
 * @property {[number, number, number, number][]} points each a value or a category's index, the
 *   effect there, and the ends of its band
 *
 * @typedef {object} Who What the known columns tell.
 * @property {string[]} rules as sentences
 * @property {number} confidence
 * @property {boolean} relative whether the effects are in percent
 * @property {string} on what they act on, as " on the odds"; empty for a measurement
 * @property {EffectPlot[]} plots
 */

/**
 * The rules, and each effect against the columns that it varies with.
 * @param {Who} who
 * @returns {HTMLElement}
 */
export function whoSection(who) {
  const { rules, plots, confidence } = who;
  return section(
    "who",
    "Who is who",
    rules.length > 0 && el("ul", { class: "rules" }, ...rules.map((one) => el("li", {}, one))),
    rules.length > 0 &&
      note(
        `The figures come from rows that did not shape the rule, with ${level(confidence)} intervals.`,
      ),
    plots.length > 0 &&
      el("div", { class: "figures" }, ...plots.map((plot) => effectChart(plot, who))),
    plots.length > 0 &&
      note(
        `The bands are ${level(confidence)} intervals at each point. They take the columns and cuts as given, so they are a little too narrow.`,
        plots.some(({ averaged }) => averaged) &&
          " Each plot averages over the other columns that change the effect.",
      ),
  );
}

/**
 * @param {EffectPlot} shown
 * @param {Who} who
 * @returns {HTMLElement}
 */
function effectChart(shown, { plots, relative, on }) {
  // The plots of one effect share their axis, so that the columns can be compared.
  const ends = plots
    .filter(({ effect }) => effect === shown.effect)
    .flatMap(({ points }) => points.flatMap(([, , lower, upper]) => [lower, upper]));
  const title = `Effect of ${shown.effect}${on}${relative ? ", in percent" : ""}`;
  return chart((width) => ({
    x: effectAxis(shown, width),
    y: { title, domain: paddedExtent([0, ...ends]) },
    height: 260,
    description: `${title} against ${shown.column}, with its band`,
    draw: (plot) => drawEffect(plot, shown),
  })).element;
}

/**
 * @param {EffectPlot} shown
 * @param {number} width
 * @returns {Axis}
 */
function effectAxis({ column, levels, dates, points }, width) {
  if (levels.length > 0) {
    return categoryAxis(column, levels);
  }
  const domain = paddedExtent(points.map(([at]) => at));
  return { title: column, domain, ticks: dates && dateTicks(dates, domain, width / 110) };
}

/**
 * @param {Plot} plot
 * @param {EffectPlot} shown
 * @returns {void}
 */
function drawEffect(plot, { levels, points }) {
  const colour = groupColour(0, 1);
  /** @type {(end: number) => Pair[]} */
  const along = (end) => points.map((point) => [point[0], point[end]]);
  /** @type {Pair[]} */
  const zero = plot.x.domain().map((at) => [at, 0]);
  drawLine(plot, zero, "no-effect").attr("stroke", NEUTRAL).attr("stroke-dasharray", "4 3");
  const layer = plot.marks.append("g").attr("fill", colour);
  if (levels.length > 0 || points.length <= 2) {
    const upper = along(3);
    along(2).forEach((lower, index) =>
      drawLine(plot, [lower, upper[index]], "effect-band", layer)
        .attr("stroke", colour)
        .attr("stroke-width", 2),
    );
    drawDots(plot, along(1), "effect-value", 4.5, layer);
    return;
  }
  drawLine(plot, [...along(2), ...along(3).reverse()], "effect-band", layer).attr("opacity", 0.2);
  drawLine(plot, along(1), "effect-value course", layer).attr("stroke", colour);
}
