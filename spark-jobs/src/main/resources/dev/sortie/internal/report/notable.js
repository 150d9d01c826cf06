/** The report's sections on the worst scenarios and their routes. */

import { redraw } from "sortie/chart.js";
import { button, el, section, select } from "sortie/dom.js";
import { viewer } from "sortie/viewer.js";

/** @import { Palette } from "sortie/palette.js" */

const NO_ROOM =
  "The report has no room for this world. To see it, add --export route.html to its command.";

/** @type {(variant: Variant, palette: Palette) => HTMLElement[]} */
export function notable({ notable: runs, views, repeats }, palette) {
  if (!runs.length) return [];
  const stage = el("div", {});
  const places = runs.map(({ scenario, repeat }) =>
    repeats > 1 ? `${scenario}, repeat ${repeat}` : `${scenario}`,
  );
  const names = runs.map(({ kind, planner }, i) => `Scenario ${places[i]}: ${kind} (${planner})`);
  const chooser = select("Scenario", names, (index) => {
    show(index);
    redraw(stage);
  });
  /** @param {number} index */
  function show(index) {
    const { view, planner } = runs[index];
    chooser.selectedIndex = index;
    stage.replaceChildren(viewer({ missing: NO_ROOM, ...views[view] }, palette, planner));
  }
  const routes = section("routes", "Routes", "", el("div", { class: "controls" }, chooser), stage);
  const rows = runs.map(({ kind, detail, planner, command }, index) => {
    const code = el("pre", {}, command);
    const view = button("View", () => {
      show(index);
      redraw(stage);
      routes.scrollIntoView();
    });
    view.disabled = !views[runs[index].view].scene;
    return el(
      "div",
      { class: "notable" },
      el(
        "div",
        {},
        el("b", {}, kind),
        el("br", {}),
        `${planner} in scenario ${places[index]}: ${detail}`,
      ),
      code,
      el(
        "div",
        { class: "controls" },
        view,
        button("Copy", () => copy(code)),
      ),
    );
  });
  show(
    Math.max(
      0,
      runs.findIndex(({ view }) => views[view].scene?.tracks.length),
    ),
  );
  const lead =
    "Each command plans the run again, from the folder in which the report was made. " +
    "Add --export route.html to see its route.";
  return [section("worst", "Worst scenarios", lead, ...rows), routes];
}

/**
 * Selects the text too, for browsers that refuse the clipboard.
 * @param {HTMLElement} code
 */
function copy(code) {
  getSelection()?.selectAllChildren(code);
  navigator.clipboard?.writeText(code.textContent ?? "").catch(() => {});
}
