/** The viewer's charts against time: altitude, height above ground, speed and attitude. */

import { frame } from "sortie/axes.js";
import { areaKey, chart, INK, label, placed, plannerKey, SOFT, stroke } from "sortie/chart.js";
import { figure } from "sortie/format.js";
import { covers, heightsOver, STYLES, stacked, valueAt } from "sortie/scene.js";

const LEFT_PX = 66;
const BAND = "#dcecdc";
const CROSSING_SAMPLES = 500;
const ROTORS = "M-30,0H30M-24,0V-6m-10,0h20M24,0V-6m-10,0h20M-6,0v5h12v-5";

/** @typedef {ReturnType<typeof frame>} Frame */

/** @param {Playback} playback */
export function profiles(playback) {
  const { followed, scene } = playback;
  const note = "With what lies over and under the followed route.";
  return [
    followed?.height && chart("Altitude", note, (svg, width) => altitude(svg, width, playback)),
    followed?.ground &&
      scene.band &&
      chart("Height above ground", "With what stands under the followed route.", (svg, width) =>
        aboveGround(svg, width, playback),
      ),
    followed?.speed &&
      chart("Speed", "", (svg, width) => {
        const values = [
          0,
          1.25 * (d3.max(scene.tracks.flatMap((track) => track.speed ?? [])) ?? 0),
        ];
        const plot = timeFrame(svg, width, playback, { label: scene.units.speed, values }, 100);
        drawTracks(plot, playback, "speed", scene.units.speed);
        return plot.height;
      }),
    followed?.roll && chart("Attitude", "", (svg, width) => attitude(svg, width, playback)),
  ];
}

/** @type {(svg: Svg, width: number, playback: Playback, y: Axis, height: number, keys?: Key[]) => Frame} */
function timeFrame(svg, width, { scene, end }, y, height, keys = []) {
  const x = { label: `Time (${scene.units.time})`, values: [0, end] };
  return frame(svg, width, { x, y, keys, height, left: LEFT_PX });
}

/** @type {(plot: Frame, track: Track, quantity: Quantity) => string | null} */
const pathOf = ({ x, y }, track, quantity) =>
  d3.line()((track[quantity] ?? []).map((value, i) => [x(track.time[i]), y(value)]));

/** @type {(plot: Frame, playback: Playback, name: string, move: (across: number) => void) => void} */
function follow({ marks, x, y }, playback, name, move) {
  const [bottom, top] = y.range();
  const cursor = stroke(marks, null, INK, 1).attr("class", "cursor");
  const moveAll = () => {
    cursor.attr("d", `M${x(playback.time)},${top}V${bottom}`);
    move(x(playback.time));
  };
  playback.moves.set(name, moveAll);
  moveAll();
}

/** @type {(plot: Frame, playback: Playback, quantity: Quantity, unit: string) => void} */
function drawTracks(plot, playback, quantity, unit) {
  const { followed } = playback;
  for (const track of stacked(playback)) {
    const { colour, dash } = playback.palette.lookOf(track.planner);
    stroke(plot.marks, pathOf(plot, track, quantity), colour, track === followed ? 2.5 : 1.3)
      .attr("class", "mark")
      .attr("stroke-dasharray", dash || null);
  }
  if (!followed) return;
  const dot = plot.marks
    .append("circle")
    .attr("r", 4.5)
    .attr("fill", playback.palette.lookOf(followed.planner).colour)
    .attr("stroke", "#fff");
  const reading = label(plot.marks, 0, plot.y.range()[1] + 4, "").attr("class", "reading");
  reading.attr("stroke", "#fff").attr("stroke-width", 3).attr("paint-order", "stroke");
  follow(plot, playback, quantity, (across) => {
    const value = valueAt(followed, quantity, playback.time);
    const isLate = playback.time > 0.7 * playback.end;
    dot.attr("cx", across).attr("cy", plot.y(value));
    reading.attr("x", across + (isLate ? -6 : 6)).attr("text-anchor", isLate ? "end" : "start");
    reading.text(`${figure(value, 3)} ${unit}`);
  });
}

/** @type {(svg: Svg, width: number, playback: Playback) => number} */
function altitude(svg, width, playback) {
  const { scene, followed } = playback;
  const heights = scene.tracks.flatMap((track) => track.height ?? []);
  // Low flight over high ground would be a flat line on an axis from the sea.
  const lowest = scene.band
    ? (d3.min(scene.tracks.flatMap((track) => track.ground ?? [])) ?? 0)
    : 0;
  const values = [lowest, ...heights, lowest + 1.2 * ((d3.max(heights) ?? 0) - lowest)];
  const plot = timeFrame(
    svg,
    width,
    playback,
    { label: scene.units.height, values },
    followed?.roll ? 110 : 190,
  );
  if (followed) drawCrossings(plot, scene.layers, followed);
  if (followed?.ground) {
    const [floor] = plot.y.range();
    const last = plot.x(followed.time[followed.time.length - 1]);
    const ground = `${pathOf(plot, followed, "ground")}L${last},${floor}H${plot.x(0)}Z`;
    plot.marks
      .append("path")
      .attr("class", "mark ground")
      .attr("d", ground)
      .attr("fill", "#cdbd98");
  }
  drawTracks(plot, playback, "height", scene.units.height);
  return plot.height;
}

/** @type {(svg: Svg, width: number, playback: Playback) => number} */
function aboveGround(svg, width, playback) {
  const { scene, followed } = playback;
  for (const track of scene.tracks)
    track.agl ??= (track.height ?? []).map((height, i) => height - (track.ground?.[i] ?? 0));
  const heights = [...scene.tracks.flatMap((track) => track.agl ?? []), ...(scene.band ?? [])];
  const axis = { label: scene.units.height, values: [0, 1.15 * (d3.max(heights) ?? 0)] };
  const standing = followed?.standing ? [areaKey("Buildings and trees", STYLES.building.fill)] : [];
  const plot = timeFrame(svg, width, playback, axis, 130, [
    areaKey("Allowed band", BAND),
    ...standing,
  ]);
  const [left, right] = plot.x.range();
  const [floor, ceiling] = (scene.band ?? []).map(plot.y);
  const band = `M${left},${floor}H${right}V${ceiling ?? plot.y.range()[1]}H${left}Z`;
  plot.marks
    .append("path")
    .attr("class", "mark band")
    .attr("d", band)
    .attr("fill", BAND)
    .attr("fill-opacity", 0.7);
  if (followed?.standing) {
    const last = plot.x(followed.time[followed.time.length - 1]);
    const roofs = `${pathOf(plot, followed, "standing")}L${last},${plot.y(0)}H${plot.x(0)}Z`;
    plot.marks
      .append("path")
      .attr("class", "mark standing")
      .attr("d", roofs)
      .attr("fill", STYLES.building.fill);
  }
  drawTracks(plot, playback, "agl", scene.units.height);
  return plot.height;
}

/**
 * Each shape that a track passes over or under, for as long as it does.
 * @type {(plot: Frame, layers: Layer[], track: Track) => void}
 */
function drawCrossings({ marks, x, y }, layers, track) {
  const step = track.time[track.time.length - 1] / CROSSING_SAMPLES;
  /** @type {Point[]} */
  const places = d3
    .range(CROSSING_SAMPLES + 1)
    .map((i) => [valueAt(track, "x", i * step), valueAt(track, "y", i * step)]);
  /** @type {(samples: number[], shape: Shape) => string | null} */
  const band = (samples, shape) => {
    const heights = samples.map((i) => heightsOver(shape, valueAt(track, "ground", i * step)));
    const area = d3
      .area()
      .x((_, k) => x(samples[k] * step))
      .y0(([floor]) => y(floor))
      .y1(([, ceiling]) => y(ceiling));
    return area(/** @type {Point[]} */ (heights));
  };
  for (const { style, shapes } of layers) {
    let path = "";
    for (const shape of shapes) {
      let from = -1;
      places.forEach((place, i) => {
        const isCovered = i < CROSSING_SAMPLES && covers(shape, place, i * step);
        if (isCovered && from < 0) from = i;
        if (!isCovered && from >= 0) {
          path += band(shape.grounded ? d3.range(from, i + 1) : [from, i], shape);
          from = -1;
        }
      });
    }
    marks
      .append("path")
      .attr("d", path || null)
      .attr("fill", STYLES[style].fill)
      .attr("fill-opacity", STYLES[style].opacity);
  }
}

/** @type {(svg: Svg, width: number, playback: Playback) => number} */
function attitude(svg, width, playback) {
  const track = playback.followed;
  if (!track) return 0;
  const look = playback.palette.lookOf(track.planner);
  const angles = /** @type {const} */ ([
    ["roll", "from behind", { ...look, dash: "" }],
    ["pitch", "from its right", { ...look, colour: SOFT, dash: "4 3" }],
  ]);
  const axis = {
    label: "degrees",
    values: [...(track.roll ?? []), ...(track.pitch ?? [])],
    reference: 0,
  };
  const keys = angles.map(([name, , style]) => plannerKey(name, style, { point: false }));
  const plot = timeFrame(svg, width, playback, axis, 100, keys);
  const turns = angles.map(([name, seen, { colour, dash }], i) => {
    stroke(plot.marks, pathOf(plot, track, name), colour, 1.8)
      .attr("class", "mark")
      .attr("stroke-dasharray", dash || null);
    const dial = placed(svg, (width * (1 + 2 * i)) / 4, plot.height + 34);
    stroke(dial, "M-46,0H46", "#c9ced4", 1);
    const body = stroke(dial, ROTORS, colour, 2.5).attr("class", "airframe");
    const reading = label(dial, 0, 44, "", "middle");
    return () => {
      const degrees = valueAt(track, name, playback.time);
      body.attr("transform", `rotate(${degrees})`);
      reading.text(`${name} ${Math.round(degrees)}°, ${seen}`);
    };
  });
  follow(plot, playback, "attitude", () => {
    for (const turn of turns) turn();
  });
  return plot.height + 88;
}
