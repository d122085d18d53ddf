import { el } from "../shared/dom.js";
import { count, number, penaltyName, whole } from "../shared/format.js";
import { groupLabel, largestGroups } from "../shared/groups.js";
import { joinKnime } from "../shared/knime.js";
import { note, picker, showPage, warningBox } from "../shared/layout.js";
import { criterionChart, groupCountChart, strandChart } from "./charts.js";
import { MARK, model, variesOn, unitNoun } from "./data.js";
import { pointReadout } from "./readout.js";
import { PathView } from "./view.js";

const LEGEND_GROUPS = 10;
const pathView = new PathView();
const answer =
  model.sizes.length === 1
    ? "one group"
    : count(model.sizes.length, model.tentative ? "possible subgroup" : "subgroup");

/** @returns {string} */
function pathLead() {
  const { lambda, groups } = model.paths[model.chosenPath].points[model.chosenPoint];
  const named =
    model.interceptDiffers && model.coefficients.length === 1 ? "an intercept" : "coefficients";
  const own = model.paths[model.chosenPath].unnamedEffect ? "an effect" : named;
  const refined = groups === model.sizes.length ? "" : `, refined into ${answer}`;
  const single =
    model.paths[model.chosenPath].points.length === 1
      ? " Only this lambda was solved; leave lambda unset in the fit to see a whole path."
      : "";
  const chosen = `The chosen point, at lambda ${number(lambda)}, has ${count(groups, "group")}${refined}.`;
  return (
    `Every ${unitNoun} starts with ${own} of its own. As lambda grows, similar ${unitNoun}s are pulled together ` +
    `until they fuse. ${model.origin ?? chosen}${single}`
  );
}

/** @returns {HTMLElement} */
function pathLegend() {
  const { sizes } = model;
  const listed = largestGroups(sizes, LEGEND_GROUPS);
  return el(
    "div",
    { class: "legend" },
    el("span", { class: "faint" }, "Final subgroup:"),
    ...listed.map((group) =>
      el(
        "span",
        { class: "entry" },
        groupLabel(group, sizes.length),
        el("span", { class: "faint" }, count(sizes[group], unitNoun)),
      ),
    ),
    listed.length < sizes.length &&
      el("span", {}, `and ${whole(sizes.length - listed.length)} smaller`),
  );
}

/** @returns {HTMLElement} */
function pathRemark() {
  const remark = note();
  /** @returns {void} */
  function update() {
    const { binned, names, finalGroups, points, logScale, unnamedEffect } = pathView.path;
    const { scale = "log scale" } = pathView.path;
    const { rows } = points[0];
    remark.textContent = [
      finalGroups.length < rows
        ? `Lines follow ${whole(finalGroups.length)} of the ${count(rows, unitNoun)}, and thicken where ${unitNoun}s run together.`
        : `Each line is a ${unitNoun}, and thickens where ${unitNoun}s run together.`,
      rows < model.rows
        ? `The path was traced on ${model.origin ? "" : "a sample of "}${whole(rows)} of the ${count(model.rows, unitNoun)}.`
        : "",
      logScale ? `Lambda and the values are on the ${scale} of ${model.response}.` : "",
      unnamedEffect
        ? `From this start the ${unitNoun}s differ in an effect: the higher a line, the further that ${unitNoun}'s effect lies to one side.${names ? "" : " Rows that say too little of it are left out."}`
        : "",
      model.origin && !variesOn(pathView.path, pathView.coefficient)
        ? `On this path all ${unitNoun}s share this coefficient.`
        : "",
      binned && !names ? "Rows with nearly the same residual were fused in bins." : "",
      binned && names ? "Subjects with nearly the same estimate were fused in bins." : "",
      names ? "Point at a line to see whose it is." : "",
      `The penalty is ${penaltyName(model.penalty)}.`,
      pathView.chosen ? "" : `The ${MARK} point lies on the path from another start.`,
      points.some((point) => !point.converged)
        ? "Hollow dots in the number of groups mark a lambda that did not converge."
        : "",
      points.some((point) => point.rejection)
        ? `Hollow dots in the ${model.origin ? "criterion" : "score"} mark a model that is set aside, however well it scores.`
        : "",
    ].join(" ");
  }
  pathView.on("redraw", update);
  update();
  return remark;
}

const starts = model.paths.map(({ start }, index) =>
  index === model.chosenPath ? `${start} (${MARK})` : start,
);
const startPicker = picker(
  { id: "start", label: "Start", options: starts, selected: model.chosenPath },
  showPath,
);
const coefficientPicker = picker(
  {
    id: "coefficient",
    label: "Coefficient",
    options: model.coefficients,
    selected: pathView.coefficient,
  },
  (index) => pathView.show(pathView.pathIndex, index),
);

/**
 * @param {number} index
 * @returns {void}
 */
function showPath(index) {
  const coefficient = pathView.telling(index, pathView.coefficient);
  d3.select(coefficientPicker).select("select").property("selectedIndex", coefficient);
  pathView.show(index, coefficient);
}

/** @returns {void} */
function showChosen() {
  d3.select(startPicker).select("select").property("selectedIndex", model.chosenPath);
  showPath(model.chosenPath);
  pathView.pin(model.chosenPoint);
}

showPage(
  {
    topic: "Solution path",
    response: model.response,
    headline: model.origin
      ? `How the search came to ${answer}`
      : `How the ${unitNoun}s fuse into ${answer}`,
    lead: pathLead(),
  },
  warningBox(model.warnings),
  el(
    "div",
    { class: "controls" },
    starts.length > 1 && startPicker,
    model.coefficients.length > 1 && coefficientPicker,
    pathLegend(),
  ),
  el(
    "div",
    { class: "path" },
    strandChart(pathView),
    el("div", { class: "beside" }, groupCountChart(pathView), criterionChart(pathView)),
    pointReadout(pathView, showChosen),
  ),
  pathRemark(),
);
joinKnime();
