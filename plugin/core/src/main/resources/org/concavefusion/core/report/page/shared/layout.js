import { el } from "./dom.js";
import { setOnPaper } from "./paper.js";

/** @import { Child } from "./dom.js" */

/**
 * Fills the page.
 * @param {{ topic: string, response: string, headline: string, lead: string }} opening
 * @param {...Child} content
 * @returns {void}
 */
export function showPage({ topic, response, headline, lead }, ...content) {
  document.title = `${topic}: ${response}`;
  const header = el(
    "header",
    {},
    el("p", { class: "topic" }, `${topic} · `, el("b", {}, response)),
    el("h1", {}, headline),
    el("p", { class: "lead" }, lead),
  );
  document.body.append(el("main", {}, header, ...content));
  addEventListener("beforeprint", () => setOnPaper(true));
  addEventListener("afterprint", () => setOnPaper(false));
}

/**
 * @param {string} id
 * @param {string} title
 * @param {...Child} content
 * @returns {HTMLElement}
 */
export function section(id, title, ...content) {
  return el("section", { id }, el("h2", {}, title), ...content);
}

/**
 * @param {...Child} content
 * @returns {HTMLElement}
 */
export function note(...content) {
  return el("p", { class: "note" }, ...content);
}

/**
 * @param {string[]} warnings
 * @returns {Child}
 */
export function warningBox(warnings) {
  return (
    warnings.length > 0 &&
    el(
      "aside",
      { class: "warnings" },
      el("h2", {}, warnings.length === 1 ? "Warning" : "Warnings"),
      el("ul", {}, ...warnings.map((warning) => el("li", {}, warning))),
    )
  );
}

/**
 * A labelled drop-down list.
 * @param {{ id: string, label: string, options: string[], selected?: number }} list
 * @param {(index: number) => void} onPick
 * @returns {HTMLElement}
 */
export function picker({ id, label, options, selected = 0 }, onPick) {
  const select = el("select", { id }, ...options.map((option) => el("option", {}, option)));
  select.selectedIndex = selected;
  select.addEventListener("change", () => onPick(select.selectedIndex));
  return el("label", { class: "picker" }, el("span", {}, label), select);
}

/**
 * @param {string} label
 * @param {() => void} onPress
 * @returns {HTMLButtonElement}
 */
export function linkButton(label, onPress) {
  const button = el("button", { type: "button", class: "link live" }, label);
  button.addEventListener("click", onPress);
  return button;
}

/**
 * Hides all but the first few items, and returns the button that shows the rest.
 * @param {HTMLElement[]} items
 * @param {number} shown
 * @param {string} noun in the plural
 * @returns {Child}
 */
export function foldAfter(items, shown, noun) {
  if (items.length <= shown) {
    return undefined;
  }
  let open = false;
  const button = linkButton("", () => {
    open = !open;
    update();
  });
  button.classList.add("fold");
  /** @returns {void} */
  function update() {
    items.slice(shown).forEach((item) => item.classList.toggle("folded", !open));
    button.textContent = open ? "Show fewer" : `Show all ${items.length} ${noun}`;
    button.setAttribute("aria-expanded", String(open));
  }
  update();
  return button;
}

/**
 * Names and values, side by side.
 * @param {[string, string][]} pairs
 * @returns {HTMLElement}
 */
export function facts(pairs) {
  return el(
    "dl",
    { class: "facts" },
    ...pairs.map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value))),
  );
}
