import { count, whole } from "../shared/format.js";
import {
  byWeight,
  groupCount,
  leastSquares,
  onLogScale,
  report,
  rowCount,
  tableRows,
  yesOrNo,
} from "./data.js";

/**
 * @import { Outcome } from "./data.js"
 * @import { Mark } from "./picking.js"
 */

/**
 * How to read the plot of the lines.
 * @param {Mark[]} drawn
 * @param {boolean} onScale whether the line without subgroups is
 * @param {boolean} piled whether the points of a number are spread like those of a category
 * @returns {string}
 */
export function scatterRemark(drawn, onScale, piled) {
  const sample = `A sample of ${whole(drawn.length)} of the ${count(tableRows, "row")} is drawn`;
  return [
    onLogScale && "Lines show averages, which on a log scale lie above the middle of the points.",
    report.form?.limited &&
      'Lines show the value as it would be without limits; a row at a limit means "this or beyond".',
    groupCount > 1 && !report.outcome && ordinaryRemark(onScale),
    report.outcome && outcomeRemark(report.outcome),
    piled && !yesOrNo && "Points of one value are spread a little sideways.",
    byWeight && "The lines are weighted; each point is a row, whatever its weight.",
    tableRows < rowCount && "Each point is a row of the table, however often it counts.",
    drawn.length < tableRows &&
      `${sample}${groupCount > 1 ? ", with extra points for small groups" : ""}.`,
    drawn.some((mark) => mark.point.wild) &&
      "Hollow points are outliers, left out of the estimates.",
    drawn.some((mark) => mark.beyond) && "Points beyond the axes sit hollow at the edge.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {boolean} onScale
 * @returns {string}
 */
function ordinaryRemark(onScale) {
  const name = leastSquares
    ? "ordinary regression, without subgroups"
    : "a regression without subgroups";
  return onScale
    ? `The dashed line is ${name}${onLogScale ? "; the log scale bends it" : ""}.`
    : "The line without subgroups lies far off this scale.";
}

/**
 * @param {Outcome} outcome
 * @returns {string}
 */
function outcomeRemark({ figure, kind, levels }) {
  const others = report.covariateCount > 1 ? ", with the other covariates at their average" : "";
  const name = figure[0].toLowerCase() + figure.slice(1);
  const lines = `${groupCount > 1 ? "Lines show" : "The line shows"} the ${name}${others}.`;
  if (yesOrNo) {
    return `${lines} Points are the rows, spread out a little: ${levels[1]} at the top, ${levels[0]} at the bottom.`;
  }
  const cutOff = kind === "TIME" ? ", also those that were cut off" : "";
  const unplaced =
    groupCount > 1 ? " A zero tells nothing of its subgroup, and is put in the likeliest." : "";
  const zeros =
    kind === "AMOUNT"
      ? ` The average includes the zeros, and so lies below the other amounts.${unplaced}`
      : "";
  return `${lines} Points are the rows as recorded${cutOff}.${zeros}`;
}

/** @returns {string} What can be done with that plot. */
export function scatterHint() {
  const plotted = report.covariates.length;
  const offer = `The ${plotted} covariates with the largest effects are on offer. `;
  return `${plotted < report.covariateCount ? offer : ""}Drag a box to select points.`;
}
