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
 * @property {number[]} finalGroups each strand's subgroup in the answer
 * @property {PathPoint[]} points by rising lambda
 *
 * @typedef {object} Paths
 * @property {string} response
 * @property {"REFINED" | "PAPER"} method
 * @property {string} penalty
 * @property {number} rows
 * @property {string[]} warnings
 * @property {string[]} coefficients the names of those that differ between subgroups
 * @property {boolean} interceptDiffers
 * @property {number[]} sizes of the answer's subgroups
 * @property {number} chosenPath
 * @property {number} chosenPoint
 * @property {Path[]} paths
 */

export const model = /** @type {Paths} */ (pageData());
