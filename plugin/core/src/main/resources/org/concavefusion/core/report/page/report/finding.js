import { el, inKnime } from "../shared/dom.js";
import { report } from "./data.js";

const TOPIC_LABELS = {
  SUMMARY: "Finding",
  SIGN_CHANGE: "Change of sign",
  EFFECTS: "Whose effect is what",
  SLOPES: "Slopes",
  KNOWN_COLUMNS: "Known columns",
  FORM: "Form of the model",
  CERTAINTY: "How sure",
  RUNNER_UP: "Runner-up",
};

/** @returns {HTMLElement} What the finding says after its summary. */
export function statementList() {
  const byTopic = d3.groups(report.statements.slice(1), (statement) => statement.topic);
  return el(
    "dl",
    { class: "statements" },
    ...byTopic.map(([topic, statements]) =>
      el(
        "div",
        { "data-topic": topic },
        el("dt", {}, TOPIC_LABELS[topic]),
        ...statements.map(({ text, flag }) =>
          flag && !inKnime()
            ? el("dd", {}, `${text.slice(0, -1)} (`, el("code", {}, flag), ").")
            : el("dd", {}, flag ? `${text.slice(0, -1)}, in the advanced settings.` : text),
        ),
      ),
    ),
  );
}
