// Stands in for KNIME's frame host where .ci/check-pages has not fetched the real ones.
var knime = {
  setUpIframeEmbedderService(methods, view) {
    const send = (message) => view.postMessage(message, "*");
    return new Promise((ready) => {
      onmessage = async ({ data: { type, requestId, payload } }) => {
        if (type === "UIExtensionRequest") {
          const answer = await methods[payload.method](...payload.params);
          send({ type: "UIExtensionResponse", requestId, payload: answer });
        } else if (type === "UIExtensionReady") {
          ready({
            dispatchPushEvent: (event) => send({ type: "UIExtensionPushEvent", payload: event }),
          });
        }
      };
    });
  },
};
