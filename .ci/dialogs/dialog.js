// The pinned JSON of a dialog, and the states in which it is tried.

/**
 * @typedef {{ [key: string]: unknown }} Settings
 * @typedef {{ type?: string | string[], properties?: Record<string, Schema> }} Schema
 * @typedef {{ parameters: { min?: number, max?: number } }} Bound
 *
 * @typedef {object} Part A section or a field.
 * @property {string} type
 * @property {string} [scope] where a field's setting is in the schema
 * @property {Part[]} [elements]
 * @property {object} [rule] when it is shown
 * @property {{ isAdvanced?: boolean, validation?: { min?: Bound, max?: Bound } }} [options]
 *
 * @typedef {object} Dialog
 * @property {Settings} data
 * @property {Schema} schema
 * @property {Part} ui_schema
 * @property {Record<string, string[]>} choices by scope
 */

/** How far inside its bound a fraction is tried: far less than the step of a field's arrows. */
const INSIDE = 0.001;

/**
 * @param {Part} part
 * @returns {Part[]} it and all that it holds
 */
function partsOf(part) {
  return [part, ...(part.elements ?? []).flatMap(partsOf)];
}

/**
 * @param {Dialog} dialog
 * @param {boolean} [always] leaves out those that a rule may hide
 * @returns {string[]} the scope of each field
 */
export function fieldsOf(dialog, always = false) {
  const parts = partsOf(dialog.ui_schema);
  const ruled = new Set(parts.filter((part) => always && part.rule).flatMap(partsOf));
  return parts.filter((part) => !ruled.has(part)).flatMap((part) => part.scope ?? []);
}

/**
 * @param {Dialog} dialog
 * @returns {Dialog} as it opens, before "Show advanced settings"
 */
export function withoutAdvanced(dialog) {
  const copy = structuredClone(dialog);
  for (const part of partsOf(copy.ui_schema)) {
    part.elements &&= part.elements.filter((inner) => !inner.options?.isAdvanced);
  }
  return copy;
}

/**
 * @param {Dialog} dialog
 * @returns {Dialog} with the fields that other settings would hide or disable
 */
export function withEveryField(dialog) {
  const copy = structuredClone(dialog);
  partsOf(copy.ui_schema).forEach((part) => delete part.rule);
  return copy;
}

/**
 * @param {Dialog} dialog
 * @param {"min" | "max"} end
 * @returns {Dialog} with every number that has such a bound just inside it, optional ones too
 */
export function nearBounds(dialog, end) {
  const copy = structuredClone(dialog);
  for (const { scope = "", options } of partsOf(copy.ui_schema)) {
    const bound = options?.validation?.[end]?.parameters[end];
    if (bound !== undefined) {
      const { owner, key, schema } = settingAt(copy, scope);
      const step = schema.type?.includes("integer") ? 1 : INSIDE;
      owner[key] = end === "min" ? bound + step : bound - step;
    }
  }
  return copy;
}

/**
 * @param {unknown} before
 * @param {unknown} after
 * @param {string} [path]
 * @returns {string[]} a line for each setting that differs
 */
export function changes(before, after, path = "") {
  if (isGroup(before) && isGroup(after)) {
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      changes(before[key], after[key], path ? `${path}.${key}` : key),
    );
  }
  const [from, to] = [JSON.stringify(before), JSON.stringify(after)];
  return from === to ? [] : [`${path} changed from ${from} to ${to}`];
}

/**
 * @param {unknown} value
 * @returns {value is Settings}
 */
function isGroup(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * The JSON holds no choices, which KNIME takes from the input table. The names that it does hold
 * stand in for them.
 * @param {string} json
 * @returns {Dialog}
 */
export function parseDialog(json) {
  const dialog = /** @type {Dialog} */ (JSON.parse(json));
  /** @type {(value: unknown) => string[]} */
  const listed = (value) =>
    Array.isArray(value) ? value : isGroup(value) ? Object.values(value).flatMap(listed) : [];
  dialog.choices = {};
  for (const scope of fieldsOf(dialog)) {
    const { owner, key } = settingAt(dialog, scope);
    const value = owner[key];
    dialog.choices[scope] = typeof value === "string" ? [value] : [...new Set(listed(dialog.data))];
  }
  return dialog;
}

/**
 * @param {Dialog} dialog
 * @param {string} scope
 * @returns {{ owner: Settings, key: string, schema: Schema }}
 */
function settingAt(dialog, scope) {
  const keys = scope.split("/properties/").slice(1);
  return {
    owner: keys
      .slice(0, -1)
      .reduce((data, key) => /** @type {Settings} */ (data[key]), dialog.data),
    key: keys[keys.length - 1],
    schema: keys.reduce((schema, key) => schema.properties?.[key] ?? {}, dialog.schema),
  };
}
