import { chart } from "../shared/chart.js";
import { count, percent, whole } from "../shared/format.js";
import { groupColour, groupLabel } from "../shared/groups.js";
import { note, section } from "../shared/layout.js";
import { drawBars } from "../shared/marks.js";
import { groupCount, report } from "./data.js";

/** @import { Trajectories } from "./data.js" */

const SHARE_BARS = 20;

/**
 * Each subject's share of yes. Its course would only jump between the top and the bottom.
 * @param {Trajectories} trajectories
 * @returns {HTMLElement}
 */
export function chanceSection({ subjects, subjectCount }) {
  const bars = d3
    .rollups(
      d3.sort(subjects, ({ group }) => group),
      (alike) => alike.length,
      ({ mean }) => Math.round(mean * SHARE_BARS),
      ({ group }) => group,
    )
    .flatMap(([index, parts]) =>
      parts.map(([group, rows], at) => ({
        from: (index - 0.5) / SHARE_BARS,
        to: (index + 0.5) / SHARE_BARS,
        below: d3.sum(parts.slice(0, at), ([, lower]) => lower),
        rows,
        group,
      })),
    );
  const title = `Share of a subject's rows in which ${report.response} is ${report.outcome?.levels[1]}`;
  const { element } = chart((width) => ({
    x: { title, domain: [-1 / SHARE_BARS, 1 + 1 / SHARE_BARS], percent: true },
    y: {
      title: "Subjects",
      domain: [0, d3.max(bars, (bar) => bar.below + bar.rows) ?? 1],
      wholeNumbers: true,
    },
    height: width < 420 ? 250 : 330,
    description: `Histogram of the subjects by their share, coloured by subgroup`,
    draw(plot) {
      drawBars(plot, bars, 1, ({ group, rows, from, to }) => [
        groupLabel(group, groupCount),
        `${count(rows, "subject")} at about ${percent((from + to) / 2)}`,
      ]).attr("fill", (bar) => groupColour(bar.group, groupCount));
    },
  }));
  const sample = ` ${whole(subjects.length)} of the ${count(subjectCount, "subject")} are drawn${groupCount > 1 ? ", with extra ones for small groups" : ""}.`;
  return section(
    "chances",
    groupCount > 1 ? "How the subgroups separate" : "How the subjects are spread",
    element,
    note(
      "Bars count the subjects, whatever their covariates.",
      subjects.length < subjectCount && sample,
    ),
  );
}
