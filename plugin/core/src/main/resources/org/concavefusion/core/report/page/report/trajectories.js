import { axisTitle, chart } from "../shared/chart.js";
import { el } from "../shared/dom.js";
import { paddedExtent } from "../shared/extent.js";
import { count, whole } from "../shared/format.js";
import { groupColour, groupLabel } from "../shared/groups.js";
import { note, section } from "../shared/layout.js";
import { drawDots, drawLine } from "../shared/marks.js";
import { hideTooltip, showTooltip } from "../shared/tooltip.js";
import { groupCount, inPercent, onLogScale, report } from "./data.js";
import { dateTicks } from "./dates.js";

/**
 * @import { Plot } from "../shared/chart.js"
 * @import { Trajectories } from "./data.js"
 */

/**
 * Each subject's course, under that of its group.
 * @param {Trajectories} trajectories
 * @returns {HTMLElement}
 */
export function trajectorySection(trajectories) {
  const { term, subjects, subjectCount, groups } = trajectories;
  const pairs = [...subjects.flatMap((subject) => subject.rows), ...groups.flat()];
  const along = paddedExtent(pairs.map(([at]) => at));
  const values = pairs.map(([, value]) => value);
  const [low = 1, high = 1] = d3.extent(values);
  const adjusted = report.terms.length > 1 && !report.outcome;
  const title = adjusted
    ? `${report.response}, adjusted`
    : (report.outcome?.axis ?? report.response);
  const wholeNumbers = subjects.every(({ rows }) => rows.every(([at]) => Number.isInteger(at)));
  const dates = report.covariates.find(({ name }) => name === term)?.dates;
  const { element } = chart((width) => ({
    x: {
      title: term,
      domain: along,
      wholeNumbers,
      ticks: dates && dateTicks(dates, along, width / 110),
    },
    y: {
      title: axisTitle(title, onLogScale),
      domain: onLogScale ? [low / 1.1, 1.1 * high] : paddedExtent(values),
      log: onLogScale,
      percent: inPercent,
    },
    height: width < 420 ? 280 : 380,
    description: `Each subject's ${title} along ${term}, coloured by subgroup`,
    draw: (plot) => drawTrajectories(plot, trajectories),
  }));
  return section(
    "trajectories",
    "Each subject's course",
    element,
    note(
      `A thin line is a subject, and a thick one ${groupCount > 1 ? "a subgroup" : "their average"}.`,
      adjusted && " Adjusted: as if every row had the other covariates at their average.",
      subjects.length < subjectCount &&
        ` ${whole(subjects.length)} of the ${count(subjectCount, "subject")} are drawn.`,
    ),
  );
}

/**
 * @param {Plot} plot
 * @param {Trajectories} trajectories
 * @returns {void}
 */
function drawTrajectories(plot, { subjects, groups }) {
  for (const { name, group, rows } of subjects) {
    const layer = plot.marks
      .append("g")
      .attr("class", "subject")
      .attr("color", groupColour(group, groupCount))
      .on("pointerleave", hideTooltip)
      .on("pointermove", (event) =>
        showTooltip(event, el("b", {}, name), groupLabel(group, groupCount)),
      );
    if (rows.length === 1) {
      drawDots(plot, rows, "", 2.5, layer);
    } else {
      drawLine(plot, rows, "", layer);
    }
  }
  groups.forEach((line) => drawLine(plot, line, "course halo"));
  groups.forEach((line, group) =>
    drawLine(plot, line, "course").attr("stroke", groupColour(group, groupCount)),
  );
}
