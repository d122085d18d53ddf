/** A value this many times the bulk's width away from it would squeeze the bulk into a corner. */
const FAR = 3;

/**
 * The range of the values, without a few that lie very far from the rest, and with a little room.
 * @param {number[]} values
 * @param {number[]} [kept] values that the range covers in any case
 * @returns {[number, number]}
 */
export function bulkExtent(values, kept = []) {
  const sorted = d3.sort(values.filter(Number.isFinite));
  const trimmed = sorted.length < 10 ? 0 : Math.ceil(sorted.length / 50);
  const [from = 0, to = 0] = d3.extent([
    sorted[trimmed],
    sorted[sorted.length - 1 - trimmed],
    ...kept,
  ]);
  const reach = to > from ? FAR * (to - from) : Infinity;
  const near = sorted.filter((value) => value >= from - reach && value <= to + reach);
  return paddedExtent([...near, ...kept]);
}

/**
 * The same for a log axis.
 * @param {number[]} values
 * @param {number[]} [kept]
 * @returns {[number, number]}
 */
export function logExtent(values, kept = []) {
  const [low, high] = bulkExtent(values.map(Math.log), kept.map(Math.log).filter(Number.isFinite));
  return [Math.exp(low), Math.exp(high)];
}

/**
 * @param {number[]} values
 * @returns {[number, number]}
 */
export function paddedExtent(values) {
  const [low = 0, high = 0] = d3.extent(values);
  const room = (high - low) / 25;
  return [low - room, high + room];
}
