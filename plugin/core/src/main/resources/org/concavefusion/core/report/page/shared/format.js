/** Outside this range of sizes, numbers are written with an exponent. */
const PLAIN = { from: 1e-5, to: 1e12 };

/** Below this size a number keeps all its digits before the point. */
const UNROUNDED = 1e7;

/**
 * Three significant digits, or as many more as it takes to show a difference of the given size.
 * @param {number | null} value
 * @param {number} [difference]
 * @returns {string}
 */
export function number(value, difference = 0) {
  if (value === null || !Number.isFinite(value)) {
    return "–";
  }
  const size = Math.abs(value);
  if (size === 0) {
    return "0";
  }
  const magnitude = Math.floor(Math.log10(size));
  const needed = difference > 0 ? 1 + magnitude - Math.floor(Math.log10(difference) + 1e-9) : 0;
  const digits = Math.min(15, Math.max(3, needed));
  return size < PLAIN.from || (size >= PLAIN.to && digits < magnitude - 1)
    ? d3
        .format(`.${digits - 1}e`)(value)
        .replace("e+", "e")
    : d3.format(`,.${size < UNROUNDED ? Math.max(digits, magnitude + 1) : digits}r`)(value);
}

/**
 * A round number, such as a tick's, without zeros at the end of its decimals.
 * @param {number} value
 * @param {number} [difference]
 * @returns {string}
 */
export function roundNumber(value, difference) {
  return number(value, difference).replace(/(\.\d*[1-9])0+(?=e|$)|\.0+(?=e|$)/, "$1");
}

/**
 * @param {number | null} value
 * @param {number} [difference]
 * @returns {string}
 */
export function signed(value, difference) {
  return (value !== null && value > 0 ? "+" : "") + number(value, difference);
}

/**
 * @param {number} value
 * @returns {string}
 */
export function whole(value) {
  return d3.format(",d")(value);
}

/**
 * @param {number} value
 * @param {string} noun
 * @returns {string}
 */
export function count(value, noun) {
  return `${whole(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/**
 * Whole percent, never rounded to none or all. Ties go to even, so that two shares add up.
 * @param {number | null} share
 * @returns {string}
 */
export function percent(share) {
  if (share === null || !Number.isFinite(share)) {
    return "–";
  }
  const exact = Math.round(1e9 * share) / 1e7;
  const rounded = exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
  if (rounded === 0 && share > 0) {
    return "<1%";
  }
  return rounded === 100 && share < 1 ? ">99%" : `${whole(rounded)}%`;
}

/**
 * A confidence or significance level, which may need decimals.
 * @param {number} share
 * @returns {string}
 */
export function level(share) {
  return d3.format(".6~p")(share);
}

/**
 * @param {number | null} value
 * @returns {string}
 */
export function pValue(value) {
  if (value === null) {
    return "–";
  }
  return value < 0.001 ? "< 0.001" : value.toFixed(3);
}

/**
 * @param {string} penalty the name of its constant
 * @returns {string}
 */
export function penaltyName(penalty) {
  return penalty.replace("TRUNCATED_", "truncated ");
}
