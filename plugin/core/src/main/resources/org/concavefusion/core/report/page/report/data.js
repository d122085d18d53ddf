import { pageData } from "../shared/dom.js";

/**
 * @typedef {object} Estimate On a curve or a log scale, the average effect over the rows.
 * @property {number} value
 * @property {number | null} margin half the interval
 * @property {string} [reading] the effect as it holds for every row, such as "+3% per unit"
 *
 * @typedef {object} Term
 * @property {string} name
 * @property {number} mean
 * @property {boolean} differs
 * @property {boolean} [curved]
 * @property {boolean} [varies] whether its effect follows known columns, and so is an average
 * @property {string} [against] the category that it is compared with
 * @property {"NONE" | "SIZE" | "SIGN"} change against ordinary regression
 * @property {Estimate} ordinary
 * @property {Estimate[]} estimates one for each group if it differs, else one
 *
 * @typedef {object} DateScale A term's value is the units that have passed since the origin.
 * @property {"DAY" | "MONTH" | "HOUR"} unit
 * @property {string} origin an ISO date
 *
 * @typedef {object} Covariate
 * @property {string} name
 * @property {string[]} levels empty for a number
 * @property {DateScale} [dates] for a date or time
 * @property {{ term: number, level: number }[]} terms with the category that each indicates
 * @property {boolean} [log] whether it is best drawn on a log axis
 * @property {{ places: number[], groups: number[][] }} [curves] each group's expected response at
 *   some of its values, where the model is bent
 *
 * @typedef {object} Group
 * @property {number} size
 * @property {number} [weighted] its rows by their sampling weights, which average 1
 * @property {number} [subjects] where rows are kept together
 * @property {number} [share] where that is not its share of the rows
 * @property {number} confident its rows whose probability is at least `confidentFrom`
 * @property {number} centre its fitted response with every term at its mean
 * @property {number} scale of its errors, on the model's scale
 * @property {string} [spread] in words, where it has its own
 *
 * @typedef {object} Bins Every row's adjusted response, counted in fine bins on the model's scale.
 * @property {number} from
 * @property {number} width
 * @property {number} [heaped] the rows at a limit, or an amount's zeros, which are in no bin
 * @property {number} outside the rows beyond the bins
 * @property {number[][]} counts for each group: a bin, its count, the next bin, its count...
 *
 * @typedef {object} Trajectories Responses along one term, with the others at their means.
 * @property {string} term
 * @property {number} subjectCount drawn or not
 * @property {[number, number][][]} groups each one's line
 * @property {{ name: string, group: number, mean: number, rows: [number, number][] }[]} subjects
 *   each with its mean response as recorded
 *
 * @typedef {object} Fit
 * @property {string} version
 * @property {"REFINED" | "PAPER"} method
 * @property {string} penalty
 * @property {string} seed
 * @property {number} confidence
 * @property {number} lambda
 * @property {"NORMAL" | "HEAVY_TAILED"} errors
 * @property {number} rows
 * @property {number} rowsUsed
 * @property {number} rowsFitted
 * @property {number} wildRows
 * @property {number} sigma
 * @property {number} ordinarySigma
 * @property {number | null} rSquared
 * @property {number | null} ordinaryRSquared
 * @property {number | null} daviesBouldin
 *
 * @typedef {object} Form Absent, as are densities and candidates, under the paper's method and 1.0.
 * @property {boolean} logScale
 * @property {boolean} bent whether the groups are more than straight lines
 * @property {boolean} limited whether the response has a floor or a ceiling
 * @property {string} errors their distribution, in words
 * @property {"CLEAR" | "TENTATIVE" | "NONE"} evidence
 * @property {string} origin of the subgroups, in words
 * @property {number} rowsCompared on which the candidates' figures rest
 *
 * @typedef {object} Outcome Present unless the response is a measurement. Such a response is drawn
 *   as it is, for one trial or unit of exposure, and a group's `centre` is its `figure`.
 * @property {"COUNT" | "YES_NO" | "AMOUNT" | "TIME"} kind
 * @property {string} figure such as "Median days"
 * @property {string} axis
 * @property {string} target what a coefficient adds to
 * @property {string[]} levels what stands for no and yes, where each row is just one of them
 *
 * @typedef {object} Candidate The best model with some number of groups.
 * @property {number} groups
 * @property {boolean} rejected whether it cannot be the answer, whatever its criterion
 * @property {Record<string, number | string | undefined>} cells its row of the candidates' table
 *
 * @typedef {{ from: number, step: number, values: number[] }} Density At even places on the
 *   model's scale.
 *
 * @typedef {"SUMMARY" | "SIGN_CHANGE" | "EFFECTS" | "SLOPES" | "KNOWN_COLUMNS" | "FORM" | "CERTAINTY" | "RUNNER_UP"} Topic
 *
 * @typedef {object} Report
 * @property {string} response
 * @property {string} headline
 * @property {{ topic: Topic, text: string, flag: string }[]} statements the summary first
 * @property {string[]} warnings
 * @property {Fit} fit
 * @property {Form} [form]
 * @property {Outcome} [outcome]
 * @property {[number, number][][]} [survival] for each group, the share left after some times
 * @property {Candidate[]} [candidates] by rising number of groups
 * @property {Density[]} [densities] of each group's adjusted response
 * @property {Group[]} groups
 * @property {number} [tableRows] that belong to a group, each once whatever its frequency
 * @property {number} confidentFrom
 * @property {number} ordinaryCentre
 * @property {Term} intercept
 * @property {Term[]} terms
 * @property {number} covariateCount
 * @property {Covariate[]} covariates those that can be plotted, the most telling first
 * @property {Trajectories} [trajectories]
 * @property {import("./who.js").Who} [who]
 * @property {Bins} bins
 * @property {string[]} rowKeys of the points
 * @property {number[][]} points each packed in the order of `Point`, its probability in thousandths
 *
 * @typedef {object} Point
 * @property {string} key
 * @property {number} group
 * @property {boolean} wild
 * @property {number} probability of its group
 * @property {number} residual
 * @property {number} adjusted its response with the common covariates at their means
 * @property {number[]} covariates for a category, its index
 * @property {number[]} responses where the model is bent: for each covariate, its response with
 *   all others at their means
 */

export const report = /** @type {Report} */ (pageData());

/** @type {Point[]} */
export const points = report.points.map(
  ([group, wild, thousandths, residual, adjusted, ...rest], index) => ({
    key: report.rowKeys[index],
    group,
    wild: wild === 1,
    probability: thousandths / 1000,
    residual,
    adjusted,
    covariates: rest.slice(0, report.covariates.length),
    responses: rest.slice(report.covariates.length),
  }),
);

export const groupCount = report.groups.length;

export const onLogScale = report.form?.logScale ?? false;

/** The rows that belong to a group. */
export const rowCount = d3.sum(report.groups, (group) => group.size);

/** The table's rows behind them, which are fewer where they have frequencies. */
export const tableRows = report.tableRows ?? rowCount;

/** Whether each row is just a yes or a no. */
export const yesOrNo = (report.outcome?.levels.length ?? 0) > 0;

/** Whether the response is drawn as a share. */
export const inPercent = report.outcome?.kind === "YES_NO";

/** Whether the fit without subgroups is least squares, and not one of the response's own kind. */
export const leastSquares = !report.outcome && !report.form?.limited;

/** Whether the rows have sampling weights. */
export const byWeight = report.groups[0].weighted !== undefined;

/** Whether the groups have slopes of their own. */
export const effectsDiffer = groupCount > 1 && report.terms.some((term) => term.differs);
