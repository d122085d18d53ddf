import { roundNumber } from "./format.js";

/** @import { Axis, Scale, Tick } from "./chart.js" */

/** In pixels: between labels side by side, and for each label that is turned upright. */
const LABEL_SPACE = 8;
const UPRIGHT_ROOM = 15;

/** An upright label is cut to so many pixels; with less room than this, labels are not cut level. */
const UPRIGHT_LENGTH = 120;
const LEVEL_ROOM = 90;

const pen = document.createElement("canvas").getContext("2d");

/**
 * @param {string} text
 * @param {number} [weight] of its font
 * @returns {number} the pixels that it takes in a chart
 */
export function textWidth(text, weight = 400) {
  if (!pen) {
    return 12 * text.length;
  }
  pen.font = `${weight} 12px ${getComputedStyle(document.body).fontFamily}`;
  return Math.ceil(pen.measureText(text).width);
}

/**
 * @param {Tick[]} ticks
 * @returns {number} the width of the longest label
 */
export function longestLabel(ticks) {
  return d3.max(ticks, (tick) => textWidth(tick.label)) ?? 0;
}

/**
 * The labels below a plot, of which none collide. Numbers are thinned out. Categories are all
 * named while they can be, since none follows from its neighbours: cut short, or else upright.
 * @param {Axis} axis
 * @param {Scale} x
 * @returns {{ ticks: Tick[], upright: boolean }}
 */
export function ticksBelow(axis, x) {
  const [, width] = x.range();
  const { categories } = axis;
  if (!categories) {
    const ticks = ticksOf(axis, x, Math.max(3, width / 80));
    return { ticks: spaced(ticks, x, longestLabel(ticks) + 2 * LABEL_SPACE), upright: false };
  }
  const room = width / categories.length - LABEL_SPACE;
  const upright = room < LEVEL_ROOM && categories.some((name) => textWidth(name) > room);
  const ticks = categories.map((name, value) => ({
    value,
    label: shortened(name, upright ? UPRIGHT_LENGTH : room),
  }));
  return { ticks: upright ? spaced(ticks, x, UPRIGHT_ROOM) : ticks, upright };
}

/**
 * Leaves out the middle, since names that start alike tend to differ at their end.
 * @param {string} text
 * @param {number} room in pixels
 * @returns {string}
 */
function shortened(text, room) {
  const letters = [...text];
  let label = text;
  for (let kept = Math.min(letters.length, room / 3); kept > 2 && textWidth(label) > room; kept--) {
    label = [...letters.slice(0, kept / 2), "…", ...letters.slice(-kept / 2)].join("");
  }
  return label;
}

/**
 * Keeps every so-manyth tick.
 * @param {Tick[]} ticks
 * @param {Scale} x
 * @param {number} room the pixels that each needs
 * @returns {Tick[]}
 */
function spaced(ticks, x, room) {
  const gap = d3.min(d3.pairs(ticks), ([one, next]) => x(next.value) - x(one.value)) ?? Infinity;
  const stride = Math.max(1, Math.ceil(room / gap));
  return ticks.filter((_, index) => index % stride === 0);
}

/**
 * @param {Axis} axis
 * @param {Scale} scale
 * @param {number} about how many
 * @returns {Tick[]}
 */
export function ticksOf(axis, scale, about) {
  if (axis.ticks) {
    return axis.ticks;
  }
  const [low, high] = scale.domain();
  let values = axis.log ? logTicks(low, high, about) : d3.ticks(low, high, about);
  if (axis.wholeNumbers) {
    values = values.filter(Number.isInteger);
  }
  const step = axis.log ? 0 : d3.tickStep(low, high, about);
  return values.map((value) => ({
    value,
    label: axis.percent ? `${roundNumber(100 * value, 100 * step)}%` : roundNumber(value, step),
  }));
}

/**
 * Powers of ten, with multiples of them where there is room.
 * @param {number} low
 * @param {number} high
 * @param {number} about
 * @returns {number[]}
 */
function logTicks(low, high, about) {
  const decades = Math.log10(high / low);
  const factors =
    3 * decades > 1.6 * about ? [1] : 5 * decades > about ? [1, 2, 5] : [1, 2, 3, 5, 7];
  const values = d3
    .range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)) + 1)
    .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
    .filter((value) => value >= low && value <= high);
  return values.length > 1 ? values : d3.ticks(low, high, about);
}
