import { chart } from "../shared/chart.js";
import { el } from "../shared/dom.js";
import { percent } from "../shared/format.js";
import { groupColour, groupLabel } from "../shared/groups.js";
import { note, section } from "../shared/layout.js";
import { drawLine } from "../shared/marks.js";
import { groupCount, report } from "./data.js";

/** @import { Pair } from "../shared/marks.js" */

/**
 * Each group's Kaplan-Meier curve.
 * @param {Pair[][]} curves
 * @returns {HTMLElement}
 */
export function survivalSection(curves) {
  const last = d3.max(curves.flat(), ([time]) => time) ?? 1;
  const ticks = d3.range(5).map((quarter) => ({ value: quarter / 4, label: percent(quarter / 4) }));
  const { element } = chart((width) => ({
    x: { title: report.response, domain: [0, 1.02 * last] },
    y: { title: "Still without the event", domain: [0, 1.03], ticks },
    height: width < 420 ? 250 : 330,
    description: `The share without the event along ${report.response}, for each subgroup`,
    draw(plot) {
      curves.forEach((curve, group) =>
        drawLine(plot, steps(curve), "curve").attr("stroke", groupColour(group, groupCount)),
      );
    },
  }));
  const legend = curves.flatMap((_, group) => [groupLabel(group, groupCount), " "]);
  return section(
    "survival",
    "Time to the event",
    element,
    groupCount > 1 && el("p", { class: "note" }, ...legend),
    note(
      "Kaplan-Meier, without regard to the covariates. A curve passes 50% at its median.",
      groupCount > 1 &&
        " A row counts in each subgroup by its probability. The subgroups were made from these times, so their curves are bound to differ.",
    ),
  );
}

/**
 * @param {Pair[]} curve
 * @returns {Pair[]} its corners, from time zero
 */
function steps(curve) {
  /** @type {Pair[]} */
  const corners = [[0, 1]];
  for (const [time, left] of curve) {
    corners.push([time, corners[corners.length - 1][1]], [time, left]);
  }
  return corners;
}
