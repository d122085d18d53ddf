import { shareBar } from "../shared/bars.js";
import { el, fill, inKnime } from "../shared/dom.js";
import { count, number, percent, whole } from "../shared/format.js";
import { groupColour } from "../shared/groups.js";
import { linkButton, note } from "../shared/layout.js";
import { MARK, model, valueName, unitNoun } from "./data.js";

/**
 * @import { PathPoint } from "./data.js"
 * @import { PathView } from "./view.js"
 */

/**
 * The slider along lambda, and the groups at the point in view.
 * @param {PathView} view
 * @param {() => void} backToChosen
 * @returns {HTMLElement}
 */
export function pointReadout(view, backToChosen) {
  const slider = el("input", {
    id: "lambda",
    class: "live",
    type: "range",
    min: "0",
    "aria-label": "Lambda",
  });
  const heading = el("h2", { role: "status" });
  const back = linkButton(`Back to the ${MARK} point`, backToChosen);
  const details = el("div", { class: "details" });
  slider.addEventListener("input", () => view.pin(slider.valueAsNumber));

  /** @returns {void} */
  function update() {
    const { point } = view;
    const summary = `${count(point.groups, "group")} at lambda ${number(point.lambda)}`;
    slider.max = String(view.path.points.length - 1);
    slider.hidden = view.path.points.length === 1;
    slider.valueAsNumber = view.pointIndex;
    slider.setAttribute("aria-valuetext", summary);
    fill(
      heading,
      summary,
      " ",
      point === view.chosen && el("span", { class: "badge alert" }, MARK),
    );
    back.disabled = point === view.chosen;
    fill(details, note(outcome(point)), sizeTable(view), inKnime() && pickingHint(view));
  }
  view.on("move", update);
  update();
  return el(
    "section",
    { id: "point" },
    slider,
    el("div", { class: "heading" }, heading, back),
    details,
  );
}

/**
 * @param {PathPoint} point
 * @returns {string}
 */
function outcome({ leadsTo, rejection, criterion, converged, iterations }) {
  const solver = converged
    ? `The fusion converged in ${count(iterations, "iteration")}.`
    : `The fusion had not converged after ${count(iterations, "iteration")}, so these groups may be unfinished.`;
  const aside = rejection ? ` That model is set aside: ${rejection}.` : "";
  if (model.method === "PAPER") {
    return criterion === null
      ? solver
      : `Modified BIC ${number(criterion, 0.001)}.${aside} ${solver}`;
  }
  if (model.origin) {
    const best = `the best model with ${leadsTo === 1 ? "one group" : count(leadsTo ?? 0, "subgroup")}`;
    const stands =
      leadsTo === undefined
        ? "No model stands for this point."
        : `It stands for ${best}, whose criterion is ${number(criterion, 0.1)}.`;
    return `${stands}${aside} ${solver}`;
  }
  const refined =
    leadsTo === undefined
      ? "No model was refined from this point."
      : `Refined, it gives ${leadsTo === 1 ? "one group" : count(leadsTo, "subgroup")}` +
        (criterion === null ? "." : `, with a BIC score of ${number(criterion, 0.1)}.`);
  return `${refined}${aside} ${solver}`;
}

/**
 * Looking at a point does not change the node's output, so this says what does.
 * @param {PathView} view
 * @returns {HTMLElement | undefined}
 */
function pickingHint({ path, point, chosen }) {
  const start = model.paths.length > 1 ? ` and the start "${path.start}"` : "";
  return point === chosen || point.leadsTo === undefined
    ? undefined
    : note(
        `To put out this model, enter lambda ${number(point.lambda)}${start} in the node's dialog.`,
      );
}

/**
 * @param {PathView} view
 * @returns {HTMLElement}
 */
function sizeTable({ path, point, coefficient }) {
  const values = point.sizes.map((_, group) => point.values[group][coefficient]);
  const gap = d3.min(d3.pairs(d3.sort(values)), ([one, next]) => next - one);
  /** @type {(label: string, size: number, colour: string) => HTMLElement} */
  const row = (label, size, colour) =>
    el(
      "tr",
      {},
      el("th", { scope: "row", class: "figure" }, label),
      el("td", { class: "figure" }, whole(size)),
      el("td", { class: "figure faint" }, percent(size / point.rows)),
      el("td", { class: "picture" }, shareBar(size / point.rows, colour)),
    );
  const rows = d3
    .sort(d3.range(values.length), (group) => -values[group])
    .map((group) => {
      const finals = path.finalGroups.filter((_, strand) => point.strands[strand] === group);
      const commonest = finals.length > 0 ? d3.mode(finals) : -1;
      const mostly = finals.filter((final) => final === commonest).length >= 0.8 * finals.length;
      const colour = groupColour(mostly ? commonest : -1, model.sizes.length);
      return row(number(values[group], gap), point.sizes[group], colour);
    });
  const others = point.groups - point.sizes.length;
  if (others > 0) {
    rows.push(
      row(count(others, "smaller group"), point.rows - d3.sum(point.sizes), groupColour(-1, 0)),
    );
  }
  const head = [
    model.origin ? valueName(path, coefficient) : model.coefficients[coefficient],
    `${unitNoun === "row" ? "Rows" : "Subjects"}${point.rows < model.rows ? (model.origin ? " on the path" : " of the sample") : ""}`,
    "Share",
  ].map((title) => el("th", { scope: "col", class: "figure" }, title));
  return el(
    "table",
    {},
    el("thead", {}, el("tr", {}, ...head, el("td"))),
    el("tbody", {}, ...rows),
  );
}
