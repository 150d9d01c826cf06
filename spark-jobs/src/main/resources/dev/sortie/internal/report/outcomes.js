/** The report's sections on success, distributions, cost against time and anytime planners. */

import { chart } from "sortie/chart.js";
import { grid, section, table } from "sortie/dom.js";
import { count, estimate, geomean, interval, percent } from "sortie/format.js";
import { statusBars } from "sortie/row-charts.js";
import { crosses, scatter, steps } from "sortie/xy-charts.js";

/** @import { Palette } from "sortie/palette.js" */

const CPU_AXIS = { label: "CPU time (ms)", log: true };

/**
 * The coloured planners that have points.
 * @type {(variant: Variant, palette: Palette, pointsOf: (planner: number) => Point[]) => {name: string, look: Look, points: Point[]}[]}
 */
const seriesOf = (variant, palette, pointsOf) =>
  variant.planners
    .map((name, i) => ({ name, look: palette.lookOf(name), points: pointsOf(i) }))
    .filter(({ name, points }) => palette.has(name) && points.length);

/** @type {(data: ReportData, variant: Variant) => HTMLElement | false} */
export function success(data, { summary }) {
  const statuses = data.statuses.filter((status) => summary.some((row) => row[status]));
  const cutOff = summary.some((row) => row.cut_off) ? ["cut_off"] : [];
  const columns = ["runs", ...statuses, ...cutOff];
  const rows = summary.map((row) => [
    String(row.planner),
    ...columns.map((column) => count(Number(row[column]))),
    interval(estimate(row, "success_rate", "success_"), percent),
  ]);
  return (
    statuses.length > 0 &&
    section(
      "success",
      "Success",
      "A run is solved only if its route passes a check that shares no code with the planners." +
        (cutOff.length ? " cut_off counts the solved runs whose search a limit ended." : ""),
      grid(
        columns.length > 3 ? "stacked" : "",
        chart("Runs by status", "", (svg, width) => statusBars(svg, width, summary, statuses)),
        table("Success", 1, ["planner", ...columns, "success rate [95% interval]"], rows),
      ),
    )
  );
}

/** @type {(variant: Variant, palette: Palette) => HTMLElement | false} */
export function distributions(variant, palette) {
  const [baseline] = variant.planners;
  const atOrBelow = { label: "Scenarios at or below", percent: true };
  /** @type {(key: "speedup" | "cost_ratio" | "cpu_ms", title: string, note: string, axes: import("sortie/xy-charts.js").Axes) => HTMLElement | false} */
  const curves = (key, title, note, axes) =>
    variant.distributions.some((planner) => planner[key].length) &&
    chart(title, note, (svg, width) =>
      steps(
        svg,
        width,
        seriesOf(variant, palette, (i) => variant.distributions[i][key]),
        axes,
      ),
    );
  const charts = [
    curves("speedup", "Distribution of the speedup", "Further right is faster.", {
      x: { label: `Speedup over ${baseline}`, log: true, reference: 1 },
      y: atOrBelow,
    }),
    curves("cost_ratio", "Distribution of the cost ratio", "Further left is cheaper.", {
      x: { label: `Cost over that of ${baseline}`, log: true, reference: 1 },
      y: atOrBelow,
    }),
    curves("cpu_ms", "Solved within a time", "Failures keep a curve below 100%.", {
      x: CPU_AXIS,
      y: { label: "Runs solved", percent: true },
    }),
  ];
  const lead = charts[0]
    ? "A ratio is taken within one scenario, where the planner and the baseline both solved it."
    : "";
  return (
    charts.some(Boolean) &&
    section("distributions", "Distributions", lead, grid("thirds", ...charts))
  );
}

/** @type {(variant: Variant, palette: Palette) => HTMLElement | false} */
export function tradeOff(variant, palette) {
  const [baseline] = variant.planners;
  const compared = variant.planners
    .map((name, i) => {
      const speedup = i ? geomean(variant, name, "speedup") : [1];
      const y = i ? geomean(variant, name, "cost_ratio") : [1];
      const tip = `${name}: speedup ${interval(speedup)}, cost ratio ${interval(y)}`;
      return { name, x: speedup.map((value) => 1 / value), y, tip };
    })
    .filter(({ x, y }) => x.length && y.length);
  const planners = chart(
    "Planners",
    "Geometric means and 95% intervals. Lower left is better.",
    (svg, width) => {
      const points = d3
        .sort(compared, ({ name }) => !palette.has(name))
        .map((point) => ({ ...point, look: palette.lookOf(point.name) }));
      return crosses(svg, width, points, {
        x: { label: `CPU time over that of ${baseline}`, log: true, reference: 1 },
        y: { label: "Cost ratio", log: true, reference: 1 },
        height: 300,
      });
    },
  );
  const runs = chart("Runs", "Solved runs. A large study is sampled evenly.", (svg, width) =>
    scatter(
      svg,
      width,
      seriesOf(variant, palette, (i) => variant.distributions[i].sample),
      {
        x: CPU_AXIS,
        y: { label: "Cost" },
        height: 280,
      },
    ),
  );
  const charts = [
    compared.length > 1 && planners,
    variant.distributions.some(({ sample }) => sample.length) && runs,
  ];
  return charts.some(Boolean) && section("trade-off", "Cost against time", "", grid("", ...charts));
}

/** @type {(variant: Variant, palette: Palette) => HTMLElement | false} */
export function anytime(variant, palette) {
  const found = variant.anytime;
  if (!found) return false;
  /** @type {(key: "share" | "cost" | "bound", title: string, note: string, y: Omit<Axis, "values">) => HTMLElement | false} */
  const curves = (key, title, note, y) => {
    /** @type {(planner: number) => Point[]} */
    const pointsOf = (planner) =>
      found.planners[planner][key].flatMap((value, i) =>
        value === null ? [] : [[found.cpu_ms[i], value]],
      );
    return (
      found.planners.some((_, planner) => pointsOf(planner).length) &&
      chart(title, note, (svg, width) =>
        steps(svg, width, seriesOf(variant, palette, pointsOf), { x: CPU_AXIS, y }),
      )
    );
  };
  return section(
    "anytime",
    "Anytime curves",
    "What each planner has in hand after so much time, over the scenarios where any found a route. " +
      "A median begins once over half of them have one. A planner that is not anytime has its one route when it ends.",
    grid(
      "thirds",
      curves("cost", "Cost so far", "Over the best that any planner found.", {
        label: "Median cost ratio",
        reference: 1,
      }),
      curves("share", "Has a route", "At any cost.", { label: "Scenarios", percent: true }),
      curves("bound", "Proven bound", "The most that the cost exceeds the optimum by.", {
        label: "Median bound",
        reference: 1,
      }),
    ),
  );
}
