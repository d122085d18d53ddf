import { redrawCharts } from "./chart.js";
import { el } from "./dom.js";

/** KNIME cuts a view off at 4 by 3 unless told otherwise, which would end a page in mid-sentence. */
const UNCUT = `:has(> .concave-fusion-page) {
  aspect-ratio: auto !important; max-height: none !important; overflow: visible !important;
  display: block !important;
}`;

/**
 * Lays the page out for print, or for the screen again. On paper it has a fixed width, nothing is
 * folded away, and whatever has the class "live" is left out.
 * @param {boolean} onPaper
 * @returns {void}
 */
export function setOnPaper(onPaper) {
  document.querySelector("main")?.classList.toggle("paper", onPaper);
  redrawCharts();
}

/**
 * The page as one element of HTML that needs no script and has no controls. Its shadow root keeps
 * its styles apart from those of the document that takes it in.
 * @returns {string}
 */
export function stillCopy() {
  setOnPaper(true);
  const template = el("template", { shadowrootmode: "open" });
  const copy = template.content;
  document
    .querySelectorAll("head style, main")
    .forEach((part) => copy.append(part.cloneNode(true)));
  const picked = [...document.querySelectorAll("select")].map((select) => select.value);
  setOnPaper(false);

  copy.querySelectorAll("select").forEach((list, at) => list.replaceWith(el("b", {}, picked[at])));
  copy.querySelectorAll(".live").forEach((control) => control.remove());
  for (const button of copy.querySelectorAll("button")) {
    button.replaceWith(el("div", { class: button.className }, ...button.childNodes));
  }
  for (const focusable of copy.querySelectorAll("[tabindex]")) {
    focusable.removeAttribute("tabindex");
    focusable.removeAttribute("aria-label");
  }
  // eslint-disable-next-line no-restricted-properties -- Reading it escapes the user's text.
  return el("div", { class: "concave-fusion-page" }, template, el("style", {}, UNCUT)).outerHTML;
}
