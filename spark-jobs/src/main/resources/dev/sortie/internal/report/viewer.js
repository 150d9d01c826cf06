/** The route viewer: a map, profiles, and the clock that moves them. */

import { chart, redraw } from "sortie/chart.js";
import { button, el, table } from "sortie/dom.js";
import { figure } from "sortie/format.js";
import { drawMap } from "sortie/map.js";
import { profiles } from "sortie/profiles.js";

/** @import { Palette } from "sortie/palette.js" */

const PLAY_MS = 12_000;
const SLIDER_STEPS = 1000;

/** How long the clock runs when there is no route, but something moves. */
const IDLE_TIME = 30;

/** @type {(view: View, palette: Palette, planner: string) => HTMLElement} */
export function viewer({ scene, runs, missing }, palette, planner) {
  if (!scene) return el("p", { class: "notice" }, missing);
  const { tracks, layers } = scene;
  const moves = layers.some(({ shapes }) => shapes.some((shape) => shape.legs));
  const followed = tracks.find((track) => track.planner === planner) ?? tracks[0];
  /** @type {Playback} */
  const playback = {
    scene,
    palette: palette.narrowed([followed, ...tracks].map((track) => track?.planner)),
    followed,
    time: 0,
    end: d3.max(tracks, ({ time }) => time[time.length - 1]) ?? (moves ? IDLE_TIME : 0),
    zoomed: false,
    moves: new Map(),
  };
  const whole = el("div", { class: "viewer" });
  const note = tracks.some((track) => track.height)
    ? "What is above or below the vehicle is faint."
    : "";
  const map = chart("Map", note, (svg, width) => drawMap(svg, width, playback));
  const zoom = el("input", { type: "checkbox" });
  zoom.addEventListener("change", () => {
    playback.zoomed = zoom.checked;
    redraw(whole);
  });
  whole.append(
    el(
      "div",
      {},
      playback.end > 0 && clock(playback),
      map,
      tracks.length > 0 && el("label", {}, zoom, "Zoom to the routes"),
    ),
    el(
      "div",
      {},
      runTable(
        d3.sort(
          runs,
          (run) => run.planner !== planner,
          (run) => run.status !== "solved",
        ),
        playback,
        whole,
      ),
      ...profiles(playback),
    ),
  );
  return whole;
}

/** @type {(runs: Row[], playback: Playback, whole: HTMLElement) => HTMLElement} */
function runTable(runs, playback, whole) {
  const rows = runs.map(({ planner, status, cut_off_by, cost, cpu_ms }) => {
    const track = playback.scene.tracks.find((one) => one.planner === planner);
    const choice = el("input", { type: "radio", name: "followed" });
    choice.disabled = !track;
    choice.checked = Boolean(track) && track === playback.followed;
    choice.addEventListener("change", () => {
      playback.followed = track;
      if (!playback.palette.has(String(planner))) playback.palette.toggle(String(planner));
      redraw(whole);
    });
    const name = el("label", {}, runs.length > 1 && choice, String(planner));
    const ending = cut_off_by ? `${status}, cut off by ${cut_off_by}` : String(status);
    return [name, ending, figure(cost), figure(cpu_ms)];
  });
  return table(
    "Runs",
    2,
    [runs.length > 1 ? "follow" : "planner", "status", "cost", "CPU ms"],
    rows,
  );
}

/** @param {Playback} playback */
function clock(playback) {
  const slider = el("input", {
    type: "range",
    max: `${SLIDER_STEPS}`,
    value: "0",
    "aria-label": "Time",
  });
  const reading = el("output", {});
  /** @param {number} share */
  function seek(share) {
    playback.time = share * playback.end;
    slider.valueAsNumber = share * SLIDER_STEPS;
    reading.value = `${playback.time.toFixed(playback.end < 10 ? 2 : 1)} ${playback.scene.units.time}`;
    for (const move of playback.moves.values()) move();
  }
  /** @type {d3.Timer | undefined} */
  let timer;
  function stop() {
    timer?.stop();
    timer = undefined;
    play.textContent = "Play";
  }
  const play = button("Play", () => {
    if (timer) return stop();
    const from = (playback.time / playback.end) % 1;
    play.textContent = "Pause";
    timer = d3.timer((elapsedMs) => {
      const share = Math.min(1, from + elapsedMs / PLAY_MS);
      seek(share);
      if (share === 1 || !play.isConnected) stop();
    });
  });
  slider.addEventListener("input", () => {
    stop();
    seek(slider.valueAsNumber / SLIDER_STEPS);
  });
  seek(0);
  return el("div", { class: "clock" }, play, slider, reading);
}
