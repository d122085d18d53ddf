import { el } from "../shared/dom.js";
import { joinKnime } from "../shared/knime.js";
import { showPage, warningBox } from "../shared/layout.js";
import { aboutSection } from "./about.js";
import { candidateSection } from "./candidates.js";
import { groupCards, selectionStatus } from "./cards.js";
import { chanceSection } from "./chances.js";
import { coefficientSection } from "./coefficients.js";
import { effectsDiffer, groupCount, report, yesOrNo } from "./data.js";
import { densitySection } from "./density.js";
import { statementList } from "./finding.js";
import { scatterSection } from "./scatter.js";
import { RowSelection } from "./selection.js";
import { shareSelection } from "./sharing.js";
import { survivalSection } from "./survival.js";
import { trajectorySection } from "./trajectories.js";
import { whoSection } from "./who.js";

const rowSelection = new RowSelection();
/** @type {HTMLElement[]} */
const figures = [];
if (report.survival) {
  figures.push(survivalSection(report.survival));
} else if (!yesOrNo) {
  figures.push(densitySection(rowSelection));
} else if (report.trajectories) {
  figures.push(chanceSection(report.trajectories));
}
if (report.covariates.length > 0) {
  figures.push(scatterSection(rowSelection));
}
// Where effects differ, or one group follows a curve, the lines are the finding.
if (effectsDiffer || (groupCount === 1 && report.form?.bent)) {
  figures.reverse();
}
// Hidden groups are first seen and then described. Without any, who is who is the finding.
const whoIsWho = report.who && whoSection(report.who);

showPage(
  {
    topic: "Subgroup report",
    response: report.response,
    headline: report.headline,
    lead: report.statements[0].text,
  },
  statementList(),
  warningBox(report.warnings),
  groupCount > 1 && groupCards(rowSelection),
  groupCount === 1 && whoIsWho,
  selectionStatus(rowSelection),
  report.trajectories && !yesOrNo && trajectorySection(report.trajectories),
  el("div", { class: "figures" }, ...figures),
  groupCount > 1 && whoIsWho,
  coefficientSection(),
  report.candidates && candidateSection(report.candidates),
  aboutSection(),
);

addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !rowSelection.isEmpty()) {
    rowSelection.select("REPLACE", []);
    event.preventDefault();
  }
});
joinKnime((config) => shareSelection(rowSelection, config));
