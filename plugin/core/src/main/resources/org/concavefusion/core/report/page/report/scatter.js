import { axisTitle, chart } from "../shared/chart.js";
import { el, fill } from "../shared/dom.js";
import { bulkExtent, logExtent } from "../shared/extent.js";
import { count, whole } from "../shared/format.js";
import { groupColour, groupMarker } from "../shared/groups.js";
import { note, picker, section } from "../shared/layout.js";
import { drawLine } from "../shared/marks.js";
import { byWeight, groupCount, onLogScale, points, report, rowCount } from "./data.js";
import { dateTicks } from "./dates.js";
import { groupLine, ordinaryLine } from "./lines.js";
import { pickByKeyboard, pickByPointer } from "./picking.js";

/**
 * @import { Axis, Plot } from "../shared/chart.js"
 * @import { Pair } from "../shared/marks.js"
 * @import { Covariate, Outcome, Point } from "./data.js"
 * @import { Line } from "./lines.js"
 * @import { Mark } from "./picking.js"
 * @import { RowSelection } from "./selection.js"
 * @typedef {{ point: Point, value: number, response: number }} Spot A point in the table's units.
 */

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** How far a category's points spread to either side of it, in categories. */
const JITTER = 0.26;

/** A line is traced through this many places, so that it may bend. */
const LINE_PLACES = 64;

/** More lines than this are drawn thin, or they would cover the points. */
const BOLD_LINES = 8;

/** An outlier can throw ordinary regression this many plot heights away; it is then not drawn. */
const OFF_SCALE = 20;

/**
 * The response against a covariate of the reader's choice, with each group's line.
 * @param {RowSelection} selection
 * @returns {HTMLElement}
 */
export function scatterSection(selection) {
  let chosen = 0;
  /** @type {Mark[]} */
  let drawn = [];
  let showSelection = () => {};
  const remark = note();
  const adjusted =
    report.covariateCount > 1 && !report.outcome
      ? ", with the other covariates at their average"
      : "";
  const { element, redraw } = chart((width) => {
    const covariate = report.covariates[chosen];
    const lines = report.groups.map((_, group) => groupLine(covariate, group));
    const spots = points.map((point) => {
      const value = point.covariates[chosen];
      const response = point.responses[chosen] ?? lines[point.group](value) + point.residual;
      return { point, value, response };
    });
    return {
      x: covariateAxis(covariate, spots, width),
      y: {
        title: axisTitle((report.outcome?.axis ?? report.response) + adjusted, onLogScale),
        domain: responseExtent(spots),
        log: onLogScale,
      },
      height: width < 420 ? 290 : 330,
      description: `${report.response} against ${covariate.name}, with each subgroup's line`,
      draw(plot) {
        drawn = spots.map((spot, index) => markOf(plot, covariate, spot, index));
        showSelection = drawPoints(plot, drawn, selection);
        showSelection();
        const ordinary = ordinaryLine(covariate);
        /** @type {(value: number) => boolean} */
        const near = (value) => Math.abs(plot.y(ordinary(value))) < OFF_SCALE * plot.height;
        // A straight line may pass below zero, and so leave a log axis part of the way.
        const onScale = onLogScale ? plot.x.domain().some(near) : plot.x.domain().every(near);
        const compared = groupCount > 1 && onScale && !report.outcome;
        drawLines(plot, covariate, lines, spots, compared ? ordinary : undefined);
        pickByPointer(plot, drawn, selection);
        fill(
          remark,
          scatterRemark(drawn, onScale),
          " ",
          el("span", { class: "live" }, scatterHint()),
        );
      },
    };
  });
  selection.onChange(() => showSelection());
  pickByKeyboard(element, () => drawn, selection);
  const options = report.covariates.map((covariate) => covariate.name);
  const choice = picker({ id: "covariate", label: "Against", options }, (index) => {
    chosen = index;
    redraw();
  });
  const scatter = section(
    "scatter",
    groupCount > 1 ? "Each subgroup's line" : "The regression line",
    element,
    remark,
  );
  if (options.length > 1) {
    const heading = scatter.children[0];
    scatter.prepend(el("div", { class: "heading" }, heading, choice));
  }
  return scatter;
}

/**
 * @param {Covariate} covariate
 * @param {Spot[]} spots
 * @param {number} width
 * @returns {Axis}
 */
function covariateAxis({ name, levels, dates, log }, spots, width) {
  if (levels.length === 0) {
    const domain = (log ? logExtent : bulkExtent)(spots.map((spot) => spot.value));
    return dates
      ? { title: name, domain, ticks: dateTicks(dates, domain, Math.max(3, width / 100)) }
      : { title: axisTitle(name, log), domain, log };
  }
  const letters = Math.max(6, Math.floor((width - 70) / levels.length / 7) - 1);
  const ticks = levels.map((text, value) => ({
    value,
    label: [...text].length > letters ? `${[...text].slice(0, letters - 1).join("")}…` : text,
  }));
  return { title: name, domain: [-0.5, levels.length - 0.5], ticks };
}

/**
 * Covers every group that has more than a point or two, but not the wild rows.
 * @param {Spot[]} spots
 * @returns {[number, number]}
 */
function responseExtent(spots) {
  if (report.outcome?.twoValued) {
    return [-0.05, 1.05];
  }
  const tame = spots.filter((spot) => !spot.point.wild);
  const middles = d3
    .groups(tame, (spot) => spot.point.group)
    .filter(([, own]) => own.length > 2)
    .map(([, own]) => d3.median(own, (spot) => spot.response) ?? 0);
  return (onLogScale ? logExtent : bulkExtent)(
    tame.map((spot) => spot.response),
    middles,
  );
}

/**
 * @param {Plot} plot
 * @param {Covariate} covariate
 * @param {Spot} spot
 * @param {number} index
 * @returns {Mark}
 */
function markOf({ x, y, width, height }, covariate, spot, index) {
  const shift = covariate.levels.length > 0 ? JITTER * (2 * ((index * GOLDEN_RATIO) % 1) - 1) : 0;
  const [trueLeft, trueTop] = [x(spot.value + shift), y(spot.response)];
  const left = Math.max(0, Math.min(width, trueLeft));
  const top = Number.isNaN(trueTop) ? height : Math.max(0, Math.min(height, trueTop));
  return { ...spot, covariate, left, top, beyond: left !== trueLeft || top !== trueTop };
}

/**
 * @param {Plot} plot
 * @param {Mark[]} drawn
 * @param {RowSelection} selection
 * @returns {() => void} shows the current selection
 */
function drawPoints({ marks }, drawn, selection) {
  const many = drawn.length > 1000;
  const markers = report.groups.map((_, group) => groupMarker(group, many ? 13 : 28));
  const paths = marks
    .append("g")
    .attr("class", many ? "points many" : "points")
    .selectAll("path")
    .data(drawn)
    .join("path")
    .attr("d", ({ point }) => markers[point.group])
    .attr("transform", ({ left, top }) => `translate(${left.toFixed(1)},${top.toFixed(1)})`)
    .attr("color", ({ point }) => groupColour(point.group, groupCount))
    .classed("hollow", ({ point, beyond }) => point.wild || beyond);
  return () => {
    paths.classed("selected", ({ point }) => selection.hasPoint(point));
    paths.classed("dimmed", ({ point }) => !selection.isEmpty() && !selection.hasPoint(point));
  };
}

/**
 * Draws each line over the stretch where its group has points, so that nothing is extrapolated.
 * @param {Plot} plot
 * @param {Covariate} covariate
 * @param {Line[]} lines
 * @param {Spot[]} spots
 * @param {Line | undefined} ordinary
 * @returns {void}
 */
function drawLines(plot, covariate, lines, spots, ordinary) {
  const [low, high] = plot.x.domain();
  /** @type {(line: Line, own: Spot[]) => Pair[]} */
  const trace = (line, own) => {
    const values = own.map((spot) => Math.max(low, Math.min(high, spot.value)));
    if (covariate.levels.length > 0) {
      // Between two categories the step is the effect, also for a group with rows in only one.
      const twoWay = covariate.levels.length === 2;
      const offsets = [-JITTER - 0.08, JITTER + 0.08, ...(twoWay ? [] : [NaN])];
      return (twoWay ? [0, 1] : [...new Set(values)]).flatMap((value) =>
        offsets.map((offset) => /** @type {Pair} */ ([value + offset, line(value)])),
      );
    }
    const [from = low, to = high] = d3.extent(values);
    const pixels = d3.quantize(d3.interpolate(plot.x(from), plot.x(to)), LINE_PLACES);
    return pixels.map((left) => [plot.x.invert(left), line(plot.x.invert(left))]);
  };
  const layer = plot.marks
    .append("g")
    .attr("class", "lines")
    .classed("many", groupCount > BOLD_LINES);
  for (const [group, own] of d3.group(spots, (spot) => spot.point.group)) {
    const pairs = trace(lines[group], own);
    drawLine(plot, pairs, "halo", layer);
    drawLine(plot, pairs, "fitted", layer).attr("stroke", groupColour(group, groupCount));
  }
  if (ordinary) {
    drawLine(plot, trace(ordinary, spots), "ordinary", layer);
  }
}

/**
 * @param {Mark[]} drawn
 * @param {boolean} onScale whether ordinary regression's line is
 * @returns {string}
 */
function scatterRemark(drawn, onScale) {
  const ordinary = onScale
    ? `The dashed line is ordinary regression, without subgroups${onLogScale ? "; the log scale bends it" : ""}.`
    : "Ordinary regression's line lies far off this scale.";
  const sample = `A sample of ${whole(drawn.length)} of the ${count(rowCount, "row")} is drawn`;
  return [
    onLogScale
      ? "Lines show averages, which on a log scale lie above the middle of the points."
      : "",
    groupCount > 1 && !report.outcome ? ordinary : "",
    report.outcome ? outcomeRemark(report.outcome) : "",
    byWeight ? "The lines are weighted; each point is a row, whatever its weight." : "",
    drawn.length < rowCount
      ? `${sample}${groupCount > 1 ? ", with extra points for small groups" : ""}.`
      : "",
    drawn.some((mark) => mark.point.wild)
      ? "Hollow points are outliers, left out of the estimates."
      : "",
    drawn.some((mark) => mark.beyond) ? "Points beyond the axes sit hollow at the edge." : "",
  ].join(" ");
}

/**
 * @param {Outcome} outcome
 * @returns {string}
 */
function outcomeRemark({ figure, kind }) {
  const others = report.covariateCount > 1 ? ", with the other covariates at their average" : "";
  const cutOff = kind === "TIME" ? ", also those that were cut off" : "";
  return `Lines: ${figure}${others}. Points are the rows as recorded${cutOff}.`;
}

/** @returns {string} */
function scatterHint() {
  const plotted = report.covariates.length;
  const offer = `The ${plotted} covariates with the largest effects are on offer. `;
  return `${plotted < report.covariateCount ? offer : ""}Drag a box to select points.`;
}
