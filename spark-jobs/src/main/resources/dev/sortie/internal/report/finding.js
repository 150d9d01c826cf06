/** The top of the report: which planner to pick, and how sure that is. */

import { chart } from "sortie/chart.js";
import { el, folded, grid, list } from "sortie/dom.js";
import { counted, figure, geomean, interval } from "sortie/format.js";
import { intervals } from "sortie/row-charts.js";

/** @import { Palette } from "sortie/palette.js" */

const MOST_UNFOLDED = 4;

/** @type {(data: ReportData, variant: Variant, palette: Palette, chooser: HTMLElement | false) => HTMLElement} */
export function finding(data, variant, palette, chooser) {
  const { headline, picks, sentences } = variant.conclusion;
  const [baseline] = variant.planners;
  const facts = [
    data.domain,
    `${counted(variant.scenarios, "scenario")} in ${counted(variant.worlds, "world")}`,
    ...(variant.repeats > 1 ? [`${variant.repeats} repeats of each`] : []),
    counted(variant.planners.length, "planner"),
  ];
  const cards = picks.map(({ question, answer, reason }) =>
    el(
      "div",
      { class: "pick" },
      el("small", {}, question),
      el("strong", {}, answer),
      el("p", {}, reason),
    ),
  );
  return el(
    "section",
    { id: "finding" },
    el("p", { class: "facts" }, el("b", {}, data.name), ` · ${facts.join(" · ")}`),
    ...data.notices.map((notice) => el("p", { class: "notice" }, notice)),
    data.until && el("p", { class: "soft" }, data.until.conclusion),
    chooser,
    el("h1", {}, headline),
    cards.length > 0 && grid("picks", ...cards),
    grid(
      "",
      ratios(variant, palette, "speedup", "Speedup", `Above 1 is faster than ${baseline}.`),
      ratios(variant, palette, "cost_ratio", "Cost ratio", `Below 1 is cheaper than ${baseline}.`),
    ),
    shortened(sentences, "planner"),
    variant.warnings.length > 0 &&
      el(
        "div",
        { class: "notice" },
        el("b", {}, "Before you quote this"),
        shortened(variant.warnings, "warning"),
      ),
  );
}

/** @type {(items: string[], noun: string) => HTMLElement} */
function shortened(items, noun) {
  const rest = items.slice(MOST_UNFOLDED);
  const more = rest.length > 0 && folded(counted(rest.length, `more ${noun}`), list(rest));
  return el("div", {}, list(items.slice(0, MOST_UNFOLDED)), more);
}

/** @type {(variant: Variant, palette: Palette, metric: string, title: string, note: string) => HTMLElement | false} */
function ratios(variant, palette, metric, title, note) {
  const others = variant.planners.slice(1);
  if (!others.some((name) => geomean(variant, name, metric).length)) return false;
  const digits = metric === "speedup" ? 3 : 4;
  return chart(title, note, (svg, width) => {
    const rows = others.map((name) => {
      const estimate = geomean(variant, name, metric);
      const text = interval(estimate, (value) => figure(value, digits));
      return { name, text, marks: [{ estimate, look: palette.lookOf(name), tip: name }] };
    });
    const axis = { label: "Geometric mean and 95% interval", log: true, reference: 1 };
    return intervals(svg, width, rows, axis);
  });
}
