import { pageData } from "../shared/dom.js";

/**
 * @typedef {object} Overall
 * @property {number} pValue
 * @property {boolean} significant
 * @property {number} significance
 * @property {number} statistic
 * @property {number} resamples
 * @property {number} asClear the resamples whose statistic is at least as large
 * @property {number} rowsSearched
 * @property {number[]} simulated the statistics of the first resamples
 *
 * @typedef {object} Contrast
 * @property {string} kind
 * @property {string} name
 * @property {string} term
 * @property {number | null} estimate none for a joint comparison
 * @property {number | null} lower
 * @property {number | null} upper
 * @property {number | null} adjustedPValue
 *
 * @typedef {object} ProfileLine A mean, or a category's share.
 * @property {string} category
 * @property {number} overall
 * @property {(number | null)[]} byGroup
 * @property {(number | null)[]} deviations
 *
 * @typedef {object} Profile
 * @property {string} column
 * @property {boolean} inModel
 * @property {boolean} numeric
 * @property {number} effectSize
 * @property {number} adjustedPValue
 * @property {number} lineCount
 * @property {ProfileLine[]} lines the most telling of them
 *
 * @typedef {object} GroupTest
 * @property {string} response
 * @property {string[]} verdict a headline, then sentences
 * @property {string[]} warnings
 * @property {string[]} [notes] on the profiles; stored data may lack them
 * @property {number} confidence
 * @property {string} seed
 * @property {number} rows
 * @property {number[]} sizes
 * @property {Overall} overall
 * @property {string} assumption the contrasts' label
 * @property {string} caveat the same at length
 * @property {number} contrastCount
 * @property {Contrast[]} contrasts the first of each kind
 * @property {number} profileCount
 * @property {Profile[]} profiles the most telling
 */

export const test = /** @type {GroupTest} */ (pageData());
