/**
 * @import { Mode, RowSelection } from "./selection.js"
 * @typedef {{ projectId: string, workflowId: string, nodeId: string }} NodeAddress
 * @typedef {NodeAddress & { initialSelection?: string[] | string | null }} ViewConfig
 * @typedef {NodeAddress & { mode?: Mode, selection?: string[] | null }} SelectionEvent
 */

const CONFIG_REQUEST = "config";

/**
 * Shares the selection with KNIME, which shows the page in a frame. These are the messages of the
 * package `@knime/ui-extension-service`, whose licence (GPL) keeps it from being bundled here.
 * @param {RowSelection} selection
 * @returns {void}
 */
export function shareWithKnime(selection) {
  /** @type {NodeAddress | undefined} */
  let node;
  let requests = 0;

  /**
   * @param {ViewConfig} config
   * @returns {void}
   */
  function connect({ projectId, workflowId, nodeId, initialSelection }) {
    node = { projectId, workflowId, nodeId };
    const initial =
      typeof initialSelection === "string" ? JSON.parse(initialSelection) : initialSelection;
    selection.apply("REPLACE", initial ?? []);
    selection.publishTo((mode, tokens) =>
      askKnime(`selection-${requests++}`, "updateDataPointSelection", [
        { ...node, mode, selection: tokens },
      ]),
    );
  }

  /**
   * @param {SelectionEvent} event
   * @returns {void}
   */
  function receive(event) {
    if (event.nodeId === node?.nodeId && event.mode && event.selection) {
      selection.apply(event.mode, event.selection);
    }
  }

  addEventListener("message", ({ source, data }) => {
    if (source !== window.parent) {
      return;
    }
    if (data?.type === "UIExtensionResponse" && data.requestId === CONFIG_REQUEST) {
      connect(data.payload);
    } else if (
      data?.type === "UIExtensionPushEvent" &&
      data.payload.eventType === "SelectionEvent"
    ) {
      receive(data.payload.payload);
    }
  });
  askKnime(CONFIG_REQUEST, "getConfig", []);
}

/**
 * @param {string} requestId
 * @param {string} method
 * @param {object[]} params
 * @returns {void}
 */
function askKnime(requestId, method, params) {
  window.parent.postMessage(
    { type: "UIExtensionRequest", requestId, payload: { method, params } },
    "*",
  );
}
