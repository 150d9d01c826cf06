/** Puts together the page of one planned case. */

import { keepDrawn } from "sortie/chart.js";
import { el, readData } from "sortie/dom.js";
import { figure } from "sortie/format.js";
import { Palette } from "sortie/palette.js";
import { viewer } from "sortie/viewer.js";

/** @type {View & {notice: string}} */
const view = readData();
const [{ planner, status, reason, cost }] = view.runs;
const name = String(planner);
// The first colour is a baseline's.
const palette = new Palette([String(view.runs[1]?.planner ?? ""), name]);
const outcome =
  status === "solved" ? `found a route that costs ${figure(cost)}.` : `ended with ${status}.`;
const page = el(
  "section",
  {},
  el("h1", {}, `${name} ${outcome}`),
  view.notice && el("p", { class: "soft" }, view.notice),
  Boolean(reason) && el("p", { class: "notice" }, String(reason)),
  viewer(view, palette, name),
);
document.body.prepend(el("main", {}, page));
keepDrawn();
