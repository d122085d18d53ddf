import { el } from "./dom.js";
import { longestLabel, textWidth, ticksBelow, ticksOf } from "./ticks.js";

/**
 * @typedef {d3.Selection<SVGGElement, undefined, null, undefined>} Layer
 * @typedef {d3.ScaleContinuousNumeric<number, number>} Scale
 * @typedef {{ value: number, label: string }} Tick
 *
 * @typedef {object} Axis
 * @property {string} title
 * @property {[number, number]} domain
 * @property {boolean} [log]
 * @property {boolean} [wholeNumbers]
 * @property {boolean} [percent] whether its values are shares
 * @property {string[]} [categories] the names of the places 0, 1, 2... of an x axis
 * @property {Tick[]} [ticks] replace the automatic ones
 *
 * @typedef {object} Plot
 * @property {Layer} marks cut off at the axes
 * @property {Layer} labels on top, and not cut off
 * @property {Scale} x
 * @property {Scale} y
 * @property {number} width
 * @property {number} height
 *
 * @typedef {object} Drawing
 * @property {Axis} x
 * @property {Axis} y
 * @property {number} height
 * @property {string} description for those who cannot see it
 * @property {(plot: Plot) => void} draw
 */

const MARGIN = { top: 20, right: 12, bottom: 24, left: 34 };
let plotsMade = 0;

/** @type {(() => void)[]} */
const chartRedraws = [];

/**
 * @param {string} name
 * @param {boolean} [log]
 * @returns {string}
 */
export function axisTitle(name, log) {
  return log ? `${name} (log scale)` : name;
}

/**
 * @param {string} title
 * @param {string[]} categories
 * @returns {Axis}
 */
export function categoryAxis(title, categories) {
  return { title, domain: [-0.5, categories.length - 0.5], categories };
}

/** @returns {void} */
export function redrawCharts() {
  chartRedraws.forEach((redraw) => redraw());
}

/**
 * A figure that is drawn anew whenever its width changes. The axes' titles are HTML, so that long
 * names wrap.
 * @param {(width: number) => Drawing} describe
 * @returns {{ element: HTMLElement, redraw: () => void }}
 */
export function chart(describe) {
  const yTitle = el("div", { class: "axis-title" });
  const xTitle = el("div", { class: "axis-title below" });
  const canvas = el("div", { class: "canvas", role: "img" });
  const element = el("figure", { class: "chart" }, yTitle, canvas, xTitle);
  let drawnWidth = 0;

  /** @returns {void} */
  function redraw() {
    drawnWidth = canvas.clientWidth;
    if (drawnWidth > 0) {
      const drawing = describe(drawnWidth);
      yTitle.textContent = drawing.y.title;
      xTitle.textContent = drawing.x.title;
      canvas.setAttribute("aria-label", drawing.description);
      canvas.replaceChildren();
      drawing.draw(frame(canvas, drawing, drawnWidth));
    }
  }

  // A sibling without height is watched, since drawing changes the size of the canvas itself.
  const ruler = element.appendChild(el("div"));
  new ResizeObserver(() => {
    if (canvas.clientWidth !== drawnWidth) {
      setTimeout(redraw);
    }
  }).observe(ruler);
  queueMicrotask(redraw);
  chartRedraws.push(redraw);
  return { element, redraw };
}

/**
 * @param {HTMLElement} canvas
 * @param {Drawing} drawing
 * @param {number} outerWidth
 * @returns {Plot}
 */
function frame(canvas, drawing, outerWidth) {
  const height = drawing.height - MARGIN.top - MARGIN.bottom;
  const y = scaleOf(drawing.y).range([height, 0]);
  const yTicks = ticksOf(drawing.y, y, Math.max(3, height / 55));
  const left = Math.max(MARGIN.left, longestLabel(yTicks) + 9);
  const width = Math.max(40, outerWidth - left - MARGIN.right);
  const x = scaleOf(drawing.x).range([0, width]);
  const { ticks: xTicks, upright } = ticksBelow(drawing.x, x);
  const outerHeight = drawing.height + (upright ? Math.max(0, longestLabel(xTicks) - 12) : 0);

  const svg = d3.create("svg").attr("width", outerWidth).attr("height", outerHeight);
  svg.attr("viewBox", `0 0 ${outerWidth} ${outerHeight}`);
  const clip = `plot-${plotsMade++}`;
  const area = svg.append("clipPath").attr("id", clip).append("rect");
  area
    .attr("y", -6)
    .attr("x", -6)
    .attr("width", width + 12)
    .attr("height", height + 12);
  const root = svg.append("g").attr("transform", `translate(${left},${MARGIN.top})`);
  const axes = root.append("g").attr("class", "axes");
  for (const tick of yTicks) {
    const row = axes.append("g").attr("transform", `translate(0,${y(tick.value)})`);
    row.append("line").attr("class", "grid").attr("x2", width);
    row
      .append("text")
      .attr("x", -7)
      .attr("dy", "0.32em")
      .attr("text-anchor", "end")
      .text(tick.label);
  }
  axes.append("line").attr("x2", width).attr("y1", height).attr("y2", height);
  let taken = -Infinity;
  for (const tick of xTicks) {
    const at = x(tick.value);
    const column = axes.append("g").attr("transform", `translate(${at},${height})`);
    const half = textWidth(tick.label) / 2;
    const inside = Math.max(half - left, Math.min(at, width + MARGIN.right - half));
    column.append("line").attr("y2", 4);
    // A label that was moved in from the edge may have come too near its neighbour.
    if (!upright && inside - half < taken + 2) {
      continue;
    }
    taken = inside + half;
    column
      .append("text")
      .attr("transform", upright ? "translate(4,8) rotate(-90)" : `translate(${inside - at},17)`)
      .attr("text-anchor", upright ? "end" : "middle")
      .text(tick.label);
  }
  const marks = root.append("g").attr("clip-path", `url(#${clip})`);
  const labels = root.append("g").attr("class", "labels");
  canvas.append(svg.node() ?? "");
  return { marks, labels, x, y, width, height };
}

/**
 * @param {Axis} axis
 * @returns {Scale}
 */
function scaleOf({ domain: [low, high], log }) {
  if (log) {
    return d3.scaleLog().domain(low < high ? [low, high] : [low / 2, high * 2]);
  }
  const room = low < high ? 0 : Math.abs(low) / 10 || 1;
  return d3.scaleLinear().domain([low - room, high + room]);
}

/**
 * A label of a place on the x axis, kept inside the plot's width.
 * @param {Plot} plot
 * @param {number} x in pixels
 * @param {number} y in pixels
 * @param {string} text
 * @returns {d3.Selection<SVGTextElement, undefined, null, undefined>}
 */
export function centredLabel(plot, x, y, text) {
  const half = textWidth(text, 600) / 2;
  return plot.labels
    .append("text")
    .attr("x", Math.max(half, Math.min(x, plot.width + MARGIN.right - half)))
    .attr("y", y)
    .attr("text-anchor", "middle")
    .text(text);
}

/**
 * A line across the plot's height.
 * @param {Layer} layer
 * @param {number} x in pixels
 * @param {number} height
 * @param {string} kind its class
 * @returns {void}
 */
export function rule(layer, x, height, kind) {
  layer.append("line").attr("class", kind).attr("x1", x).attr("x2", x).attr("y2", height);
}
