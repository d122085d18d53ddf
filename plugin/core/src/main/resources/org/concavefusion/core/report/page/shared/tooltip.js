import { el, fill } from "./dom.js";

/** @import { Child } from "./dom.js" */

const tooltip = el("div", { class: "tooltip", role: "status", hidden: "" });

/**
 * Shows a few lines beside a place in the window, and inside the window.
 * @param {{ clientX: number, clientY: number }} place
 * @param {...Child} lines
 * @returns {void}
 */
export function showTooltip({ clientX, clientY }, ...lines) {
  if (!tooltip.isConnected) {
    document.body.append(tooltip);
    addEventListener("scroll", hideTooltip);
  }
  fill(tooltip, ...lines.map((line) => line && el("div", {}, line)));
  tooltip.hidden = false;
  const { clientWidth, clientHeight } = document.documentElement;
  const below = clientY + 14 + tooltip.offsetHeight < clientHeight;
  const left = Math.min(clientX + 12, clientWidth - tooltip.offsetWidth - 4);
  tooltip.style.left = `${Math.max(4, left)}px`;
  tooltip.style.top = `${Math.max(4, below ? clientY + 14 : clientY - 14 - tooltip.offsetHeight)}px`;
}

/** @returns {void} */
export function hideTooltip() {
  tooltip.hidden = true;
}
