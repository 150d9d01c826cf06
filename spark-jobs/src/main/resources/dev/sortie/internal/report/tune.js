/** Puts together the page of the tune command. */

import { frame } from "sortie/axes.js";
import { chart, keepDrawn, marker, plannerKey, stroke } from "sortie/chart.js";
import { el, folded, readData, section, table } from "sortie/dom.js";
import { count, figure, interval, percent } from "sortie/format.js";
import { Palette, UNCHOSEN } from "sortie/palette.js";

/** @type {TuneData} */
const data = readData();
const { speed, fresh } = data;
const [headline, ...rest] = data.sentences;
const palette = new Palette(["", "finalist", "winner"]);
const FINALIST = 15;

/** @param {unknown} value */
const text = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value));

/** @param {Record<string, unknown>} settings */
const named = (settings) =>
  Object.entries(settings)
    .map(([name, value]) => `${name}: ${text(value)}`)
    .join(", ");

/** @type {(svg: Svg, width: number) => number} */
function tradeOff(svg, width) {
  const drawn = data.candidates.filter((one) => one[speed] && one.cost_ratio);
  const [across, up] = [fresh?.[speed] ?? [], fresh?.cost_ratio ?? []];
  const [finalist, winner] = [palette.lookOf("finalist"), palette.lookOf("winner")];
  const keys = [
    plannerKey("Dropped early", UNCHOSEN, { line: false }),
    plannerKey(`Ran ${FINALIST} scenarios or more`, finalist, { line: false }),
    ...(fresh ? [plannerKey("The best, on fresh worlds", winner, { line: false })] : []),
  ];
  const { marks, x, y, height } = frame(svg, width, {
    x: {
      label: `${speed} against ${data.baseline}`,
      log: true,
      values: [...drawn.map((one) => one[speed]), ...across],
      reference: data.subject_to[speed],
    },
    y: {
      label: "cost_ratio",
      log: true,
      values: [...drawn.map((one) => one.cost_ratio), ...up],
      reference: data.subject_to.cost_ratio,
    },
    keys,
    height: 340,
  });
  for (const one of d3.sort(drawn, ({ scenarios }) => scenarios)) {
    const look = one.scenarios >= FINALIST ? finalist : UNCHOSEN;
    marker(marks, look, x(one[speed]), y(one.cost_ratio), 40)
      .attr("class", "mark")
      .append("title")
      .text(`${named(one.settings)} (${count(one.scenarios)} scenarios)`);
  }
  if (across.length && up.length) {
    const mark = marks.append("g").attr("class", "mark");
    mark.append("title").text(`${speed} ${interval(across)}, cost_ratio ${interval(up)}`);
    const [cx, cy] = [x(across[0]), y(up[0])];
    if (across.length > 1 && up.length > 1) {
      const bars = `M${x(across[1])},${cy}H${x(across[2])}M${cx},${y(up[1])}V${y(up[2])}`;
      stroke(mark, bars, winner.colour, 2);
    }
    marker(mark, winner, cx, cy, 130).attr("stroke", "#222");
  }
  return height;
}

const knobs = Object.keys(data.candidates[0].settings);
const rows = d3
  .sort(data.candidates, ({ scenarios }) => -scenarios)
  .map((one) => [
    ...knobs.map((knob) => text(one.settings[knob])),
    count(one.scenarios),
    figure(one[speed]),
    figure(one.cost_ratio),
    typeof one.failure_rate === "number" ? percent(one.failure_rate) : "–",
  ]);
const top = el(
  "section",
  {},
  el("h1", {}, headline),
  ...rest.map((sentence) => el("p", {}, sentence)),
  ...data.warnings.map((warning) => el("p", { class: "notice" }, `Warning: ${warning}`)),
  fresh && el("p", {}, el("a", { href: "fresh/report.html" }, "The report of the fresh worlds")),
);
const search = section(
  "search",
  "The search",
  "Each candidate's figures come from its own few scenarios, and the best were chosen for them. Quote only those of the fresh worlds.",
  chart("Cost against speed", "Lower and further right is better. A line marks a limit.", tradeOff),
  folded(
    "Every candidate",
    table("Candidates", knobs.length, [...knobs, "scenarios", speed, "cost_ratio", "failed"], rows),
  ),
);
document.body.prepend(el("main", {}, top, search));
keepDrawn();
