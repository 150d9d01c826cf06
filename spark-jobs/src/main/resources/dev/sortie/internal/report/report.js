/** Puts the report together. */

import { keepDrawn, redraw } from "sortie/chart.js";
import { button, el, readData, select } from "sortie/dom.js";
import { effects } from "sortie/effects.js";
import { finding } from "sortie/finding.js";
import { count, geomean } from "sortie/format.js";
import { narrowing } from "sortie/narrowing.js";
import { notable } from "sortie/notable.js";
import { anytime, distributions, success, tradeOff } from "sortie/outcomes.js";
import { Palette } from "sortie/palette.js";
import { accounts, ownMeasures, provenance, published, statistics } from "sortie/records.js";

const LINKS = new Map([
  ["until", "Stop"],
  ["trade-off", "Cost and time"],
  ["anytime", "Anytime"],
  ["effects", "Effects"],
  ["published", "Published"],
  ["worst", "Worst"],
  ["read", "Files"],
]);

/** @type {ReportData} */
const data = readData();
const nav = el("nav", {});
const main = el("main", {});

/**
 * Colours go to every planner if there are enough, and else to those that stand out.
 * @param {Variant} variant
 */
function paletteOf(variant) {
  const everyone = new Palette(data.planners);
  if (data.planners.every((name) => everyone.has(name))) return everyone;
  const [baseline, ...others] = variant.planners;
  const leaders = [
    d3.greatest(others, (name) => geomean(variant, name, "speedup")[0]),
    d3.least(others, (name) => geomean(variant, name, "cost_ratio")[0]),
  ].filter((name) => name !== undefined);
  const improving = variant.planners.filter((_, i) => variant.anytime?.planners[i].anytime);
  return new Palette([
    ...new Set([baseline, ...improving, ...leaders, ...others, ...data.planners]),
  ]);
}

/** @type {(variant: Variant, palette: Palette) => HTMLElement | false} */
function plannerChooser({ planners }, palette) {
  const buttons = planners.map((name) =>
    button(name, () => {
      palette.toggle(name);
      press();
      redraw(main);
    }),
  );
  function press() {
    for (const [i, one] of buttons.entries()) one.ariaPressed = String(palette.has(planners[i]));
  }
  press();
  const lead = `Choose up to ${palette.slots.length} planners to draw in colour in the charts that follow.`;
  return (
    planners.length > palette.slots.length &&
    el(
      "div",
      {},
      el("h3", {}, "Planners to draw"),
      el("p", { class: "soft" }, lead),
      el("div", { class: "controls" }, ...buttons),
    )
  );
}

const variantChooser = select(
  "Variant",
  data.variants.map(({ name }) => name),
  (index) => {
    show(data.variants[index]);
    redraw(main);
    variantChooser.focus();
  },
);

function variantControls() {
  const all = data.sweep.length;
  const rest =
    all > data.variants.length &&
    `${count(data.variants.length)} of ${count(all)} are here in full; report --variant NAME shows another.`;
  return (
    all > 1 &&
    el("div", { class: "controls" }, "Variant", variantChooser, el("span", { class: "soft" }, rest))
  );
}

/** @param {Variant | undefined} variant */
function show(variant) {
  const parts = variant ? sectionsOf(variant) : [nothing()];
  const shown = [...parts, accounts(data), provenance(data)].filter((part) => part !== false);
  main.replaceChildren(...shown);
  const links = shown.flatMap(({ id, firstChild }) => {
    const name = id === "finding" ? "sortie" : (LINKS.get(id) ?? firstChild?.textContent);
    return id ? el("a", { href: `#${id}` }, name) : [];
  });
  nav.replaceChildren(...links);
}

/** @param {Variant} variant */
function sectionsOf(variant) {
  const palette = paletteOf(variant);
  return [
    finding(data, variant, palette, variantControls()),
    narrowing(data, palette),
    success(data, variant),
    plannerChooser(variant, palette),
    distributions(variant, palette),
    tradeOff(variant, palette),
    anytime(variant, palette),
    effects(data, variant, palette),
    ownMeasures(variant),
    published(data, variant),
    ...notable(variant, palette),
    statistics(variant),
  ];
}

function nothing() {
  const notices = data.notices.map((notice) => el("p", { class: "notice" }, notice));
  return el("section", { id: "finding" }, el("h1", {}, data.name), ...notices);
}

show(data.variants[0]);
document.body.prepend(el("header", {}, nav), main);
keepDrawn();
