import { pageData } from "../shared/dom.js";

/**
 * @typedef {object} PathPoint
 * @property {number} lambda
 * @property {number} groups
 * @property {number | null} criterion
 * @property {number} iterations
 * @property {boolean} converged
 * @property {number} [leadsTo] the number of subgroups of the solution that it leads to
 * @property {string} [rejection] why the method would not choose that solution
 * @property {number} rows in all its groups
 * @property {number[]} sizes of its largest groups
 * @property {number[][]} values the coefficients of those, and then of others that hold a strand
 * @property {number[]} strands each strand's index into the values
 *
 * @typedef {object} Path
 * @property {string} start
 * @property {boolean} binned
 * @property {boolean} [logScale] whether its values and lambda are on the log scale
 * @property {string} [scale] its name, where it is that of the odds
 * @property {boolean} [unnamedEffect] whether its intercept stands for the effect in its name
 * @property {number[]} finalGroups each strand's subgroup in the answer
 * @property {string[]} [names] each strand's subject. Sizes and rows then count subjects.
 * @property {PathPoint[]} points by rising lambda
 *
 * @typedef {object} Paths
 * @property {string} response
 * @property {"REFINED" | "PAPER"} method
 * @property {string} penalty
 * @property {number} rows
 * @property {string} [origin] what the chosen point has to do with the answer, if that is recorded
 * @property {boolean} [tentative]
 * @property {string[]} warnings
 * @property {string[]} coefficients the names of those that differ between subgroups
 * @property {boolean} interceptDiffers
 * @property {number[]} sizes of the answer's subgroups
 * @property {number} chosenPath
 * @property {number} chosenPoint
 * @property {Path[]} paths
 */

export const model = /** @type {Paths} */ (pageData());

/** What the fusion joins. */
export const unitNoun = model.paths[0].names ? "subject" : "row";

/** The word for the answer's point. The refined method chooses among models, not among points. */
export const MARK = model.origin ? "marked" : "chosen";

/**
 * What a path's values of a coefficient are.
 * @param {Path} path
 * @param {number} coefficient
 * @returns {string}
 */
export function valueName({ logScale, scale = "log scale", unnamedEffect }, coefficient) {
  const name = model.coefficients[coefficient];
  const level = unnamedEffect ? "Position along the effect" : name;
  const plain = model.interceptDiffers && coefficient === 0 ? level : `Effect of ${name}`;
  return logScale ? `${plain} (${scale})` : plain;
}

/**
 * Whether a path's rows differ in a coefficient.
 * @param {Path} path
 * @param {number} coefficient
 * @returns {boolean}
 */
export function variesOn({ points: [{ values }] }, coefficient) {
  return values.some((own) => own[coefficient] !== values[0][coefficient]);
}
