import { number, penaltyName, percent, whole } from "../shared/format.js";
import { facts, section } from "../shared/layout.js";
import { groupCount, leastSquares, report } from "./data.js";

/** @returns {HTMLElement} How well the model fits, and how it was made. */
export function aboutSection() {
  const { fit, form } = report;
  /** @type {(grouped: string, ordinary: string) => string} */
  const beside = (grouped, ordinary) =>
    groupCount > 1 || (form?.bent && leastSquares)
      ? `${grouped} (${form?.bent && leastSquares ? "ordinary regression" : "without subgroups"} ${ordinary})`
      : grouped;
  /** @type {[string, string][]} */
  const pairs = [
    [
      "Variation explained (R²)",
      beside(percent(fit.rSquared && Math.max(0, fit.rSquared)), percent(fit.ordinaryRSquared)),
    ],
    ["Standard deviation of the errors", beside(number(fit.sigma), number(fit.ordinarySigma))],
  ];
  if (report.outcome) {
    // Both are measures of a measurement.
    pairs.length = 0;
  } else if (form?.limited) {
    // The lines are of values that go beyond the limits, so they need not be near the recorded ones.
    pairs.shift();
  }
  pairs.push(["Rows used", `${whole(fit.rowsUsed)} of ${whole(fit.rows)}`]);
  if (fit.rowsFitted < fit.rowsUsed - fit.wildRows) {
    pairs.push(["Rows behind the estimates", `a sample of ${whole(fit.rowsFitted)}`]);
  }
  if (fit.wildRows > 0) {
    pairs.push(["Outliers, left out of the estimates", whole(fit.wildRows)]);
  }
  if (fit.daviesBouldin !== null) {
    pairs.push(["Davies-Bouldin index", `${number(fit.daviesBouldin)} (lower is more distinct)`]);
  }
  if (form && groupCount > 1) {
    pairs.push(
      ["Evidence for subgroups", form.evidence === "CLEAR" ? "Clear" : "Tentative"],
      ["Where they came from", form.origin],
    );
  }
  const errors = fit.errors === "NORMAL" ? "Normal" : "Heavy-tailed (t, 4 degrees of freedom)";
  const lambda = form ? "" : ` at lambda ${number(fit.lambda)}`;
  const method = fit.method === "PAPER" ? "The paper's" : "Refined";
  pairs.push(
    [report.outcome ? "Distribution fitted" : "Error distribution fitted", form?.errors ?? errors],
    ["Method", `${method}; ${penaltyName(fit.penalty)}${lambda}`],
    ["Made by", `Concave Fusion ${fit.version}, seed ${fit.seed}`],
  );
  return section("about", "About this fit", facts(pairs));
}
