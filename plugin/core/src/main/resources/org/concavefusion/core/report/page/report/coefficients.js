import { intervalBars } from "../shared/bars.js";
import { el } from "../shared/dom.js";
import { level, number, signed } from "../shared/format.js";
import { NEUTRAL, groupColour, groupLabel, largestGroups } from "../shared/groups.js";
import { foldAfter, note, section } from "../shared/layout.js";
import { groupCount, leastSquares, report } from "./data.js";

/**
 * @import { Span } from "../shared/bars.js"
 * @import { Estimate, Term } from "./data.js"
 * @typedef {{ label: Node | string, colour: string, estimate: Estimate, faint?: boolean }} FitRow
 */

const TERMS_SHOWN = 12;
const GROUPS_LISTED = 12;
const CHANGE_RANKS = { SIGN: 0, SIZE: 1, NONE: 2 };

/** @returns {HTMLElement} Every coefficient beside that of ordinary regression. */
export function coefficientSection() {
  const folded = report.terms.length >= TERMS_SHOWN;
  const terms = d3.sort(
    report.terms,
    (term) => (term.differs ? -1 : CHANGE_RANKS[term.change]),
    ({ estimates: [{ value, margin }] }) => (folded && margin ? -Math.abs(value) / margin : 0),
  );
  const bodies = [report.intercept, ...terms].map(termRows);
  const head = el(
    "tr",
    {},
    el("th", { scope: "col", class: "term" }, "Term"),
    el("th", { scope: "col" }, groupCount > 1 ? "Fit" : ""),
    el("th", { scope: "col", class: "figure" }, "Estimate"),
    el("th", { scope: "col", class: "figure range" }, `${level(report.fit.confidence)} interval`),
    el("td", { class: "picture" }),
  );
  return section(
    "coefficients",
    groupCount > 1 ? "Coefficients, with and without subgroups" : "Coefficients",
    el("table", {}, el("thead", {}, head), ...bodies),
    foldAfter(bodies, TERMS_SHOWN, "terms"),
    note(
      `Bars are ${level(report.fit.confidence)} intervals. Each term has its own scale, on which the upright line is zero.`,
      report.form?.bent &&
        ` ${report.outcome ? "An" : "On a curve or a log scale, an"} estimate is what one more unit adds to ${report.outcome?.target ?? report.response}, averaged over the rows.`,
      terms.some((term) => term.varies) &&
        ' An effect that varies is given as one figure for all rows; "Who is who" has it in full.',
      folded && " The clearest effects come first.",
      report.form?.bent &&
        groupCount > 1 &&
        " Each group's average is taken over the covariates of all rows.",
      groupCount > GROUPS_LISTED &&
        ` The ${GROUPS_LISTED} largest groups are listed; the coefficients table has them all.`,
      groupCount > 1 &&
        report.fit.method === "PAPER" &&
        " The paper's intervals treat the groups as known, and so tend to be too narrow.",
    ),
  );
}

/**
 * @param {Term} term
 * @returns {HTMLElement}
 */
function termRows(term) {
  const fits = fitsOf(term);
  const bar = intervalBars(
    fits.map(({ estimate }) => spanOf(estimate)),
    0,
    true,
  );
  const name = el(
    "th",
    { scope: "rowgroup", class: "term", rowspan: String(fits.length) },
    el("b", {}, term.name),
    " ",
    term.curved && el("span", { class: "badge" }, "curved"),
    term.varies && el("span", { class: "badge" }, "varies"),
    term.change === "SIGN" && el("span", { class: "badge alert" }, "changes sign"),
    term.change === "SIZE" && el("span", { class: "badge" }, "changes"),
    term.against !== undefined && el("small", { class: "faint" }, `against ${term.against}`),
  );
  const write = term === report.intercept ? number : signed;
  const rows = fits.map(({ label, colour, estimate, faint }, index) => {
    const span = spanOf(estimate);
    const margin = estimate.margin ?? 0;
    const range = `${number(span.lower, margin)} to ${number(span.upper, margin)}`;
    return el(
      "tr",
      { class: faint ? "faint" : "" },
      index === 0 && name,
      el(
        "th",
        { scope: "row", class: "fit" },
        label,
        estimate.reading && el("span", { class: "reading" }, estimate.reading),
      ),
      el("td", { class: "figure estimate" }, write(estimate.value, margin)),
      el("td", { class: "figure range faint" }, estimate.margin === null ? "–" : range),
      el("td", { class: "picture" }, bar(span, colour)),
    );
  });
  return el("tbody", {}, ...rows);
}

/**
 * @param {Term} term
 * @returns {FitRow[]}
 */
function fitsOf(term) {
  if (groupCount === 1) {
    return [{ label: "", colour: groupColour(0, 1), estimate: term.estimates[0] }];
  }
  const sizes = report.groups.map((group) => group.size);
  const grouped = term.differs
    ? largestGroups(sizes, GROUPS_LISTED).map((group) => ({
        label: groupLabel(group, groupCount),
        colour: groupColour(group, groupCount),
        estimate: term.estimates[group],
      }))
    : [{ label: "With subgroups", colour: "var(--ink)", estimate: term.estimates[0] }];
  return [
    ...grouped,
    {
      label: leastSquares ? "Ordinary regression" : "Without subgroups",
      colour: NEUTRAL,
      estimate: term.ordinary,
      faint: true,
    },
  ];
}

/**
 * @param {Estimate} estimate
 * @returns {Span}
 */
function spanOf({ value, margin }) {
  return margin === null
    ? { value, lower: null, upper: null }
    : { value, lower: value - margin, upper: value + margin };
}
