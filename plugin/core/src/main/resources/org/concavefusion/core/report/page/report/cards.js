import { shareBar } from "../shared/bars.js";
import { el, fill, inKnime } from "../shared/dom.js";
import { count, level, number, percent, signed } from "../shared/format.js";
import { groupColour, groupLabel, largestGroups } from "../shared/groups.js";
import { foldAfter, linkButton } from "../shared/layout.js";
import {
  byWeight,
  effectsDiffer,
  groupCount,
  onLogScale,
  points,
  report,
  rowCount,
  tableRows,
} from "./data.js";
import { groupToken } from "./selection.js";

/** @import { RowSelection } from "./selection.js" */

const CARDS_SHOWN = 8;
const EFFECTS_ON_A_CARD = 2;

/**
 * A card for each group, which is also the legend of the figures and selects the group.
 * @param {RowSelection} selection
 * @returns {HTMLElement}
 */
export function groupCards(selection) {
  const sizes = report.groups.map((group) => group.size);
  const order = new Set([...largestGroups(sizes, CARDS_SHOWN), ...d3.range(groupCount)]);
  const cards = [...order].map((group) => groupCard(group, selection));
  return el(
    "section",
    { id: "groups", "aria-label": "The subgroups" },
    el("div", { class: "cards" }, ...cards),
    foldAfter(cards, CARDS_SHOWN, "groups"),
  );
}

/**
 * @param {number} index
 * @param {RowSelection} selection
 * @returns {HTMLElement}
 */
function groupCard(index, selection) {
  const { size, confident, subjects, share = size / rowCount } = report.groups[index];
  const members = subjects === undefined ? count(size, "row") : count(subjects, "subject");
  const colour = groupColour(index, groupCount);
  const card = el(
    "button",
    { type: "button", class: "card", style: `--colour: ${colour}`, "aria-pressed": "false" },
    el(
      "span",
      { class: "card-head" },
      groupLabel(index, groupCount),
      el("span", {}, `${members} · ${percent(share)}${byWeight ? " by weight" : ""}`),
    ),
    shareBar(share, colour),
    ...cardFigures(index).map(([name, value]) =>
      el("span", { class: "card-line" }, el("span", {}, name), el("b", {}, value)),
    ),
    report.fit.method === "REFINED" &&
      el(
        "span",
        { class: "card-line" },
        el("span", {}, `Rows at least ${level(report.confidentFrom)} sure to belong here`),
        el("b", {}, percent(confident / size)),
      ),
  );
  card.addEventListener("click", (event) => selection.toggle(groupToken(index), event));
  selection.onChange(() => card.setAttribute("aria-pressed", String(selection.hasGroup(index))));
  return card;
}

/**
 * @param {number} index
 * @returns {[string, string][]} what sets the group apart
 */
function cardFigures(index) {
  const { centre, spread } = report.groups[index];
  const figure = report.outcome?.figure ?? `Typical ${report.response}`;
  const name = `${figure}${report.terms.length > 0 ? ", adjusted" : ""}`;
  /** @type {[string, string][]} */
  const figures = [];
  if (report.outcome) {
    figures.push([name, report.outcome.kind === "YES_NO" ? percent(centre) : number(centre)]);
  } else if (!effectsDiffer || report.form) {
    figures.push([name, number(centre, onLogScale ? 0 : report.fit.sigma / 3)]);
  }
  for (const term of report.terms.filter(({ differs }) => differs).slice(0, EFFECTS_ON_A_CARD)) {
    const { reading, value } = term.estimates[index];
    const average = !reading && term.curved;
    figures.push([
      `${average ? "Average effect" : "Effect"} of ${term.name}`,
      reading ?? signed(value),
    ]);
  }
  if (spread) {
    figures.push([onLogScale || report.outcome ? "Rows scatter by" : "Standard deviation", spread]);
  }
  return figures;
}

/**
 * Says what is selected, or how to select.
 * @param {RowSelection} selection
 * @returns {HTMLElement}
 */
export function selectionStatus(selection) {
  const status = el("p", { id: "selection", class: "note live", role: "status" });
  const things = [groupCount > 1 && "a group", report.covariates.length > 0 && "points"];
  const effect = inKnime() ? "select those rows in other views too" : "highlight them";
  const hint = things.some(Boolean)
    ? `Pick ${things.filter(Boolean).join(" or ")} to ${effect}; Shift adds to the selection.`
    : "";
  const clear = linkButton("Clear", () => selection.select("REPLACE", []));

  /** @returns {void} */
  function update() {
    const rows = d3.sum(report.groups, ({ size }, group) => (selection.hasGroup(group) ? size : 0));
    const single = points.filter(
      (point) => selection.hasPoint(point) && !selection.hasGroup(point.group),
    ).length;
    if (selection.isEmpty()) {
      fill(status, hint);
    } else if (single > 0 && points.length < rowCount) {
      const groups = rows > 0 ? `${count(rows, "row")} in whole groups and ` : "";
      const among = points.length < tableRows ? " of the sample that is drawn" : "";
      fill(status, `Selected: ${groups}${count(single, "point")}${among}. `, clear);
    } else {
      fill(status, `Selected: ${count(rows + single, "row")}. `, clear);
    }
  }
  selection.onChange(update);
  update();
  return status;
}
