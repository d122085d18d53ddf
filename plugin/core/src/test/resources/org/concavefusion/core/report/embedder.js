// Stands in for KNIME's frame host where .ci/check-pages has not fetched the real one.
var knime = {
  setUpIframeEmbedderService(methods, view) {
    const send = (message) => view.postMessage(message, "*");
    onmessage = async ({ data: { type, requestId, payload } }) => {
      if (type === "UIExtensionRequest") {
        const answer = await methods[payload.method](...payload.params);
        send({ type: "UIExtensionResponse", requestId, payload: answer });
      }
    };
    return { dispatchPushEvent: (payload) => send({ type: "UIExtensionPushEvent", payload }) };
  },
};
