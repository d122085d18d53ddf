import { axisTitle, centredLabel, chart } from "../shared/chart.js";
import { count, number } from "../shared/format.js";
import { groupColour, groupLabel, groupName } from "../shared/groups.js";
import { note, section } from "../shared/layout.js";
import { drawBars, drawLine } from "../shared/marks.js";
import {
  byWeight,
  effectsDiffer,
  groupCount,
  inPercent,
  onLogScale,
  points,
  report,
} from "./data.js";
import { fittedDensity, histogram, inOwnUnits } from "./histogram.js";
import { groupToken } from "./selection.js";

/**
 * @import { Plot } from "../shared/chart.js"
 * @import { Pair } from "../shared/marks.js"
 * @import { Histogram } from "./histogram.js"
 * @import { RowSelection } from "./selection.js"
 * @typedef {{ group: number, line: Pair[] }} Curve
 */

/** With more groups than this their curves only hide the bars. */
const MOST_CURVES = 12;

/** Groups with slopes of their own overlap on this axis, so each gets a lane where they are few. */
const IN_LANES = effectsDiffer && groupCount <= MOST_CURVES;
const CURVE_STEPS = 240;
const LABEL_ROOM = { width: 56, height: 15 };

/**
 * The distribution of the adjusted response, with the groups on it.
 * @param {RowSelection} selection
 * @returns {HTMLElement}
 */
export function densitySection(selection) {
  const adjusted = !report.outcome && report.terms.some((term) => !term.differs);
  const title = adjusted
    ? `${report.response}, adjusted`
    : (report.outcome?.axis ?? report.response);
  const remark = note();
  let showSelection = () => {};
  const { element } = chart((width) => {
    const stacked = histogram(width / 7);
    const curves = fittedCurves(stacked);
    const peak = d3.max(curves, ({ line }) => d3.max(line, ([, rows]) => rows)) ?? 0;
    const tallest = d3.max(stacked.bars, (bar) => (IN_LANES ? 0 : bar.below) + bar.rows) ?? 1;
    const top = 1.04 * Math.max(tallest, Math.min(peak, 1.5 * tallest));
    /** @type {(group: number) => number} */
    const floorOf = (group) => (IN_LANES ? 1.1 * top * (groupCount - 1 - group) : 0);
    const bars = stacked.bars.map((bar) => ({
      ...bar,
      from: inOwnUnits(bar.from),
      to: inOwnUnits(bar.to),
      below: IN_LANES ? floorOf(bar.group) : bar.below,
    }));
    const counts = { ...stacked, bars };
    const lanes = d3
      .range(groupCount)
      .map((group) => ({ value: floorOf(group), label: groupName(group) }));
    remark.textContent = densityRemark(adjusted, curves.length > 0, counts.outside);
    return {
      x: {
        title: axisTitle(title, onLogScale),
        domain: [inOwnUnits(counts.from - counts.width), inOwnUnits(counts.to + counts.width)],
        log: onLogScale,
        percent: inPercent,
      },
      y: {
        title: byWeight ? "Rows, weighted" : "Rows",
        domain: [0, floorOf(0) + top],
        wholeNumbers: true,
        ticks: IN_LANES ? lanes : undefined,
      },
      height: width < 420 ? 250 : 330,
      description: `Histogram of ${title}, coloured by subgroup`,
      draw(plot) {
        showSelection = drawCounts(plot, counts, selection);
        showSelection();
        drawCurves(plot, curves, floorOf);
        if (groupCount > 1 && !IN_LANES) {
          labelPeaks(plot, curves, counts);
        }
      },
    };
  });
  selection.onChange(() => showSelection());
  const heading =
    groupCount > 1 && !effectsDiffer ? "How the subgroups separate" : "How the rows are spread";
  return section("density", heading, element, remark);
}

/**
 * @param {boolean} adjusted
 * @param {boolean} withCurves
 * @param {number} outside
 * @returns {string}
 */
function densityRemark(adjusted, withCurves, outside) {
  const fitted =
    groupCount > 1
      ? "curves show the fitted model"
      : `the curve ${report.form ? "assumes bell-shaped errors" : "is a bell shape"}, for comparison`;
  const held = report.terms.some((term) => term.differs)
    ? "the other covariates"
    : "the covariates";
  const { heaped = 0 } = report.bins;
  const recorded = report.outcome && report.terms.length > 0 ? ", whatever their covariates" : "";
  return [
    withCurves ? `Bars count the rows, and ${fitted}.` : `Bars count the rows${recorded}.`,
    heaped > 0
      ? `Not drawn: ${count(heaped, "row")} at ${report.outcome ? "zero" : "a limit"}.`
      : "",
    adjusted ? `Adjusted: as if every row had ${held} at their average.` : "",
    outside > 0 ? `Beyond the axis: ${count(outside, "row")}.` : "",
  ].join(" ");
}

/**
 * @param {Histogram} counts
 * @returns {Curve[]}
 */
function fittedCurves({ bars, from, to, width }) {
  const step = (to - from + 2 * width) / CURVE_STEPS;
  return d3
    .range(groupCount <= MOST_CURVES && !report.outcome ? groupCount : 0)
    .filter((group) => report.groups[group].scale > step / 2)
    .filter((group) => bars.some((bar) => bar.group === group))
    .map((group) => {
      const density = fittedDensity(group);
      const values = d3.range(CURVE_STEPS + 1).map((index) => from - width + index * step);
      return { group, line: values.map((value) => [inOwnUnits(value), width * density(value)]) };
    });
}

/**
 * @param {Plot} plot
 * @param {Histogram} counts
 * @param {RowSelection} selection
 * @returns {() => void} shows the current selection
 */
function drawCounts(plot, counts, selection) {
  const { marks, x, height } = plot;
  const bars = drawBars(plot, counts.bars, 1, ({ group, rows, from, to }) => [
    groupLabel(group, groupCount),
    `${count(Math.round(rows), byWeight ? "weighted row" : "row")} from ${number(from, to - from)} to ${number(to, to - from)}`,
  ])
    .attr("fill", (bar) => groupColour(bar.group, groupCount))
    .on("click", (event, bar) => selection.toggle(groupToken(bar.group), event));
  const rug = marks.append("path").attr("class", "rug");
  return () => {
    bars.classed("dimmed", (bar) => !selection.isEmpty() && !selection.hasGroup(bar.group));
    const single = points.filter(
      (point) =>
        selection.hasPoint(point) &&
        !selection.hasGroup(point.group) &&
        Number.isFinite(x(point.adjusted)),
    );
    rug.attr("d", single.map((point) => `M${x(point.adjusted).toFixed(1)},${height}v-9`).join(""));
  };
}

/**
 * @param {Plot} plot
 * @param {Curve[]} curves
 * @param {(group: number) => number} floorOf
 * @returns {void}
 */
function drawCurves(plot, curves, floorOf) {
  for (const { group, line } of curves) {
    const peak = d3.max(line, ([, rows]) => rows) ?? 0;
    /** @type {Pair[]} */
    const shown = line.map(([at, rows]) => [at, rows > peak / 400 ? floorOf(group) + rows : NaN]);
    drawLine(plot, shown, "curve").attr("stroke", groupColour(group, groupCount));
  }
}

/**
 * Names each group above its peak, where there is room.
 * @param {Plot} plot
 * @param {Curve[]} curves
 * @param {Histogram} counts
 * @returns {void}
 */
function labelPeaks(plot, curves, { bars }) {
  const { x, y } = plot;
  /** @type {[number, number][]} */
  const labelled = [];
  for (const { group, line } of curves) {
    const [value, peak] = d3.greatest(line, ([, rows]) => rows) ?? line[0];
    const left = x(value);
    const beneath = bars.filter(
      (bar) => x(bar.to) > left - LABEL_ROOM.width / 2 && x(bar.from) < left + LABEL_ROOM.width / 2,
    );
    const top = Math.max(0, y(Math.max(peak, ...beneath.map((bar) => bar.below + bar.rows)))) - 7;
    const crowded = labelled.some(
      ([otherLeft, otherTop]) =>
        Math.abs(otherLeft - left) < LABEL_ROOM.width &&
        Math.abs(otherTop - top) < LABEL_ROOM.height,
    );
    if (!crowded) {
      labelled.push([left, top]);
      centredLabel(plot, left, top, groupName(group));
    }
  }
}
