/** The map's sampled fields: terrain, population, cover and wind. Each returns its legend's keys. */

import { areaKey, stroke } from "sortie/chart.js";
import { count } from "sortie/format.js";
import { followedNow, STYLES } from "sortie/scene.js";

const LAND = d3.interpolateRgbBasis(["#f4f3e8", "#e0d8b9", "#bfa981", "#957a58"]);
const PEOPLE = "#7b3294";
const TREES = "#5b9a68";
const AIR = "#4d6b8a";

/** @type {(field: Field, levels: number[], scene: Scene, x: Scale, y: Scale) => string[]} */
function contours({ columns, rows, values }, levels, { extent: [west, south, east, north] }, x, y) {
  /** @type {(corner: number[]) => string} */
  const place = ([i, j]) =>
    `${x(west + (i * (east - west)) / columns).toFixed(1)},${y(south + (j * (north - south)) / rows).toFixed(1)}`;
  const tracer = d3.contours().size([columns, rows]);
  return levels.map((level) =>
    tracer
      .contour(values, level)
      .coordinates.flat()
      .map((ring) => `M${ring.map(place).join("L")}Z`)
      .join(""),
  );
}

/** @type {(map: Svg, scene: Scene, x: Scale, y: Scale) => Key[]} */
export function drawTerrain(map, scene, x, y) {
  const [lowest = 0, highest = 0] = d3.extent(scene.terrain?.values ?? []);
  if (!scene.terrain || highest === lowest) return [];
  const levels = d3.ticks(lowest, highest, 9).filter((level) => level > lowest);
  const group = map
    .append("g")
    .attr("class", "mark terrain")
    .attr("stroke", "#8a7550")
    .attr("stroke-opacity", 0.25)
    .attr("stroke-width", 0.6);
  contours(scene.terrain, levels, scene, x, y).forEach((path, i) => {
    group
      .append("path")
      .attr("d", path || null)
      .attr("fill", LAND(i / levels.length));
  });
  return [areaKey(`Terrain, darkest at ${count(highest)} ${scene.units.height}`, LAND(0.7))];
}

/** @type {(map: Svg, scene: Scene, x: Scale, y: Scale) => Key[]} */
export function drawPopulation(map, scene, x, y) {
  const densest = d3.max(scene.population?.values ?? []) ?? 0;
  if (!scene.population || densest === 0) return [];
  const group = map.append("g").attr("class", "mark population");
  // Dots tell people from terrain without the help of colour.
  const levels = [0.2, 0.5, 0.8].map((share) => share * densest);
  contours(scene.population, levels, scene, x, y).forEach((path, i) => {
    const dots = group
      .append("pattern")
      .attr("id", `people-${i}`)
      .attr("patternUnits", "userSpaceOnUse");
    dots.attr("width", 6).attr("height", 6).attr("patternTransform", "rotate(45)");
    dots
      .append("circle")
      .attr("cx", 3)
      .attr("cy", 3)
      .attr("r", 0.7 + 0.4 * i)
      .attr("fill", PEOPLE)
      .attr("fill-opacity", 0.33);
    group
      .append("path")
      .attr("d", path || null)
      .attr("fill", `url(#people-${i})`);
  });
  return [areaKey("Population", "url(#people-2)", "#c9b3d6")];
}

/** @type {(map: Svg, scene: Scene, x: Scale, y: Scale) => Key[]} */
export function drawCovers(map, scene, x, y) {
  return scene.covers.map(({ name, field }) => {
    const fill = name === "Trees" ? TREES : STYLES.building.fill;
    const [path] = contours(field, [0.5], scene, x, y);
    map
      .append("path")
      .attr("class", "mark cover")
      .attr("d", path || null)
      .attr("fill", fill)
      .attr("fill-opacity", 0.8);
    return areaKey(name, fill);
  });
}

/**
 * Arrows of the wind at the height that is nearest to the followed vehicle's.
 * @type {(map: Svg, playback: Playback, x: Scale, y: Scale) => {keys: Key[], move: () => void}}
 */
export function drawWind(map, playback, x, y) {
  const { winds, extent, units, start } = playback.scene;
  const strongest = d3.max(winds, ({ east, north }) =>
    d3.max(east.values, (v, i) => Math.hypot(v, north.values[i])),
  );
  if (!strongest) return { keys: [], move() {} };
  const { columns, rows } = winds[0].east;
  const [west, south, eastEdge, northEdge] = extent;
  const longestPx = Math.min(30, (0.75 * (x(eastEdge) - x(west))) / columns);
  const paths = winds.map(({ east, north }) =>
    east.values.map((toEast, i) =>
      arrow(
        x(west + (((i % columns) + 0.5) * (eastEdge - west)) / columns),
        y(south + ((Math.floor(i / columns) + 0.5) * (northEdge - south)) / rows),
        (toEast * longestPx) / strongest,
        (-north.values[i] * longestPx) / strongest,
      ),
    ),
  );
  const arrows = stroke(map, null, AIR, 1).attr("class", "mark wind").attr("stroke-opacity", 0.75);
  const keyPx = Math.min(24, longestPx);
  return {
    keys: [
      {
        name: `Wind of ${count((strongest * keyPx) / longestPx)} ${units.speed}, at the vehicle's height`,
        draw: (swatch) => stroke(swatch, arrow(0, 0, keyPx, 0), AIR, 1),
      },
    ],
    move() {
      const height = playback.followed ? followedNow(playback, "height") : start[2];
      arrows.attr(
        "d",
        paths[d3.minIndex(winds, (wind) => Math.abs(wind.height - height))].join(""),
      );
    },
  };
}

/** @type {(cx: number, cy: number, dx: number, dy: number) => string} */
function arrow(cx, cy, dx, dy) {
  const [tipX, tipY] = [cx + dx / 2, cy + dy / 2];
  const barbPx = Math.min(4.5, Math.hypot(dx, dy) / 2);
  const barbs = [-0.5, 0.5].map((turn) => {
    const angle = Math.atan2(dy, dx) + turn;
    return `M${tipX},${tipY}l${-barbPx * Math.cos(angle)},${-barbPx * Math.sin(angle)}`;
  });
  return `M${cx - dx / 2},${cy - dy / 2}L${tipX},${tipY}${barbs.join("")}`;
}
