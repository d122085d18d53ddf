import { effectsDiffer, onLogScale, points, report, rowCount } from "./data.js";

/**
 * @typedef {{ from: number, to: number, group: number, below: number, rows: number }} Bar
 * @typedef {{ bars: Bar[], from: number, to: number, width: number, outside: number }} Histogram
 */

/** The share of the rows at either end that may be left out, where a long thin tail is. */
const TAIL = 0.0005;

/**
 * @param {number} value on the model's scale, as those of a histogram are
 * @returns {number} the same in the response's own units
 */
export function inOwnUnits(value) {
  return onLogScale ? Math.exp(value) : value;
}

/**
 * Merges the fine bins into bars, stacked by group.
 * @param {number} mostBars
 * @returns {Histogram}
 */
export function histogram(mostBars) {
  const { bins } = report;
  const cells = bins.counts.flatMap((packed, group) =>
    d3.range(0, packed.length, 2).map((at) => ({ group, bin: packed[at], rows: packed[at + 1] })),
  );
  const [first, last] = binRange(cells);
  const span = last - first + 1;
  // The usual cube-root rule, with more bars where narrow groups lie far apart.
  const sigma = report.form ? d3.min(report.groups, (group) => group.scale) : report.fit.sigma;
  const resolved = effectsDiffer || report.outcome ? 0 : (2.5 * span * bins.width) / (sigma ?? 0);
  const wanted = Math.max((effectsDiffer ? 4.5 : 3) * Math.cbrt(rowCount), resolved);
  const merged = Math.max(1, Math.round(span / Math.min(mostBars, Math.max(8, wanted || 0))));
  const width = merged * bins.width;
  const from = bins.from + first * bins.width;
  const inside = cells.filter(({ bin }) => bin >= first && bin <= last);
  /** @type {Bar[]} */
  const bars = [];
  for (const [index, column] of d3.group(inside, ({ bin }) => Math.floor((bin - first) / merged))) {
    let below = 0;
    for (const [group, parts] of d3.group(column, (cell) => cell.group)) {
      const rows = d3.sum(parts, (cell) => cell.rows);
      bars.push({ from: from + index * width, to: from + (index + 1) * width, group, below, rows });
      below += rows;
    }
  }
  const outside = Math.round(rowCount - (bins.heaped ?? 0) - d3.sum(inside, (cell) => cell.rows));
  return { bars, from, to: from + Math.ceil(span / merged) * width, width, outside };
}

/**
 * The first and last fine bin to show. Each group keeps all but its own far tails.
 * @param {{ group: number, bin: number, rows: number }[]} cells by group, then by bin
 * @returns {[number, number]}
 */
function binRange(cells) {
  const kept = d3
    .groups(cells, (cell) => cell.group)
    .flatMap(([, own]) => {
      const total = d3.sum(own, (cell) => cell.rows);
      const running = d3.cumsum(own, (cell) => cell.rows);
      return own.filter(
        (cell, at) => running[at] > TAIL * total && running[at] - cell.rows < (1 - TAIL) * total,
      );
    });
  const [first = 0, last = 0] = d3.extent(kept, (cell) => cell.bin);
  return [first, last];
}

/**
 * The density of the adjusted response that the model gives a group, in rows per unit. Where the
 * group has slopes of its own, it is averaged over the group's points.
 * @param {number} group
 * @returns {(value: number) => number}
 */
export function fittedDensity(group) {
  const { scale, centre } = report.groups[group];
  const size = report.groups[group].weighted ?? report.groups[group].size;
  if (report.densities) {
    const { from, step, values } = report.densities[group];
    return (value) => {
      const [place, before] = [(value - from) / step, Math.floor((value - from) / step)];
      const between = d3.interpolateNumber(values[before] ?? 0, values[before + 1] ?? 0);
      return size * between(place - before) || 0;
    };
  }
  const own = report.terms.some((term) => term.differs)
    ? points.filter((point) => point.group === group && !point.wild)
    : [];
  const centres = own.length > 0 ? own.map((point) => point.adjusted - point.residual) : [centre];
  return (value) =>
    (size / scale) * (d3.mean(centres, (mean) => errorDensity((value - mean) / scale)) ?? 0);
}

/**
 * Standard normal, or Student's t with four degrees of freedom.
 * @param {number} z
 * @returns {number}
 */
function errorDensity(z) {
  return report.fit.errors === "NORMAL"
    ? Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI)
    : 0.375 * (1 + 0.25 * z * z) ** -2.5;
}
