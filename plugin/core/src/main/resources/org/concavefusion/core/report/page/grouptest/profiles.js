import { intervalBars, shareBar } from "../shared/bars.js";
import { el } from "../shared/dom.js";
import { count, number, pValue, percent, whole } from "../shared/format.js";
import { groupColour, groupLabel, groupName, largestGroups } from "../shared/groups.js";
import { foldAfter, note, section } from "../shared/layout.js";
import { test } from "./data.js";

/**
 * @import { Span } from "../shared/bars.js"
 * @import { Profile, ProfileLine } from "./data.js"
 */

const PROFILES_SHOWN = 6;
const PROFILED_GROUPS = 8;

/** The groups whose shares fit side by side on the narrowest card. */
const GROUPS_ACROSS = 3;
const testedGroups = test.sizes.length;
const profiled = largestGroups(test.sizes, PROFILED_GROUPS);

/** @returns {HTMLElement} How the table's columns differ between the subgroups. */
export function profileSection() {
  const cards = test.profiles.map(profileCard);
  const legend = profiled.map((group) =>
    el(
      "span",
      { class: "entry" },
      groupLabel(group, testedGroups),
      el("span", { class: "faint" }, count(test.sizes[group], "row")),
    ),
  );
  return section(
    "profiles",
    "Who is in each subgroup?",
    note(
      cards.length === 0
        ? "The table has no other column to describe the subgroups by."
        : "The most telling column comes first. Effect size runs from 0 (it says nothing about a row's subgroup) to 1 (it gives it away).",
    ),
    el("div", { class: "legend" }, ...legend),
    el("div", { class: "profiles" }, ...cards),
    foldAfter(cards, PROFILES_SHOWN, "columns"),
    cards.length > 0 &&
      note(
        "For a number, the dot is the mean, the bar one standard deviation to either side, and the upright line the mean of all rows. P-values are adjusted by Holm's method.",
        cards.length < test.profileCount &&
          ` The profiles table has all ${whole(test.profileCount)} columns.`,
        profiled.length < testedGroups &&
          ` The ${profiled.length} largest of the ${whole(testedGroups)} groups are shown.`,
      ),
    ...(test.notes ?? []).map((text) => note(text)),
  );
}

/**
 * @param {Profile} profile
 * @returns {HTMLElement}
 */
function profileCard(profile) {
  const p = pValue(profile.adjustedPValue);
  const clear = profile.adjustedPValue <= test.overall.significance;
  const hidden = profile.lineCount - profile.lines.length;
  return el(
    "article",
    { class: "profile" },
    el(
      "h3",
      {},
      profile.column,
      " ",
      profile.inModel && el("span", { class: "badge" }, "in the model"),
    ),
    note(
      "Effect size ",
      el("b", {}, profile.effectSize.toFixed(2)),
      ` · p ${p.startsWith("<") ? p : `= ${p}`}`,
      !clear && " · no clear difference",
    ),
    profile.numeric ? meanTable(profile.lines[0]) : shareTable(profile.lines),
    hidden > 0 && note(`The profiles table has ${whole(hidden)} more.`),
  );
}

/**
 * @param {ProfileLine} line
 * @returns {HTMLElement}
 */
function meanTable({ overall, byGroup, deviations }) {
  /** @type {Span[]} */
  const spans = profiled.map((group) => {
    const [value, deviation] = [byGroup[group], deviations[group] ?? null];
    return value === null || deviation === null
      ? { value, lower: null, upper: null }
      : { value, lower: value - deviation, upper: value + deviation };
  });
  const bar = intervalBars(spans, overall);
  const spread = d3.max(deviations.map((deviation) => deviation ?? 0)) ?? 0;
  const rows = profiled.map((group, index) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, groupLabel(group, testedGroups)),
      el("td", { class: "figure" }, number(byGroup[group], spread / 3)),
      el("td", { class: "picture" }, bar(spans[index], groupColour(group, testedGroups))),
    ),
  );
  return el("table", { class: "means" }, el("tbody", {}, ...rows));
}

/**
 * @param {ProfileLine[]} lines
 * @returns {HTMLElement}
 */
function shareTable(lines) {
  const head = profiled.map((group) => el("th", { scope: "col" }, groupLabel(group, testedGroups)));
  const rows = lines.map(({ category, byGroup }) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, category),
      ...profiled.map((group) =>
        el(
          "td",
          { "data-title": groupName(group) },
          percent(byGroup[group]),
          shareBar(byGroup[group] ?? 0, groupColour(group, testedGroups)),
        ),
      ),
    ),
  );
  return el(
    "table",
    { class: profiled.length > GROUPS_ACROSS ? "shares stacks" : "shares" },
    el("thead", {}, el("tr", {}, el("td"), ...head)),
    el("tbody", {}, ...rows),
  );
}
