// Runs in the browser: hands a dialog's JSON to one version of KNIME's form renderer.
import { JsonFormsDialog, defaultRenderers } from "forms";
import { createApp, h } from "vue";

/**
 * @import { ComponentInternalInstance } from "vue"
 * @import { Dialog } from "./dialog.js"
 * @typedef {{ scope?: string, providedOptionName: string }} Option One that KNIME's Java computes.
 * @typedef {typeof form} Form
 */

/** @type {import("vue").App | undefined} */
let app;

const form = {
  /** @type {unknown} The settings as the dialog would apply them now. */
  data: {},

  /**
   * @param {Dialog} dialog
   * @returns {void}
   */
  draw({ data, schema, ui_schema: uischema, choices }) {
    /** @type {(option: Option, provide: (value: unknown) => void) => void} */
    const onStateProviderListener = ({ scope = "", providedOptionName }, provide) => {
      if (providedOptionName === "possibleValues") {
        provide(choices[scope].map((id) => ({ id, text: id })));
      }
    };
    /** @type {(change: { data: unknown }) => void} */
    const onChange = (change) => void (form.data = change.data);
    form.data = data;
    const props = { data, schema, uischema, renderers: defaultRenderers };
    app?.unmount();
    app = createApp(() =>
      h(/** @type {import("vue").Component} */ (JsonFormsDialog), {
        ...props,
        onChange,
        onStateProviderListener,
      }),
    );
    app.mount("#dialog");
  },

  /** @returns {string[]} The scopes of the fields that can take the focus. */
  drawn: () => [...document.querySelectorAll("button, input, textarea, [tabindex]")].map(scopeOf),

  /** @returns {string | undefined} The scope of the field with the focus; none past the last. */
  focused: () =>
    document.activeElement?.id === "end" ? undefined : scopeOf(document.activeElement),
};

/**
 * @param {(Element & { __vueParentComponent?: ComponentInternalInstance }) | null} element
 * @returns {string} of the outermost field around it, or empty
 */
function scopeOf(element) {
  let scope = "";
  for (let owner = element?.__vueParentComponent; owner; owner = owner.parent ?? undefined) {
    scope = /** @type {{ scope?: string } | undefined} */ (owner.props.uischema)?.scope ?? scope;
  }
  return scope;
}

Object.assign(window, { form });
