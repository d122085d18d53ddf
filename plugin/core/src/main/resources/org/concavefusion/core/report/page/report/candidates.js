import { chart } from "../shared/chart.js";
import { el } from "../shared/dom.js";
import { paddedExtent } from "../shared/extent.js";
import { count, whole } from "../shared/format.js";
import { note, section } from "../shared/layout.js";
import { drawDots, drawLine } from "../shared/marks.js";
import { groupCount, report } from "./data.js";

/**
 * @import { Pair } from "../shared/marks.js"
 * @import { Candidate } from "./data.js"
 */

/** The columns of the candidates' table that are shown, with their formats. */
const CANDIDATE_COLUMNS = [
  ["Criterion", ",.1f"],
  ["Log-likelihood", ",.1f"],
  ["Parameters", ",d"],
  ["AIC", ",.1f"],
  ["BIC", ",.1f"],
  ["Entropy", ".2f"],
  ["Smallest group", ",d"],
];

/**
 * The best model for each number of groups, with the figures that a mixture is reported with.
 * @param {Candidate[]} candidates
 * @returns {HTMLElement}
 */
export function candidateSection(candidates) {
  const head = ["Groups", ...CANDIDATE_COLUMNS.map(([title]) => title)].map((title) =>
    el("th", { scope: "col", class: "figure" }, title),
  );
  const table = el(
    "table",
    { class: "stacks" },
    el("thead", {}, el("tr", {}, ...head)),
    ...candidates.map(candidateRows),
  );
  const compared = report.form?.rowsCompared ?? report.fit.rowsUsed;
  const sample =
    compared < report.fit.rowsUsed &&
    ` These figures are from a sample of ${whole(compared)} of the ${count(report.fit.rowsUsed, "row")}.`;
  if (candidates.length === 1) {
    const remark = note("No other number of groups came into question.", sample);
    return section("candidates", "Figures of the fit", table, remark);
  }
  return section(
    "candidates",
    "The numbers of groups that were compared",
    el("div", { class: "compared" }, scoreChart(candidates), table),
    note(
      "The ring marks this report's model",
      candidates.some(({ rejected }) => rejected)
        ? ", and a hollow dot one that is set aside, however well it scores."
        : ".",
      " The criterion decides. It is like BIC, but charges for each choice of form, counts tied values for less, and lets one group have errors of other shapes. Entropy is 1 where every row's group is certain.",
      sample,
    ),
  );
}

/**
 * @param {Candidate[]} candidates
 * @returns {HTMLElement}
 */
function scoreChart(candidates) {
  /** @type {(wanted: (candidate: Candidate) => boolean) => Pair[]} */
  const pairs = (wanted) =>
    candidates.filter(wanted).map(({ groups, cells }) => [groups, Number(cells.Criterion)]);
  const [low, high] = paddedExtent(pairs(() => true).map(([, value]) => value));
  return chart(() => ({
    x: {
      title: "Number of groups",
      domain: [0.6, candidates[candidates.length - 1].groups + 0.4],
      ticks: candidates.map(({ groups }) => ({ value: groups, label: String(groups) })),
    },
    y: { title: "Criterion (lower is better)", domain: paddedExtent([low, high]) },
    height: 200,
    description: "The criterion of the best model for each number of groups",
    draw(plot) {
      drawLine(
        plot,
        pairs(() => true),
        "score",
      );
      drawDots(
        plot,
        pairs(({ rejected }) => !rejected),
        "",
        3.5,
      );
      drawDots(
        plot,
        pairs(({ rejected }) => rejected),
        "aside",
        3.5,
      );
      drawDots(
        plot,
        pairs(({ groups }) => groups === groupCount),
        "answer",
        8,
      );
    },
  })).element;
}

/**
 * @param {Candidate} candidate
 * @returns {HTMLElement}
 */
function candidateRows(candidate) {
  const cells = CANDIDATE_COLUMNS.map(([title, format]) => {
    const value = candidate.cells[title];
    return el(
      "td",
      { class: "figure", "data-title": title },
      typeof value === "number" ? d3.format(format)(value) : "–",
    );
  });
  const reason = el(
    "td",
    { class: "reason faint", colspan: String(cells.length) },
    el(
      "div",
      {},
      `Form: ${candidate.cells.Form}. `,
      candidate.rejected && el("span", { class: "badge" }, "set aside"),
      ` ${candidate.cells["Why not chosen"] ?? ""}`,
    ),
  );
  return el(
    "tbody",
    {},
    el(
      "tr",
      { class: candidate.groups === groupCount ? "answer" : "" },
      el("th", { scope: "row", class: "figure", "data-title": "Groups" }, String(candidate.groups)),
      ...cells,
    ),
    el("tr", { class: "whole" }, el("td"), reason),
  );
}
