import { askKnime, fromKnime } from "../shared/knime.js";

/**
 * @import { NodeAddress, ViewConfig } from "../shared/knime.js"
 * @import { Mode, RowSelection } from "./selection.js"
 * @typedef {NodeAddress & { mode?: Mode, selection?: string[] | null }} SelectionEvent
 */

/**
 * Shares the selection with KNIME's other views.
 * @param {RowSelection} selection
 * @param {ViewConfig} config
 * @returns {void}
 */
export function shareSelection(selection, { projectId, workflowId, nodeId, initialSelection }) {
  const initial =
    typeof initialSelection === "string" ? JSON.parse(initialSelection) : initialSelection;
  selection.apply("REPLACE", initial ?? []);
  selection.publishTo((mode, tokens) =>
    askKnime("updateDataPointSelection", {
      projectId,
      workflowId,
      nodeId,
      mode,
      selection: tokens,
    }),
  );
  fromKnime("UIExtensionPushEvent", (message) => {
    const { eventType, payload: event } =
      /** @type {{ eventType: string, payload: SelectionEvent }} */ (message.payload);
    if (
      eventType === "SelectionEvent" &&
      event.nodeId === nodeId &&
      event.mode &&
      event.selection
    ) {
      selection.apply(event.mode, event.selection);
    }
  });
}
