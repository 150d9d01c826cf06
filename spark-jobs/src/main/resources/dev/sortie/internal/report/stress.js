/** Puts together the page of the stress command. */

import { chart, keepDrawn } from "sortie/chart.js";
import { el, readData, section, table } from "sortie/dom.js";
import { count, figure } from "sortie/format.js";
import { Palette } from "sortie/palette.js";
import { scatter } from "sortie/xy-charts.js";

/** @type {StressData} */
const data = readData();
const [headline, ...rest] = data.sentences;
const look = new Palette(["", data.planner]).lookOf(data.planner);
const rows = data.cases.map((one) => [
  el("a", { href: String(one.file).replace(".yaml", ".html") }, String(one.file)),
  [one.status, one.reason].filter(Boolean).join(": "),
  figure(one.ratio),
  count(Number(one.found_at)),
  `${one.features} of ${one.features_at_first}`,
]);
const headings = ["case", "status", data.metric, "found at", "features kept"];
const axes = { x: { label: "Scenarios tried" }, y: { label: data.metric, log: true } };
document.body.prepend(
  el(
    "main",
    {},
    el("section", {}, el("h1", {}, headline), ...rest.map((sentence) => el("p", {}, sentence))),
    rows.length > 0 &&
      section(
        "cases",
        "The cases",
        "Each name leads to a picture. The plan command replays the file.",
        table("Cases", 2, headings, rows),
      ),
    data.ratios.length > 0 &&
      section(
        "search",
        "The search",
        "",
        chart("Scenarios that both planners solved", "Before shrinking.", (svg, width) =>
          scatter(svg, width, [{ name: data.planner, look, points: data.ratios }], axes),
        ),
      ),
  ),
);
keepDrawn();
