/** Where a scene's vehicles and shapes are at a time, and how its layers look. */

export const STYLES = {
  obstacle: { fill: "#76818e", outline: "none", opacity: 1 },
  hidden: { fill: "#cc79a7", outline: "none", opacity: 0.9 },
  zone: { fill: "#d55e00", outline: "#a34400", opacity: 0.4 },
  traffic: { fill: "#f0e442", outline: "#6f6800", opacity: 0.45 },
  weather: { fill: "#56b4e9", outline: "#2679ad", opacity: 0.3 },
  building: { fill: "#76818e", outline: "none", opacity: 0.8 },
};

/**
 * A track's value at a time; after its end, the last. NaN if it has no such series.
 * @type {(track: Track, quantity: Quantity, time: number) => number}
 */
export function valueAt(track, quantity, time) {
  const values = track[quantity];
  if (!values) return Number.NaN;
  const after = d3.bisectRight(track.time, time);
  if (after === 0 || after === values.length) return values[Math.max(0, after - 1)];
  const share = (time - track.time[after - 1]) / (track.time[after] - track.time[after - 1]);
  // Headings wrap round, and so are not blended.
  return (
    values[after - 1] + (quantity === "heading" ? 0 : share * (values[after] - values[after - 1]))
  );
}

/**
 * A cylinder's x and y, and its velocity east and north. Undefined before it appears.
 * @type {(shape: Shape, time: number) => number[] | undefined}
 */
export function motionAt({ disc = [0, 0], legs = [[0, disc[0], disc[1], 0, 0]] }, time) {
  const leg = legs[d3.bisector((/** @type {number[]} */ l) => l[0]).right(legs, time) - 1];
  if (!leg) return undefined;
  const [from, x, y, east, north] = leg;
  return [x + east * (time - from), y + north * (time - from), east, north];
}

/**
 * Whether a shape is over a place on the map.
 * @type {(shape: Shape, place: Point, time: number) => boolean}
 */
export function covers(shape, place, time) {
  const [x, y] = place;
  const { box, rings, disc } = shape;
  if (box) return x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
  if (rings) return rings.filter((ring) => d3.polygonContains(ring, place)).length % 2 === 1;
  const centre = motionAt(shape, time);
  return !!centre && Math.hypot(x - centre[0], y - centre[1]) <= (disc?.[2] ?? 0);
}

/** @type {(shape: Shape, ground: number) => number[]} */
export const heightsOver = ({ heights, grounded }, ground) =>
  heights.map((height, i) => height + (grounded?.[i] ? ground : 0));

/**
 * A quantity of the followed vehicle at the time shown, or NaN if there is none.
 * @type {(playback: Playback, quantity: Quantity) => number}
 */
export const followedNow = ({ followed, time }, quantity) =>
  followed ? valueAt(followed, quantity, time) : Number.NaN;

/**
 * The tracks in the order in which they are drawn: the followed one last, on top.
 * @param {Playback} playback
 */
export const stacked = ({ scene, followed }) =>
  d3.sort(scene.tracks, (track) => track === followed);
