import { inKnime } from "./dom.js";
import { stillCopy } from "./paper.js";

// KNIME shows a page in a frame. These are the messages of the package
// `@knime/ui-extension-service`, whose licence (GPL) keeps it from being bundled here.

/**
 * @typedef {{ projectId: string, workflowId: string, nodeId: string }} NodeAddress
 * @typedef {object} ViewDetails
 * @property {string[] | string | null} [initialSelection]
 * @property {{ type: "DEFAULT" | "IMAGE" | "REPORT", canBeUsedInReport?: boolean }} [renderingConfig]
 * @typedef {NodeAddress & ViewDetails} ViewConfig
 */

let requestsSent = 0;

/**
 * In KNIME, hands a finished page to the report that is being made, or else makes it a live view.
 * @param {(config: ViewConfig) => void} [goLive] starts listening for KNIME's events
 * @returns {void}
 */
export function joinKnime(goLive) {
  if (!inKnime()) {
    return;
  }
  const request = askKnime("getConfig");
  fromKnime("UIExtensionResponse", ({ requestId, payload }) => {
    if (requestId !== request) {
      return;
    }
    const config = /** @type {ViewConfig} */ (payload);
    if (config.renderingConfig?.type !== "REPORT") {
      goLive?.(config);
    } else if (config.renderingConfig.canBeUsedInReport) {
      // A report cannot read into a frame, and waits until it has been given the content.
      askKnime("setReportingContent", stillCopy());
    }
    // Newer versions of KNIME hold back their events until they hear this.
    window.parent.postMessage({ type: "UIExtensionReady" }, "*");
  });
  addEventListener("keydown", ({ key, defaultPrevented }) => {
    if (key === "Escape" && !defaultPrevented) {
      window.parent.postMessage({ type: "UIExtensionEscapePressed" }, "*");
    }
  });
}

/**
 * @param {string} method
 * @param {...(object | string)} params
 * @returns {number} the id that the response will carry
 */
export function askKnime(method, ...params) {
  const requestId = ++requestsSent;
  window.parent.postMessage(
    { type: "UIExtensionRequest", requestId, payload: { method, params } },
    "*",
  );
  return requestId;
}

/**
 * @param {"UIExtensionResponse" | "UIExtensionPushEvent"} type
 * @param {(message: { requestId?: number, payload: unknown }) => void} listener
 * @returns {void}
 */
export function fromKnime(type, listener) {
  addEventListener("message", ({ source, data }) => {
    if (source === window.parent && data?.type === type) {
      listener(data);
    }
  });
}
