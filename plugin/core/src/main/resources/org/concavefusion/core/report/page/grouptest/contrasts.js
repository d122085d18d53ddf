import { intervalBars } from "../shared/bars.js";
import { el } from "../shared/dom.js";
import { level, number, pValue, signed, whole } from "../shared/format.js";
import { foldAfter, note, section } from "../shared/layout.js";
import { test } from "./data.js";

/**
 * @import { Span } from "../shared/bars.js"
 * @import { Contrast } from "./data.js"
 */

const CONTRASTS_SHOWN = 8;

/** @returns {HTMLElement} A table of comparisons for each coefficient. */
export function contrastSection() {
  const byTerm = d3.groups(test.contrasts, (contrast) => contrast.term);
  const element = section(
    "contrasts",
    "How far apart are they? ",
    note(test.caveat),
    ...byTerm.map(([term, contrasts]) => contrastTable(term, contrasts)),
    note(
      "P-values are adjusted by Holm's method among comparisons of the same kind; intervals are not.",
      test.contrasts.length < test.contrastCount &&
        ` The contrasts table has all ${whole(test.contrastCount)} comparisons.`,
    ),
  );
  element.children[0].append(el("span", { class: "badge" }, test.assumption));
  return element;
}

/**
 * @param {string} term
 * @param {Contrast[]} contrasts
 * @returns {HTMLElement}
 */
function contrastTable(term, contrasts) {
  if (contrasts.every(({ estimate, lower, upper }) => estimate === 0 && lower === upper)) {
    return el(
      "div",
      { class: "contrast" },
      el("h3", {}, term),
      note("The model gives every subgroup the same value."),
    );
  }
  /** @type {(contrast: Contrast) => Span} */
  const spanOf = ({ estimate, lower, upper }) => ({ value: estimate, lower, upper });
  const bar = intervalBars(contrasts.map(spanOf), 0);
  // Pairs can run into hundreds, so the few comparisons of the other kinds go first.
  const ofKind = d3.rollup(
    contrasts,
    (same) => same.length,
    (contrast) => contrast.kind,
  );
  const ordered = d3.sort(contrasts, (contrast) =>
    Number((ofKind.get(contrast.kind) ?? 0) > CONTRASTS_SHOWN),
  );
  const rows = ordered.map((contrast) => {
    const { kind, name, estimate, lower, upper } = contrast;
    const width = lower === null || upper === null ? 0 : upper - lower;
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, name, kind !== name && el("small", { class: "faint" }, kind)),
      el("td", { class: "figure estimate" }, estimate !== null && signed(estimate, width)),
      el(
        "td",
        { class: "figure range faint" },
        lower !== null && `${number(lower, width)} to ${number(upper, width)}`,
      ),
      el("td", { class: "picture" }, estimate !== null && bar(spanOf(contrast), "var(--ink)")),
      el("td", { class: "figure p" }, pValue(contrast.adjustedPValue)),
    );
  });
  const estimated = contrasts.some((contrast) => contrast.estimate !== null);
  const head = el(
    "tr",
    {},
    el("th", { scope: "col" }, el("h3", {}, term)),
    el("th", { scope: "col", class: "figure estimate" }, estimated && "Difference"),
    el(
      "th",
      { scope: "col", class: "figure range" },
      estimated && `${level(test.confidence)} interval`,
    ),
    el("td", { class: "picture" }),
    el("th", { scope: "col", class: "figure p" }, "p-value"),
  );
  return el(
    "div",
    { class: "contrast" },
    el("table", {}, el("thead", {}, head), el("tbody", {}, ...rows)),
    foldAfter(rows, CONTRASTS_SHOWN, "comparisons"),
  );
}
