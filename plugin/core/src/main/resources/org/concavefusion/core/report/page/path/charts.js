import { centredLabel, chart, rule } from "../shared/chart.js";
import { bulkExtent, paddedExtent } from "../shared/extent.js";
import { drawDots, drawLine } from "../shared/marks.js";
import { MARK, model, valueName } from "./data.js";
import { drawStrands, nameStrands } from "./strands.js";

/**
 * @import { Axis, Layer, Plot } from "../shared/chart.js"
 * @import { Pair } from "../shared/marks.js"
 * @import { PathPoint } from "./data.js"
 * @import { PathView } from "./view.js"
 *
 * @typedef {object} LambdaDrawing
 * @property {Axis} y
 * @property {number} height
 * @property {(plot: Plot) => void} draw
 * @property {(plot: Plot, layer: Layer, point: PathPoint) => void} mark draws the point in view
 */

/**
 * The paper's figure: each row's coefficient against lambda, coloured by its final subgroup.
 * @param {PathView} view
 * @returns {HTMLElement}
 */
export function strandChart(view) {
  return lambdaChart("strands", view, (width) => {
    const { coefficient, path } = view;
    const strands = path.finalGroups.map((group, strand) => ({
      group,
      values: path.points.map((point) => point.values[point.strands[strand]][coefficient]),
    }));
    const largeGroups = path.points.flatMap((point) =>
      point.sizes.flatMap((size, group) => (size > 2 ? [point.values[group][coefficient]] : [])),
    );
    return {
      y: {
        title: valueName(path, coefficient),
        domain: bulkExtent(
          strands.flatMap((strand) => strand.values),
          largeGroups,
        ),
      },
      height: width < 420 ? 300 : 400,
      draw(plot) {
        const { marks, x, y } = plot;
        drawStrands(marks, strands, (at, value) => [x(path.points[at].lambda), y(value)]);
        if (path.names) {
          nameStrands(plot, strands, path.names, (left) => view.nearest(x.invert(left)));
        }
      },
      mark(plot, layer, { lambda, sizes, values, rows }) {
        /** @type {Pair[]} */
        const pairs = sizes.map((_, group) => [lambda, values[group][coefficient]]);
        const radii = sizes.map((size) => 2 + 7 * Math.sqrt(size / rows));
        drawDots(plot, pairs, "", radii, layer);
      },
    };
  });
}

/**
 * @param {PathView} view
 * @returns {HTMLElement}
 */
export function groupCountChart(view) {
  return lambdaChart("counts", view, () => {
    const most = d3.max(view.path.points, (point) => point.groups) ?? 1;
    /** @type {Axis} */
    const y = {
      title: "Number of groups",
      domain: [0.85, 1.2 * most],
      log: most > 8,
      wholeNumbers: true,
    };
    return series(
      view,
      y,
      (point) => point.groups,
      (point) => !point.converged,
    );
  });
}

/**
 * @param {PathView} view
 * @returns {HTMLElement}
 */
export function criterionChart(view) {
  return lambdaChart("criterion", view, () => {
    const values = view.path.points.flatMap((point) => point.criterion ?? []);
    const refined = model.origin ? "Criterion of the best model" : "BIC score after refining";
    const name = model.method === "PAPER" ? "Modified BIC" : refined;
    /** @type {Axis} */
    const y = { title: `${name} (lower is better)`, domain: paddedExtent(values) };
    return series(
      view,
      values.length > 0 ? y : { ...y, ticks: [] },
      (point) => point.criterion,
      (point) => Boolean(point.rejection),
    );
  });
}

/**
 * One number for each point, where it has one.
 * @param {PathView} view
 * @param {Axis} axis
 * @param {(point: PathPoint) => number | null} valueOf
 * @param {(point: PathPoint) => boolean} isDoubtful
 * @returns {LambdaDrawing}
 */
function series(view, axis, valueOf, isDoubtful) {
  /** @type {(point: PathPoint) => Pair} */
  const pairOf = (point) => [point.lambda, valueOf(point) ?? NaN];
  return {
    y: axis,
    height: 176,
    draw(plot) {
      const { points } = view.path;
      drawLine(plot, points.map(pairOf), "series");
      drawDots(plot, points.filter((point) => !isDoubtful(point)).map(pairOf), "sound", 2);
      drawDots(plot, points.filter(isDoubtful).map(pairOf), "doubtful", 2.5);
    },
    mark: (plot, layer, point) => drawDots(plot, [pairOf(point)], "", 4.5, layer),
  };
}

/**
 * A chart along lambda that marks the chosen point, shows the point in view, and moves it.
 * @param {string} id
 * @param {PathView} view
 * @param {(width: number) => LambdaDrawing} describe
 * @returns {HTMLElement}
 */
function lambdaChart(id, view, describe) {
  let showCursor = () => {};
  const { element, redraw } = chart((width) => {
    const drawing = describe(width);
    const [low = 1, high = 1] = d3.extent(view.path.points, (point) => point.lambda);
    return {
      ...drawing,
      x: { title: "Lambda", domain: [low, high], log: true },
      description: `${drawing.y.title} against lambda`,
      draw(plot) {
        drawing.draw(plot);
        const { marks, x, height } = plot;
        if (view.chosen) {
          rule(marks, x(view.chosen.lambda), height, "chosen");
          centredLabel(plot, x(view.chosen.lambda), -7, MARK);
        }
        const cursor = plot.labels.append("g").attr("class", "cursor");
        showCursor = () => {
          cursor.selectChildren().remove();
          rule(cursor, x(view.point.lambda), height, "");
          drawing.mark(plot, cursor, view.point);
        };
        showCursor();
        followPointer(plot, view);
      },
    };
  });
  view.on("redraw", redraw);
  view.on("move", () => showCursor());
  element.id = id;
  return element;
}

/**
 * @param {Plot} plot
 * @param {PathView} view
 * @returns {void}
 */
function followPointer({ labels, x, width, height }, view) {
  /** @type {(event: MouseEvent) => number} */
  const pointUnder = (event) => view.nearest(x.invert(d3.pointer(event)[0]));
  labels
    .append("rect")
    .attr("class", "sensor live")
    .attr("width", width)
    .attr("height", height)
    .on("pointermove", (event) => {
      // In a narrow panel some charts lie below the readout, and would jump as its height changes.
      const readoutEnd = document.getElementById("point")?.getBoundingClientRect().bottom ?? 0;
      if (event.clientY < readoutEnd) {
        view.peek(pointUnder(event));
      }
    })
    .on("pointerleave", () => view.peek(view.pinned))
    .on("click", (event) => view.pin(pointUnder(event)));
}
