import { axisTitle, categoryAxis, chart } from "../shared/chart.js";
import { el, fill } from "../shared/dom.js";
import { bulkExtent, logExtent } from "../shared/extent.js";
import { groupColour, groupMarker } from "../shared/groups.js";
import { note, picker, section } from "../shared/layout.js";
import { drawLine } from "../shared/marks.js";
import { scatterHint, scatterRemark } from "./captions.js";
import { groupCount, inPercent, onLogScale, points, report, yesOrNo } from "./data.js";
import { dateTicks } from "./dates.js";
import { groupLine, ordinaryLine } from "./lines.js";
import { pickByKeyboard, pickByPointer } from "./picking.js";

/**
 * @import { Axis, Plot } from "../shared/chart.js"
 * @import { Pair } from "../shared/marks.js"
 * @import { Covariate, Point } from "./data.js"
 * @import { Line } from "./lines.js"
 * @import { Mark } from "./picking.js"
 * @import { RowSelection } from "./selection.js"
 * @typedef {{ point: Point, value: number, response: number }} Spot A point in the table's units.
 */

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** How far a category's points spread to either side of it, in categories. */
const JITTER = 0.26;

/** A number with so few values, and so many points for each, has them spread like a category. */
const FEW_VALUES = 30;
const PILE = 10;

/** How far the points of a yes or a no spread above and below it. */
const YES_NO_JITTER = 0.045;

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
  const hint = el("span", { class: "live" }, scatterHint());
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
    const spacing = spacingOf(covariate, spots);
    const piled = spacing > 0 && covariate.levels.length === 0;
    return {
      x: covariateAxis(covariate, spots, spacing, width),
      y: {
        title: axisTitle((report.outcome?.axis ?? report.response) + adjusted, onLogScale),
        domain: responseExtent(spots),
        log: onLogScale,
        percent: inPercent,
      },
      height: width < 420 ? 290 : 330,
      description: `${report.response} against ${covariate.name}, with each subgroup's line`,
      draw(plot) {
        drawn = spots.map((spot, index) => markOf(plot, covariate, spacing, spot, index));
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
        fill(remark, scatterRemark(drawn, onScale, piled), " ", hint);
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
 * @returns {number} how far apart its values lie where they are so few that points pile up, or 0
 */
function spacingOf({ levels, dates, log }, spots) {
  if (levels.length > 0) {
    return 1;
  }
  const values = d3.sort(new Set(spots.map((spot) => spot.value)));
  const piled = values.length <= FEW_VALUES && spots.length >= PILE * values.length;
  return piled && !dates && !log ? (d3.min(d3.pairs(values), ([one, next]) => next - one) ?? 0) : 0;
}

/**
 * @param {Covariate} covariate
 * @param {Spot[]} spots
 * @param {number} spacing
 * @param {number} width
 * @returns {Axis}
 */
function covariateAxis({ name, levels, dates, log }, spots, spacing, width) {
  if (levels.length > 0) {
    return categoryAxis(name, levels);
  }
  const values = spots.map((spot) => spot.value);
  const [low, high] = (log ? logExtent : bulkExtent)(values);
  /** @type {[number, number]} */
  const domain = [low - spacing / 2, high + spacing / 2];
  return dates
    ? { title: name, domain, ticks: dateTicks(dates, domain, Math.max(3, width / 100)) }
    : { title: axisTitle(name, log), domain, log, wholeNumbers: values.every(Number.isInteger) };
}

/**
 * Covers every group that has more than a point or two, but not the wild rows.
 * @param {Spot[]} spots
 * @returns {[number, number]}
 */
function responseExtent(spots) {
  if (yesOrNo) {
    return [-0.07, 1.07];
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
 * @param {number} spacing
 * @param {Spot} spot
 * @param {number} index
 * @returns {Mark}
 */
function markOf({ x, y, width, height }, covariate, spacing, spot, index) {
  const shift = spacing * JITTER * (2 * ((index * GOLDEN_RATIO) % 1) - 1);
  const lift = yesOrNo ? YES_NO_JITTER * (2 * ((index * Math.SQRT2) % 1) - 1) : 0;
  const [trueLeft, trueTop] = [x(spot.value + shift), y(spot.response + lift)];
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
