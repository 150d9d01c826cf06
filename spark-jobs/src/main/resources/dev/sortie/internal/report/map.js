/** The viewer's map: what moves on it, over the ground that does not. */

import { areaKey, INK, label, legend, placed, plannerKey, SOFT, stroke } from "sortie/chart.js";
import { drawCovers, drawPopulation, drawTerrain, drawWind } from "sortie/fields.js";
import { UNCHOSEN } from "sortie/palette.js";
import { followedNow, heightsOver, motionAt, STYLES, stacked, valueAt } from "sortie/scene.js";

const MOST_HEIGHT_PX = 560;
const MARGIN = { left: 34, top: 9, right: 8, bottom: 38 };
const DART = "M10,0L-7,7L-3,0L-7,-7Z";
const PLANE =
  "M8,0L3,1L-1,8L-3,8L-1,1L-5,1L-7,4L-8,4L-7,0L-8,-4L-7,-4L-5,-1L-1,-1L-3,-8L-1,-8L3,-1Z";

/** @param {Playback} playback */
function extentOf({ scene, zoomed }) {
  if (!zoomed) return scene.extent;
  const [xs, ys] = /** @type {const} */ (["x", "y"]).map((axis) =>
    scene.tracks.flatMap((track) => track[axis]),
  );
  const [[west = 0, east = 0], [south = 0, north = 0]] = [d3.extent(xs), d3.extent(ys)];
  const room = 0.15 * Math.max(east - west, north - south) || 1;
  const [x0, y0, x1, y1] = scene.extent;
  return [
    Math.max(x0, west - room),
    Math.max(y0, south - room),
    Math.min(x1, east + room),
    Math.min(y1, north + room),
  ];
}

/** @type {(svg: Svg, width: number, playback: Playback) => number} */
export function drawMap(svg, width, playback) {
  const { scene } = playback;
  const [west, south, east, north] = extentOf(playback);
  const unitPx = Math.min(
    (width - MARGIN.left - MARGIN.right) / (east - west),
    MOST_HEIGHT_PX / (north - south),
  );
  const [across, down] = [unitPx * (east - west), unitPx * (north - south)];
  const x = d3.scaleLinear([west, east], [0, across]);
  const y = d3.scaleLinear([south, north], [down, 0]);
  const sheet = placed(svg, MARGIN.left, MARGIN.top);
  const edge = `M0,0H${across}V${down}H0Z`;
  sheet.append("clipPath").attr("id", "map-edge").append("path").attr("d", edge);
  const map = sheet.append("g").attr("clip-path", "url(#map-edge)");
  map.append("path").attr("d", edge).attr("fill", "#fafaf6");

  const keys = [
    ...drawTerrain(map, scene, x, y),
    ...drawPopulation(map, scene, x, y),
    ...drawCovers(map, scene, x, y),
  ];
  const wind = drawWind(map, playback, x, y);
  const moves = [
    wind.move,
    ...scene.layers.map((layer) => drawLayer(map, layer, playback, x, y)),
    ...stacked(playback).map((track) => drawTrack(map, sheet, track, playback, x, y)),
  ];
  drawEnds(sheet, scene, x, y);
  sheet.selectAll(".vehicle").raise();

  stroke(sheet, edge, "#aab3be", 1).lower();
  for (const tick of x.ticks(across / 70))
    label(sheet, x(tick), down + 12, `${tick}`, "middle").attr("fill", SOFT);
  for (const tick of y.ticks(down / 70))
    label(sheet, -6, y(tick), `${tick}`, "end").attr("fill", SOFT);
  label(sheet, across / 2, down + 28, `x and y (${scene.units.length})`, "middle").attr(
    "fill",
    SOFT,
  );
  const keyed = scene.tracks.filter(({ planner }) => playback.palette.has(planner));
  const others =
    keyed.length < scene.tracks.length
      ? [plannerKey("other planners", UNCHOSEN, { point: false })]
      : [];
  const legendTop = MARGIN.top + down + MARGIN.bottom;
  const legendPx = legend(
    placed(svg, 0, legendTop),
    [
      ...keyed.map(({ planner }) =>
        plannerKey(planner, playback.palette.lookOf(planner), { point: false }),
      ),
      ...others,
      ...scene.layers.map(({ name, style }) => areaKey(name, tint(style), STYLES[style].outline)),
      ...keys,
      ...wind.keys,
    ],
    width,
  );
  const move = () => {
    for (const part of moves) part();
  };
  playback.moves.set("map", move);
  move();
  return legendTop + legendPx;
}

/** @param {Layer["style"]} style */
const tint = (style) => d3.interpolateRgb("#fff", STYLES[style].fill)(STYLES[style].opacity);

/** @type {(shape: Shape, time: number, x: Scale, y: Scale) => string} */
function outline(shape, time, x, y) {
  const { box, rings, disc = [] } = shape;
  if (box) {
    // A wall that is thinner than a pixel must still show.
    const [left, top] = [x(box[0]), y(box[3])];
    const [across, down] = [Math.max(1, x(box[2]) - left), Math.max(1, y(box[1]) - top)];
    return `M${left.toFixed(2)},${top.toFixed(2)}h${across.toFixed(2)}v${down.toFixed(2)}h${(-across).toFixed(2)}Z`;
  }
  if (rings)
    return rings.map((ring) => `M${ring.map(([px, py]) => [x(px), y(py)]).join("L")}Z`).join("");
  const motion = motionAt(shape, time);
  if (!motion) return "";
  const [cx, cy] = motion;
  const radius = x(disc[2]) - x(0);
  const arc = `a${radius},${radius} 0 1 1`;
  return `M${x(cx) - radius},${y(cy)}${arc} ${2 * radius},0${arc} ${-2 * radius},0Z`;
}

/** @type {(map: Svg, layer: Layer, playback: Playback, x: Scale, y: Scale) => () => void} */
function drawLayer(map, { style, shapes }, playback, x, y) {
  const { fill, outline: colour, opacity } = STYLES[style];
  const group = map
    .append("g")
    .attr("class", `mark ${style}`)
    .attr("fill", fill)
    .attr("stroke", colour);
  const faint = group
    .append("path")
    .attr("fill-opacity", opacity * 0.25)
    .attr("stroke-opacity", 0.6)
    .attr("stroke-dasharray", "3 3");
  const solid = group.append("path").attr("fill-opacity", opacity);
  const planes =
    style === "traffic"
      ? shapes.map(() =>
          group
            .append("path")
            .attr("d", PLANE)
            .attr("fill", colour)
            .attr("fill-opacity", 1)
            .attr("stroke", "none"),
        )
      : [];
  const still = shapes.map((shape) => (shape.legs ? "" : outline(shape, 0, x, y)));
  return () => {
    const [height, ground] = [followedNow(playback, "height"), followedNow(playback, "ground")];
    const paths = ["", ""];
    shapes.forEach((shape, i) => {
      const [floor, ceiling] = heightsOver(shape, ground);
      const isClear = style !== "building" && (height < floor || height > ceiling);
      paths[Number(isClear)] += still[i] || outline(shape, playback.time, x, y);
      const motion = motionAt(shape, playback.time);
      const [cx, cy, east, north] = motion ?? [0, 0, 0, 0];
      const turn = (-Math.atan2(north, east) * 180) / Math.PI;
      planes[i]
        ?.attr("transform", `translate(${x(cx)},${y(cy)}) rotate(${turn})`)
        .attr("opacity", motion ? (isClear ? 0.45 : 1) : 0);
    });
    solid.attr("d", paths[0] || null);
    faint.attr("d", paths[1] || null);
  };
}

/** @type {(map: Svg, sheet: Svg, track: Track, playback: Playback, x: Scale, y: Scale) => () => void} */
function drawTrack(map, sheet, track, playback, x, y) {
  const { colour, dash } = playback.palette.lookOf(track.planner);
  const isFollowed = track === playback.followed;
  const path = d3.line()(track.x.map((east, i) => [x(east), y(track.y[i])]));
  const group = map.append("g").attr("class", "mark route");
  group.append("title").text(track.planner);
  if (isFollowed) stroke(group, path, "#fff", 5).attr("stroke-opacity", 0.6);
  stroke(group, path, colour, isFollowed ? 3 : 1.8).attr("stroke-dasharray", dash || null);
  const vehicle = sheet
    .append("path")
    .attr("class", "vehicle")
    .attr("d", DART)
    .attr("fill", colour)
    .attr("stroke", "#fff");
  return () => {
    const [east, north, heading] = /** @type {const} */ (["x", "y", "heading"]).map((name) =>
      valueAt(track, name, playback.time),
    );
    vehicle.attr(
      "transform",
      `translate(${x(east)},${y(north)}) rotate(${-heading}) scale(${isFollowed ? 1.25 : 0.9})`,
    );
  };
}

/** @type {(sheet: Svg, scene: Scene, x: Scale, y: Scale) => void} */
function drawEnds(sheet, { start, goal }, x, y) {
  for (const [name, [east, north]] of Object.entries({ Start: start, Goal: goal })) {
    const end = placed(sheet, x(east), y(north)).attr("class", "mark");
    end
      .append("circle")
      .attr("r", 5)
      .attr("fill", name === "Goal" ? INK : "#fff")
      .attr("stroke", INK)
      .attr("stroke-width", 2);
    const shift = Math.max(0, 20 - x(east)) - Math.max(0, x(east) + 20 - x.range()[1]);
    label(end, shift, y(north) < 30 ? 20 : -19, name, "middle")
      .attr("font-weight", "bold")
      .attr("stroke", "#fff")
      .attr("stroke-width", 3)
      .attr("paint-order", "stroke");
  }
}
