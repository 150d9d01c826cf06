/** The report's section on how results change with each swept setting and world feature. */

import { chart, plannerKey, redraw } from "sortie/chart.js";
import { button, el, grid, section } from "sortie/dom.js";
import { counted, figure, interval, percent } from "sortie/format.js";
import { intervals } from "sortie/row-charts.js";
import { trends } from "sortie/xy-charts.js";

/** @import { Palette } from "sortie/palette.js" */

/**
 * In the order in which the data gives their estimates.
 * @type {Omit<Axis, "values">[]}
 */
const MEASURES = [
  { label: "Success rate", percent: true },
  { label: "Speedup", log: true, reference: 1 },
  { label: "Cost ratio", log: true, reference: 1 },
  { label: "Mean CPU time (ms)" },
  { label: "Mean cost" },
];
const TITLE = "What makes a difference";
const PREFERRED = [1, 3, 0];

/** @type {(measure: number, estimate: Estimate) => string} */
const shown = (measure, estimate) =>
  interval(estimate, MEASURES[measure].percent ? percent : figure);

/** @type {(data: ReportData, variant: Variant, palette: Palette) => HTMLElement} */
export function effects(data, variant, palette) {
  const cells = data.settings.flatMap((_, key) =>
    along(data, variant, key)
      .flat()
      .map(([, cell]) => cell),
  );
  const offered = d3
    .range(MEASURES.length)
    .filter((m) => passed(variant, m).length || cells.some((cell) => cell[m].length));
  if (!offered.length) {
    return section("effects", TITLE, lead(variant.featureTests, 0));
  }
  const charts = el("div", {});
  const buttons = offered.map((measure) =>
    button(MEASURES[measure].label, () => {
      choose(measure);
      redraw(charts);
    }),
  );
  /** @param {number} measure */
  function choose(measure) {
    for (const [i, one] of buttons.entries()) one.ariaPressed = String(offered[i] === measure);
    charts.replaceChildren(
      settings(data, variant, palette, measure),
      features(variant, palette, measure),
    );
  }
  choose(PREFERRED.find((measure) => offered.includes(measure)) ?? offered[0]);
  return section("effects", TITLE, "", el("div", { class: "controls" }, ...buttons), charts);
}

/**
 * The variants that differ from one in a single swept key, in the order of its values.
 * @type {(data: ReportData, variant: Variant, key: number) => [number, Estimate[]][][]}
 */
function along({ settings, sweep }, { index }, key) {
  const stride = settings
    .slice(key + 1)
    .reduce((product, { values }) => product * values.length, 1);
  const own = Math.floor(index / stride) % settings[key].values.length;
  return settings[key].values.map((_, value) => sweep[index + (value - own) * stride] ?? []);
}

/** @type {(data: ReportData, variant: Variant, palette: Palette, measure: number) => HTMLElement} */
function settings(data, variant, palette, measure) {
  const charts = data.settings.flatMap(({ key, values }, k) => {
    const variants = along(data, variant, k);
    const all = data.planners
      .map((name, planner) => ({
        name,
        points: variants.map((cells, v) => {
          const estimate = cells.find(([index]) => index === planner)?.[1][measure] ?? [];
          return { at: Number(values[v]), estimate, tip: `${name}: ${shown(measure, estimate)}` };
        }),
      }))
      .filter(({ points }) => points.some(({ estimate }) => estimate.length));
    if (!all.length) return [];
    return chart(key, "", (svg, width) => {
      // A sweep may bring in planners that this variant lacks, and which so have no colour.
      const series = all
        .filter(({ name }) => palette.has(name) || !variant.planners.includes(name))
        .map((one) => ({ ...one, look: palette.lookOf(one.name) }));
      return drawSetting(svg, width, { key, values }, series, MEASURES[measure]);
    });
  });
  const held = data.settings.length > 1 ? " The other settings stay at this variant's values." : "";
  const note = el(
    "p",
    { class: "soft" },
    `Bars are 95% intervals, and a hollow marker has none.${held}`,
  );
  return el(
    "div",
    {},
    ...(charts.length ? [el("h3", {}, "Swept settings"), note, grid("", ...charts)] : []),
  );
}

/**
 * @param {Svg} svg
 * @param {number} width
 * @param {{key: string, values: string[]}} setting
 * @param {{name: string, look: Look, points: {at: number, estimate: Estimate, tip: string}[]}[]} series
 * @param {Omit<Axis, "values">} axis
 */
function drawSetting(svg, width, { key, values }, series, axis) {
  const numbers = values.map(Number);
  if (numbers.every(Number.isFinite)) {
    const log = Math.min(...numbers) > 0 && Math.max(...numbers) > 30 * Math.min(...numbers);
    const sorted = series.map((one) => ({ ...one, points: d3.sort(one.points, ({ at }) => at) }));
    return trends(svg, width, sorted, { x: { label: key, log }, y: axis });
  }
  const rows = values.map((name, v) => ({
    name,
    text: "",
    marks: series.map(({ look, points }) => ({ ...points[v], look })),
  }));
  const keys = series.map(({ name, look }) => plannerKey(name, look, { line: false }));
  return intervals(svg, width, rows, axis, keys);
}

/** @type {(variant: Variant, measure: number) => Feature[]} */
const passed = ({ features }, measure) =>
  features.filter(({ effects }) => effects.some((effect) => effect.measure === measure));

/** @type {(variant: Variant, palette: Palette, measure: number) => HTMLElement} */
function features(variant, palette, measure) {
  const charts = passed(variant, measure).map(({ name: feature, effects, bins }) => {
    const moved = effects.filter((effect) => effect.measure === measure);
    const names = moved.map(({ planner }) => variant.planners[planner]);
    return chart(feature, `Passes for ${names.join(", ")}`, (svg, width) => {
      const series = moved.map(({ planner }, i) => ({
        name: names[i],
        look: palette.lookOf(names[i]),
        points: bins.map(({ least, mean, most, scenarios, planners }) => {
          const estimate = planners[planner][measure];
          const bin = `${counted(scenarios, "scenario")} from ${figure(least)} to ${figure(most)}`;
          const tip = `${names[i]}: ${shown(measure, estimate)}, in ${bin}`;
          return { at: mean, estimate, tip };
        }),
      }));
      const chosen = series.filter(({ name }) => palette.has(name));
      return trends(svg, width, chosen.length ? chosen : series, {
        x: { label: feature },
        y: MEASURES[measure],
        height: 150,
      });
    });
  });
  return el(
    "div",
    {},
    el("h3", {}, "Features of the world"),
    el("p", { class: "soft" }, lead(variant.featureTests, charts.length)),
    grid("multiples", ...charts),
  );
}

/** @type {(tests: number, found: number) => string} */
function lead(tests, found) {
  if (!tests) {
    return "No feature was tested. That takes 10 worlds that differ, or 10 pairs on a fixed map.";
  }
  const test = `a test of a trend, at 5% after correcting for ${counted(tests, "test")}`;
  return found
    ? `Only what passes ${test}, is drawn. Bars are 95% intervals, and a hollow marker has too few samples for one. Features go together, so one may stand for another.`
    : `No feature passes ${test}. More worlds may show one.`;
}
