import { report } from "./data.js";

/**
 * @import { Covariate, Term } from "./data.js"
 * @typedef {(value: number) => number} Line The fitted response along one covariate, with all
 *   others at their means. A category is given by its index.
 */

/**
 * @param {Covariate} covariate
 * @param {number} group
 * @returns {Line}
 */
export function groupLine(covariate, group) {
  return lineThrough(
    covariate,
    report.groups[group].centre,
    (term) => term.estimates[term.differs ? group : 0].value,
  );
}

/**
 * @param {Covariate} covariate
 * @returns {Line}
 */
export function ordinaryLine(covariate) {
  return lineThrough(covariate, report.ordinaryCentre, (term) => term.ordinary.value);
}

/**
 * @param {Covariate} covariate
 * @param {number} centre
 * @param {(term: Term) => number} slopeOf
 * @returns {Line}
 */
function lineThrough(covariate, centre, slopeOf) {
  return (value) =>
    centre +
    d3.sum(covariate.terms, ({ term, level }) => {
      const coded = covariate.levels.length === 0 ? value : Number(value === level);
      return slopeOf(report.terms[term]) * (coded - report.terms[term].mean);
    });
}
