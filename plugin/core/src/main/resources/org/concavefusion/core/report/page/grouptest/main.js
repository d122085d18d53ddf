import { el } from "../shared/dom.js";
import { joinKnime } from "../shared/knime.js";
import { showPage, warningBox } from "../shared/layout.js";
import { contrastSection } from "./contrasts.js";
import { test } from "./data.js";
import { overallSection } from "./overall.js";
import { profileSection } from "./profiles.js";

const [verdict, ...support] = test.verdict;
const split = test.sizes.length > 1;

showPage(
  {
    topic: "Group test",
    response: test.response,
    headline: verdict.replace(/\.$/, ""),
    lead: support.join(" "),
  },
  warningBox(test.warnings),
  overallSection(),
  split &&
    !test.overall.significant &&
    el(
      "p",
      { class: "warnings unconfirmed" },
      "The test did not confirm the model's subgroups, so what follows may describe a split that chance made.",
    ),
  split && profileSection(),
  test.contrasts.length > 0 && contrastSection(),
);
joinKnime();
