/**
 * @import { Tick } from "../shared/chart.js"
 * @import { DateScale } from "./data.js"
 */

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/**
 * A term's value as the date or time that it stands for.
 * @param {DateScale} scale
 * @param {number} value
 * @returns {string}
 */
export function dateLabel(scale, value) {
  const day = Number.isInteger(value) ? "%Y-%m-%d" : "%Y-%m-%d %H:%M";
  const pattern = { DAY: day, MONTH: "%Y-%m", HOUR: "%H:%M" }[scale.unit];
  return d3.utcFormat(pattern)(momentOf(scale, value));
}

/**
 * Ticks at round dates or times.
 * @param {DateScale} scale
 * @param {[number, number]} domain in the term's units
 * @param {number} about how many
 * @returns {Tick[]}
 */
export function dateTicks(scale, [low, high], about) {
  const monthly = scale.unit === "MONTH";
  const first = momentOf(scale, monthly ? Math.ceil(low) : low);
  const last = momentOf(scale, high);
  const moments =
    monthly && high - low < about
      ? d3.utcMonths(first, d3.utcDay.offset(last))
      : d3.utcTicks(first, last, about);
  const origin = new Date(scale.origin);
  const format = d3.utcFormat(tickPattern(scale, moments));
  return moments.map((moment) => ({
    value: monthly
      ? d3.utcMonth.count(origin, moment)
      : (moment.getTime() - origin.getTime()) / (scale.unit === "DAY" ? DAY_MS : HOUR_MS),
    label: format(moment),
  }));
}

/**
 * The shortest spelling that tells the ticks apart.
 * @param {DateScale} scale
 * @param {Date[]} moments
 * @returns {string}
 */
function tickPattern(scale, moments) {
  /** @param {{ floor: (moment: Date) => Date }} interval */
  const allStart = (interval) =>
    moments.every((moment) => interval.floor(moment).getTime() === moment.getTime());
  if (scale.unit === "HOUR") {
    return "%H:%M";
  }
  if (!allStart(d3.utcDay)) {
    return "%m-%d %H:%M";
  }
  if (!allStart(d3.utcMonth)) {
    return "%Y-%m-%d";
  }
  return allStart(d3.utcYear) ? "%Y" : "%Y-%m";
}

/**
 * @param {DateScale} scale
 * @param {number} value
 * @returns {Date}
 */
function momentOf({ unit, origin }, value) {
  const start = new Date(origin);
  return unit === "MONTH"
    ? d3.utcMonth.offset(start, value)
    : new Date(start.getTime() + Math.round(value * (unit === "DAY" ? DAY_MS : HOUR_MS)));
}
