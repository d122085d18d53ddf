import { el } from "../shared/dom.js";
import { number, percent, roundNumber } from "../shared/format.js";
import { groupLabel } from "../shared/groups.js";
import { hideTooltip, showTooltip } from "../shared/tooltip.js";
import { groupCount, inPercent, onLogScale, report, yesOrNo } from "./data.js";
import { dateLabel } from "./dates.js";
import { extendsSelection, rowToken } from "./selection.js";

/**
 * @import { Plot } from "../shared/chart.js"
 * @import { Covariate, Point } from "./data.js"
 * @import { RowSelection } from "./selection.js"
 *
 * @typedef {object} Mark A point as it is drawn.
 * @property {Point} point
 * @property {Covariate} covariate
 * @property {number} value
 * @property {number} response
 * @property {number} left in pixels
 * @property {number} top
 * @property {boolean} beyond whether it was moved to the edge of the plot
 */

/** How near the pointer must come to a point, and the least size of a box, in pixels. */
const NEAR = 10;
const LEAST_BOX = 4;

/** @type {Record<string, number | undefined>} */
const KEY_STEPS = {
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 25,
  PageDown: -25,
};

/**
 * Hovering describes a point, a click selects it, and a drag selects a box of them.
 * @param {Plot} plot
 * @param {Mark[]} drawn
 * @param {RowSelection} selection
 * @returns {void}
 */
export function pickByPointer({ labels, width, height }, drawn, selection) {
  labels.append("circle").attr("class", "ring").attr("r", 7).attr("visibility", "hidden");
  const layer = labels.append("g").attr("class", "brush live");
  const tree = d3.quadtree(
    drawn,
    (mark) => mark.left,
    (mark) => mark.top,
  );
  /** @type {(event: MouseEvent) => Mark | undefined} */
  const nearest = (event) => tree.find(...d3.pointer(event, layer.node()), NEAR);
  /** @type {d3.BrushBehavior<undefined>} */
  const brush = d3.brush();
  brush
    .extent([
      [-NEAR, -NEAR],
      [width + NEAR, height + NEAR],
    ])
    .keyModifiers(false)
    // A finger must stay free to scroll the page; its tap arrives as a click.
    .touchable(false)
    .filter((event) => event.button === 0)
    .on("end", ({ selection: box, sourceEvent }) => {
      if (!sourceEvent) {
        return;
      }
      layer.call(brush.clear);
      const [[left, top], [right, bottom]] = box ?? [
        [0, 0],
        [0, 0],
      ];
      const mark = nearest(sourceEvent);
      if (Math.max(right - left, bottom - top) >= LEAST_BOX) {
        const inside = drawn.filter(
          (other) =>
            other.left >= left && other.left <= right && other.top >= top && other.top <= bottom,
        );
        const tokens = inside.map((other) => rowToken(other.point));
        selection.select(extendsSelection(sourceEvent) ? "ADD" : "REPLACE", tokens);
      } else if (mark) {
        selection.toggle(rowToken(mark.point), sourceEvent);
      } else if (!extendsSelection(sourceEvent) && !selection.isEmpty()) {
        selection.select("REPLACE", []);
      }
    });
  layer
    .call(brush)
    .on("pointermove", (event) =>
      pointAt(labels.node(), event.buttons ? undefined : nearest(event)),
    )
    .on("pointerleave", () => pointAt(labels.node(), undefined));
}

/**
 * The arrow keys go through the points from left to right, and Enter or Space selects one.
 * @param {HTMLElement} figure
 * @param {() => Mark[]} drawn
 * @param {RowSelection} selection
 * @returns {void}
 */
export function pickByKeyboard(figure, drawn, selection) {
  let at = -1;
  figure.tabIndex = 0;
  figure.setAttribute("aria-label", "Points. Arrow keys move between them, and Enter selects one.");
  figure.addEventListener("blur", () => pointAt(figure, undefined));
  figure.addEventListener("keydown", (event) => {
    const ordered = d3.sort(drawn(), (mark) => mark.left);
    const step = KEY_STEPS[event.key];
    if (step) {
      at = Math.max(0, Math.min(ordered.length - 1, at + step));
      pointAt(figure, ordered[at]);
      event.preventDefault();
    } else if ((event.key === "Enter" || event.key === " ") && ordered[at]) {
      selection.toggle(rowToken(ordered[at].point), event);
      event.preventDefault();
    }
  });
}

/**
 * Rings a point and describes it, or does so for none.
 * @param {Element | null} figure
 * @param {Mark | undefined} mark
 * @returns {void}
 */
function pointAt(figure, mark) {
  const ring = figure?.querySelector(".ring");
  ring?.setAttribute("visibility", mark ? "visible" : "hidden");
  if (!ring || !mark) {
    hideTooltip();
    return;
  }
  ring.setAttribute("transform", `translate(${mark.left},${mark.top})`);
  const { point, covariate, value, response } = mark;
  const { right, bottom } = ring.getBoundingClientRect();
  const spread =
    covariate.levels.length > 0 ? 0 : Math.abs(value - report.terms[covariate.terms[0].term].mean);
  const amount = covariate.dates ? dateLabel(covariate.dates, value) : number(value, spread / 10);
  const likely = report.fit.method === "REFINED" && !point.wild;
  showTooltip(
    { clientX: right - NEAR, clientY: bottom - NEAR },
    el("b", {}, /^\d+$/.test(point.key) ? `Row ${point.key}` : point.key),
    groupCount > 1 &&
      el(
        "span",
        {},
        groupLabel(point.group, groupCount),
        likely && ` (${percent(point.probability)} sure)`,
      ),
    `${covariate.name}: ${covariate.levels.length > 0 ? covariate.levels[value] : amount}`,
    responseLine(response),
    point.wild && "An outlier, left out of the estimates",
  );
}

/**
 * @param {number} response as it is drawn
 * @returns {string}
 */
function responseLine(response) {
  const { outcome } = report;
  if (!outcome) {
    const value = number(response, onLogScale ? 0 : report.fit.sigma / 3);
    return `${report.response}${report.covariateCount > 1 ? ", adjusted" : ""}: ${value}`;
  }
  return yesOrNo
    ? `${report.response}: ${outcome.levels[response]}`
    : `${outcome.axis}: ${inPercent ? percent(response) : roundNumber(response)}`;
}
