import { model, variesOn } from "./data.js";

/** @import { Path, PathPoint } from "./data.js" */

/** What the reader is looking at: a path, a coefficient, and a point along lambda. */
export class PathView {
  pathIndex = model.chosenPath;

  /** Where effects differ, the first of them is of more interest than the intercept. */
  coefficient = this.telling(
    model.chosenPath,
    model.interceptDiffers && model.coefficients.length > 1 ? 1 : 0,
  );

  /** The point that the view returns to when the pointer leaves. */
  pinned = model.chosenPoint;
  pointIndex = model.chosenPoint;

  #events = d3.dispatch("redraw", "move");
  #listeners = 0;

  /** @returns {Path} */
  get path() {
    return model.paths[this.pathIndex];
  }

  /** @returns {PathPoint} */
  get point() {
    return this.path.points[this.pointIndex];
  }

  /** @returns {PathPoint | undefined} The chosen point, if it lies on this path. */
  get chosen() {
    return this.pathIndex === model.chosenPath ? this.path.points[model.chosenPoint] : undefined;
  }

  /**
   * @param {number} pathIndex
   * @param {number} wanted
   * @returns {number} that coefficient, or else the first in which the path's rows differ
   */
  telling(pathIndex, wanted) {
    const all = [wanted, ...model.coefficients.keys()];
    return all.find((coefficient) => variesOn(model.paths[pathIndex], coefficient)) ?? wanted;
  }

  /**
   * @param {"redraw" | "move"} event a new path or coefficient, or a new point
   * @param {() => void} listener
   * @returns {void}
   */
  on(event, listener) {
    this.#events.on(`${event}.${this.#listeners++}`, listener);
  }

  /**
   * Shows another path at about the same lambda, or another coefficient.
   * @param {number} pathIndex
   * @param {number} coefficient
   * @returns {void}
   */
  show(pathIndex, coefficient) {
    const { lambda } = this.path.points[this.pinned];
    this.pathIndex = pathIndex;
    this.coefficient = coefficient;
    this.pinned = this.pointIndex = this.nearest(lambda);
    this.#events.call("redraw");
    this.#events.call("move");
  }

  /**
   * @param {number} lambda
   * @returns {number} the index of the nearest point, on a log scale
   */
  nearest(lambda) {
    return d3.minIndex(this.path.points, (point) => Math.abs(Math.log(point.lambda / lambda)));
  }

  /**
   * @param {number} pointIndex
   * @returns {void}
   */
  peek(pointIndex) {
    if (pointIndex !== this.pointIndex) {
      this.pointIndex = pointIndex;
      this.#events.call("move");
    }
  }

  /**
   * @param {number} pointIndex
   * @returns {void}
   */
  pin(pointIndex) {
    this.pinned = pointIndex;
    this.peek(pointIndex);
  }
}
