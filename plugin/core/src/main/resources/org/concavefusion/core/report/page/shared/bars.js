import { el } from "./dom.js";

/** @typedef {{ value: number | null, lower: number | null, upper: number | null }} Span */

/**
 * Makes small pictures of values with their intervals, on one scale, for the cells of a table.
 * @param {Span[]} spans all that share the scale
 * @param {number | null} reference where a line is drawn across, such as zero
 * @param {boolean} [centred] whether the reference is zero and lies in the middle
 * @returns {(span: Span, colour: string) => HTMLElement}
 */
export function intervalBars(spans, reference, centred = false) {
  const ends = [reference, ...spans.flatMap((span) => [span.value, span.lower, span.upper])];
  const [low = 0, high = 0] = d3.extent(ends.filter((end) => end !== null));
  const reach = Math.max(-low, high);
  const place = d3.scaleLinear(centred ? [-reach, reach] : [low, high], [3, 97]);
  return ({ value, lower, upper }, colour) =>
    el(
      "div",
      { class: "interval", style: `color: ${colour}`, "aria-hidden": "true" },
      reference !== null && el("i", { class: "reference", style: `left: ${place(reference)}%` }),
      lower !== null &&
        upper !== null &&
        el("i", { class: "span", style: `left: ${place(lower)}%; right: ${100 - place(upper)}%` }),
      value !== null && el("i", { class: "dot", style: `left: ${place(value)}%` }),
    );
}

/**
 * @param {number} share from 0 to 1
 * @param {string} colour
 * @returns {HTMLElement}
 */
export function shareBar(share, colour) {
  const style = `width: ${100 * Math.max(0, share)}%; background: ${colour}`;
  return el("span", { class: "share", "aria-hidden": "true" }, el("i", { style }));
}
