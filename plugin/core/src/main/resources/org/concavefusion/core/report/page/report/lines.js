import { onLogScale, report } from "./data.js";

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
  if (covariate.curves) {
    const { places, groups } = covariate.curves;
    const [along, up] = [covariate.log, onLogScale].map((log) => (log ? Math.log : Number));
    const curve = d3.scaleLinear(places.map(along), groups[group].map(up));
    return (value) => (onLogScale ? Math.exp : Number)(curve(along(value)));
  }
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
