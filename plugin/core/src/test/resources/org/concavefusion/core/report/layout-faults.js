/** @returns {string[]} whatever on the page is cut off, must be scrolled to, or collides */
function layoutFaults() {
  const width = document.documentElement.clientWidth;
  const name = (element) => `'${element.textContent.slice(0, 40)}'`;
  const faults = [];
  for (const element of document.querySelectorAll("main :not(svg *, option, select, .interval)")) {
    if (element.getBoundingClientRect().right > width + 1) {
      faults.push(`${name(element)} reaches beyond the window`);
    } else if (element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 4) {
      faults.push(`${name(element)} is wider than its box`);
    }
  }
  for (const svg of document.querySelectorAll(".canvas svg")) {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((text) => ({
      name: name(text),
      box: text.getBoundingClientRect(),
    }));
    labels.forEach(({ name, box }, index) => {
      if (overlap(box, frame, "left", "right") < box.width - 1) {
        faults.push(`${name} is cut off at the side`);
      }
      if (overlap(box, frame, "top", "bottom") < box.height - 2) {
        faults.push(`${name} is cut off above or below`);
      }
      for (const other of labels.slice(0, index)) {
        const across = overlap(box, other.box, "left", "right");
        if (across > 0 && overlap(box, other.box, "top", "bottom") > 2) {
          faults.push(`${name} collides with ${other.name}`);
        }
      }
    });
  }
  return faults;
}

/**
 * @param {DOMRect} one
 * @param {DOMRect} other
 * @param {"left" | "top"} from
 * @param {"right" | "bottom"} to
 * @returns {number} in pixels
 */
function overlap(one, other, from, to) {
  return Math.min(one[to], other[to]) - Math.max(one[from], other[from]);
}
