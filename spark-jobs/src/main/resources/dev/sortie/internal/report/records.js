/** The report's sections that are tables: published figures, measures, statistics and provenance. */

import { el, folded, section, table } from "sortie/dom.js";
import { count, estimate, figure, interval } from "sortie/format.js";

const MOST_UNFOLDED_ROWS = 30;

/** @type {(title: string, rows: number, content: HTMLElement) => HTMLElement} */
const titled = (title, rows, content) =>
  rows > MOST_UNFOLDED_ROWS
    ? folded(`${title}: ${rows} rows`, content)
    : el("div", {}, el("h3", {}, title), content);

/** @type {(judged: Claim) => HTMLElement} */
function claim({ says, verdict, readings }) {
  const headings = ["of", "figure", "published", "measured [95% interval]", "scenarios", "test"];
  return el(
    "div",
    { class: "claim" },
    el("h3", {}, says),
    el("p", {}, verdict),
    readings.length > 0 && table(says, 2, headings, readings),
  );
}

/** @type {(data: ReportData, variant: Variant) => HTMLElement | false} */
export function published({ source, claims }, variant) {
  const rows = variant.published.map(({ planner, metric, statistic, published, measured }) => [
    planner,
    metric,
    statistic,
    interval(measured),
    figure(published),
    figure(measured.length && published ? measured[0] / published : undefined, 3),
  ]);
  const headings = [
    "planner",
    "figure",
    "statistic",
    "measured [95% interval]",
    "published",
    "measured / published",
  ];
  return (
    rows.length + claims.length > 0 &&
    section(
      "published",
      "Beside the published figures",
      `${source ? `${source}. ` : ""}Times come from other machines, so ratios are the figures to compare. ` +
        "A plain mean covers all of a planner's runs that have the figure, and a ratio those that the planners compared all solved." +
        (claims.length
          ? " A figure is met if it is nearer to the published value than to the rival, and its interval rules the rival out."
          : ""),
      ...claims.map(claim),
      rows.length > 0 &&
        titled(
          claims.length ? "Other figures" : "Figures",
          rows.length,
          table("Published", 3, headings, rows),
        ),
    )
  );
}

/** @type {(variant: Variant) => HTMLElement | false} */
export function ownMeasures({ measures }) {
  const rows = measures.map((row) => [
    String(row.planner),
    String(row.measure),
    count(Number(row.runs)),
    interval(estimate(row, "mean", "")),
    ...[row.min, row.p50, row.max].map((value) => figure(value)),
  ]);
  const headings = ["planner", "measure", "runs", "mean [95% interval]", "min", "median", "max"];
  return (
    rows.length > 0 &&
    section(
      "measures",
      "Measures",
      "What plug-ins reported of themselves, over the runs that reported it, solved or not. sortie does not check these figures.",
      titled("Reported measures", rows.length, table("Reported measures", 2, headings, rows)),
    )
  );
}

/** @type {(variant: Variant) => HTMLElement | false} */
export function statistics({ summary, comparisons }) {
  const means = [...new Set(summary.flatMap(Object.keys))].filter((name) => name.endsWith("_mean"));
  const common = [
    "cpu_ms_mean",
    "cpu_ms_p50",
    "cpu_ms_p99",
    "expansions_mean",
    "cost_mean",
    "peak_bytes_max",
  ];
  /** @type {(name: string, columns: string[]) => HTMLElement} */
  const figures = (name, columns) =>
    table(
      name,
      1,
      ["planner", ...columns],
      summary.map((row) => [String(row.planner), ...columns.map((c) => figure(row[c]))]),
    );
  const setUp = means.filter((name) => name.startsWith("setup_"));
  const measures = means.filter((name) => ![...common, ...setUp].includes(name));
  const timing = summary.map((row) => [
    String(row.planner),
    ...[row.processes, row.runs_timed_old_way].map((value) => count(Number(value ?? 0))),
    ...setUp.map((name) => figure(row[name])),
  ]);
  const compared = comparisons.map((row) => [
    String(row.planner),
    String(row.metric),
    count(Number(row.pairs ?? 0)),
    interval(estimate(row, "geomean")),
    interval(estimate(row, "mean", "")),
    interval(estimate(row, "ratio_of_means")),
    pValue(row.p_value),
  ]);
  const headings = ["planner", "metric", "pairs", "geomean", "mean", "ratio_of_means", "p_value"];
  return (
    summary.some((row) => row.runs) &&
    section(
      "tables",
      "Tables",
      "Brackets hold 95% intervals. A p-value tests a geometric mean of 1, or a mean _change of 0, and is corrected for every test in the study. " +
        "Times cover all runs but errors. Costs cover each planner's own solved runs, so compare those by cost_ratio.",
      compared.length > 0 &&
        titled(
          "Comparisons with the baseline",
          compared.length,
          table("Comparisons", 2, headings, compared),
        ),
      titled("Summary", summary.length, figures("Summary", common)),
      folded(
        "Processes, and set-up that is not timed",
        table("Timing", 1, ["planner", "processes", "runs_timed_old_way", ...setUp], timing),
      ),
      measures.length > 0 && folded("Means of the other measures", figures("Measures", measures)),
    )
  );
}

/** @param {unknown} p */
function pValue(p) {
  if (typeof p !== "number") return "–";
  return p < 0.001 ? "<0.001" : p.toFixed(3);
}

/** @type {(facts: string[][]) => HTMLElement} */
const definitions = (facts) =>
  el("dl", {}, ...facts.flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]));

/** @type {(data: ReportData) => HTMLElement | false} */
export function accounts({ read }) {
  const layers = read.map(({ layer, files, doubts, ...facts }) =>
    el(
      "div",
      {},
      el("h3", {}, layer),
      doubts && el("p", { class: "notice" }, doubts),
      definitions([["files", files], ...Object.entries(facts)]),
    ),
  );
  return layers.length > 0 && section("read", "What was read", "", ...layers);
}

/** @type {(data: ReportData) => HTMLElement} */
export function provenance({ passes, inputs, plugins, study, writer }) {
  const facts = [
    ...passes.map((pass) => [
      `Run of ${String(pass.started_utc).slice(0, 16).replace("T", " ")} UTC`,
      [
        pass.wall_s === undefined
          ? "not ended"
          : `${count(Number(pass.scenarios))} scenarios in ${figure(pass.wall_s, 3)} s`,
        `sortie ${pass.version}, commit ${pass.commit}`,
        `Spark ${pass.spark} on ${pass.master}`,
        String(pass.executors ?? `${pass.jvm}, ${pass.cpus} CPUs`),
      ].join(" · "),
    ]),
    ...[...Object.entries(inputs), ...Object.entries(plugins)].map(([name, hash]) => [
      name,
      `SHA-256 ${hash}`,
    ]),
    ["This page", `${writer}, with D3 (ISC licence, © Mike Bostock)`],
  ];
  return section(
    "provenance",
    "Provenance",
    "",
    definitions(facts),
    folded("The study, with every default filled in", el("pre", {}, study)),
  );
}
