import { points } from "./data.js";

/**
 * @import { Point } from "./data.js"
 * @typedef {"REPLACE" | "ADD" | "REMOVE"} Mode
 */

// The tokens of SelectionToken.java. The page holds only some rows, so the host expands a group.
const GROUP_TOKEN = "group:";
const ROW_TOKEN = "row:";

/**
 * @param {number} group
 * @returns {string}
 */
export function groupToken(group) {
  return GROUP_TOKEN + group;
}

/**
 * @param {Point} point
 * @returns {string}
 */
export function rowToken(point) {
  return ROW_TOKEN + point.key;
}

/** The selected groups and points. A selected group includes its points. */
export class RowSelection {
  /** @type {Set<string>} */
  #tokens = new Set();
  /** @type {(() => void)[]} */
  #listeners = [];
  /** @type {(mode: Mode, tokens: string[]) => void} */
  #publish = () => {};

  /**
   * @param {() => void} listener
   * @returns {void}
   */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  /**
   * @param {(mode: Mode, tokens: string[]) => void} publish is told what the user selects here
   * @returns {void}
   */
  publishTo(publish) {
    this.#publish = publish;
  }

  /** @returns {boolean} */
  isEmpty() {
    return this.#tokens.size === 0;
  }

  /**
   * @param {number} group
   * @returns {boolean}
   */
  hasGroup(group) {
    return this.#tokens.has(groupToken(group));
  }

  /**
   * @param {Point} point
   * @returns {boolean}
   */
  hasPoint(point) {
    return this.#tokens.has(rowToken(point));
  }

  /**
   * A click on a group or a point. With Shift, Ctrl or Command it adds or removes; without, it
   * selects that alone, or clears the selection if that was selected.
   * @param {string} token
   * @param {MouseEvent | KeyboardEvent} event
   * @returns {void}
   */
  toggle(token, event) {
    const selected = this.#tokens.has(token);
    if (extendsSelection(event)) {
      this.select(selected ? "REMOVE" : "ADD", [token]);
    } else {
      const whole = new Set(this.#withPoints([token]));
      const alone = selected && [...this.#tokens].every((other) => whole.has(other));
      this.select("REPLACE", alone ? [] : [token]);
    }
  }

  /**
   * A change made in this page.
   * @param {Mode} mode
   * @param {string[]} tokens
   * @returns {void}
   */
  select(mode, tokens) {
    this.apply(mode, tokens);
    this.#publish(mode, tokens);
  }

  /**
   * A change made here or elsewhere.
   * @param {Mode} mode
   * @param {string[]} tokens
   * @returns {void}
   */
  apply(mode, tokens) {
    if (mode === "REPLACE") {
      this.#tokens.clear();
    }
    const changed = this.#withPoints(tokens);
    if (mode === "REMOVE") {
      changed.forEach((token) => this.#tokens.delete(token));
      for (const point of points.filter((other) => !this.hasPoint(other))) {
        this.#tokens.delete(groupToken(point.group));
      }
    } else {
      changed.forEach((token) => this.#tokens.add(token));
    }
    this.#listeners.forEach((listener) => listener());
  }

  /**
   * The groups among the tokens, and the points that are named or lie in those groups.
   * @param {string[]} tokens
   * @returns {string[]}
   */
  #withPoints(tokens) {
    const named = new Set(tokens);
    const covered = points.filter(
      (point) => named.has(rowToken(point)) || named.has(groupToken(point.group)),
    );
    return [...tokens.filter((token) => token.startsWith(GROUP_TOKEN)), ...covered.map(rowToken)];
  }
}

/**
 * @param {MouseEvent | KeyboardEvent} event
 * @returns {boolean}
 */
export function extendsSelection(event) {
  return event.shiftKey || event.ctrlKey || event.metaKey;
}
