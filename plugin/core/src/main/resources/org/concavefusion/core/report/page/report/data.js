import { pageData } from "../shared/dom.js";

/**
 * @typedef {{ value: number, margin: number | null }} Estimate The margin is half the interval.
 *
 * @typedef {object} Term
 * @property {string} name
 * @property {number} mean
 * @property {boolean} differs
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
 *
 * @typedef {object} Group
 * @property {number} size
 * @property {number} confident its rows whose probability is at least `confidentFrom`
 * @property {number} centre its fitted response with every term at its mean
 * @property {number} scale of its errors
 *
 * @typedef {object} Bins Every row's adjusted response, counted in fine bins.
 * @property {number} from
 * @property {number} width
 * @property {number} outside the rows beyond the bins
 * @property {number[][]} counts for each group: a bin, its count, the next bin, its count...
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
 * @typedef {"SUMMARY" | "SIGN_CHANGE" | "EFFECTS" | "SLOPES" | "CERTAINTY" | "RUNNER_UP"} Topic
 *
 * @typedef {object} Report
 * @property {string} response
 * @property {string} headline
 * @property {{ topic: Topic, text: string, flag: string }[]} statements the summary first
 * @property {string[]} warnings
 * @property {Fit} fit
 * @property {Group[]} groups
 * @property {number} confidentFrom
 * @property {number} ordinaryCentre
 * @property {Term} intercept
 * @property {Term[]} terms
 * @property {number} covariateCount
 * @property {Covariate[]} covariates those that can be plotted, the most telling first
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
 */

export const report = /** @type {Report} */ (pageData());

/** @type {Point[]} */
export const points = report.points.map(
  ([group, wild, thousandths, residual, adjusted, ...covariates], index) => ({
    key: report.rowKeys[index],
    group,
    wild: wild === 1,
    probability: thousandths / 1000,
    residual,
    adjusted,
    covariates,
  }),
);

export const groupCount = report.groups.length;

/** The rows that belong to a group. */
export const rowCount = d3.sum(report.groups, (group) => group.size);

/** Whether the groups have slopes of their own. */
export const effectsDiffer = groupCount > 1 && report.terms.some((term) => term.differs);
