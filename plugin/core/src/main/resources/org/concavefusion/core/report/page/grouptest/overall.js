import { centredLabel, chart, rule } from "../shared/chart.js";
import { el } from "../shared/dom.js";
import { paddedExtent } from "../shared/extent.js";
import { count, level, number, pValue, whole } from "../shared/format.js";
import { facts, note, section } from "../shared/layout.js";
import { drawBars } from "../shared/marks.js";
import { test } from "./data.js";

/** @import { Drawing } from "../shared/chart.js" */

/** In pixels, so that a single simulated table shows. */
const LEAST_BAR = 3;

/** The pixels between two places that both can have a label. */
const LABEL_GAP = 180;

/** Of a p-value that the valley's depth sets. */
const ROUNDING = 1e-4;

/** @returns {HTMLElement} The table's best split against those of tables without subgroups. */
export function overallSection() {
  const { overall } = test;
  const rowsUsed = d3.sum(test.sizes);
  const sampled = overall.rowsSearched < rowsUsed;
  const figures = el(
    "div",
    { class: "outcome" },
    el("div", { class: "faint" }, "p-value"),
    el("div", { id: "p-value" }, pValue(overall.pValue)),
    el(
      "div",
      {},
      `${overall.significant ? "Significant" : "Not significant"} at the ${level(overall.significance)} level`,
    ),
    facts([
      overall.resamples > 0
        ? [
            "Simulated tables that split as clearly",
            `${whole(overall.asClear)} of ${whole(overall.resamples)}`,
          ]
        : ["Simulated tables", "none"],
      [
        "Rows searched",
        `${sampled ? "a sample of " : ""}${whole(overall.rowsSearched)} of ${whole(test.rows)}`,
      ],
      ["Seed", test.seed],
    ]),
  );
  return section(
    "overall",
    "Are there subgroups at all?",
    el("div", { class: "overall" }, el("div", {}, ...comparison()), figures),
  );
}

/** @returns {HTMLElement[]} */
function comparison() {
  const { resamples, asClear, pValue: p, statistic } = test.overall;
  if (resamples === 0) {
    const split = statistic > 0 ? "only a faint split" : "no split";
    return [
      note(`The search found ${split}, so there was nothing to compare with simulated tables.`),
    ];
  }
  const raised =
    p > (asClear + 1) / (resamples + 1) + ROUNDING && Math.abs(p - Math.exp(-statistic)) < ROUNDING;
  return [
    chart(nullDistribution).element,
    note(
      "The search for subgroups was repeated on simulated tables that have none. ",
      "The further your table lies to the right of them, the less its split can be chance.",
      raised &&
        " Its valley is shallow, which keeps the p-value above the share of tables that split as clearly.",
    ),
  ];
}

/**
 * @param {number} width
 * @returns {Drawing}
 */
function nullDistribution(width) {
  const { simulated, statistic } = test.overall;
  const domain = paddedExtent([...simulated, statistic]);
  const step = (domain[1] - domain[0]) / Math.min(60, Math.floor(width / 12)) || 1;
  // A bar starts at the table's own value, so that none mixes tables from both sides of it.
  const bars = d3
    .rollups(
      simulated,
      (values) => values.length,
      (value) => Math.floor((value - statistic) / step),
    )
    .map(([index, rows]) => {
      const from = statistic + index * step;
      return { from, to: from + step, below: 0, rows, asClear: index >= 0 };
    });
  return {
    x: {
      title: "How clearly the best split stands out",
      domain: [domain[0] - step, domain[1] + step],
    },
    y: {
      title: "Number of simulated tables",
      domain: [0, d3.max(bars, (bar) => bar.rows) ?? 1],
      wholeNumbers: true,
    },
    height: 200,
    description: `Histogram of the simulated tables' scores; your table scores ${number(statistic)}`,
    draw(plot) {
      const { marks, x, height } = plot;
      drawBars(plot, bars, LEAST_BAR, ({ from, to, rows }) => [
        `${count(rows, "simulated table")} from ${number(from, step)} to ${number(to, step)}`,
      ]).classed("as-clear", (bar) => bar.asClear);
      const typical = x(d3.median(simulated) ?? statistic);
      if (Math.abs(x(statistic) - typical) > LABEL_GAP) {
        centredLabel(plot, typical, -7, "No subgroups");
      }
      rule(marks, x(statistic), height, "observed");
      centredLabel(plot, x(statistic), -7, `Your table: ${number(statistic)}`);
    },
  };
}
