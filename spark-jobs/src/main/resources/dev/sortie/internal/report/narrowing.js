/** How the interval of a study with `until` narrowed. */

import { chart } from "sortie/chart.js";
import { section } from "sortie/dom.js";
import { count, interval } from "sortie/format.js";
import { trends } from "sortie/xy-charts.js";

/** @type {(data: ReportData, palette: import("sortie/palette.js").Palette) => HTMLElement | false} */
export function narrowing({ until, sweep }, palette) {
  if (!until?.looks.some(({ geomean }) => geomean.length)) return false;
  const points = until.looks.map(({ worlds, geomean }) => ({
    at: worlds,
    estimate: geomean,
    tip: `${count(worlds)} worlds: ${interval(geomean)}`,
  }));
  const series = [{ name: until.planner, look: palette.lookOf(until.planner), points }];
  const axes = { x: { label: "Worlds" }, y: { label: until.metric } };
  return section(
    "until",
    "When it stopped",
    `${until.conclusion} The intervals and p-values of the comparisons are widened, so that they hold although the study chose when to stop.`,
    chart(
      `${until.metric} at each look`,
      `Geometric mean and 95% interval${sweep.length > 1 ? ", in the variant where it was widest" : ""}.`,
      (svg, width) => trends(svg, width, series, axes),
    ),
  );
}
