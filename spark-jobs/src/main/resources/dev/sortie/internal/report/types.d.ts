/** The data that the Java classes of this package put into a page. */

/** A value, with the ends of its interval if it has one. Empty if there is no value. */
type Estimate = number[];
type Point = [number, number];
/** A row of a table. A null has no entry. */
type Row = Record<string, string | number | undefined>;
type Svg = d3.Selection<SVGGElement, unknown, null, undefined>;
type Scale = d3.ScaleContinuousNumeric<number, number>;

interface ReportData {
  name: string;
  domain: string;
  notices: string[];
  until: {
    planner: string;
    metric: string;
    within: number;
    conclusion: string;
    looks: { worlds: number; variant: string; geomean: Estimate }[];
  } | null;
  planners: string[];
  statuses: string[];
  settings: { key: string; values: string[] }[];
  /** By variant: a planner's index, and its estimate of each measure. */
  sweep: [number, Estimate[]][][];
  source: string;
  claims: Claim[];
  passes: Row[];
  read: Record<string, string>[];
  inputs: Record<string, string>;
  plugins: Record<string, string>;
  study: string;
  writer: string;
  variants: Variant[];
}

interface TuneData {
  planner: string;
  baseline: string;
  speed: string;
  subject_to: Record<string, number>;
  settings?: Record<string, unknown>;
  fresh?: Record<string, Estimate>;
  sentences: string[];
  warnings: string[];
  candidates: ({ settings: Record<string, unknown>; scenarios: number } & Record<string, number>)[];
}

interface StressData {
  planner: string;
  metric: string;
  sentences: string[];
  cases: Row[];
  ratios: Point[];
}

interface Variant {
  name: string;
  index: number;
  planners: string[];
  scenarios: number;
  worlds: number;
  repeats: number;
  conclusion: {
    headline: string;
    picks: { question: string; answer: string; reason: string }[];
    sentences: string[];
  };
  warnings: string[];
  summary: Row[];
  comparisons: Row[];
  measures: Row[];
  distributions: Record<"speedup" | "cost_ratio" | "cpu_ms" | "sample", Point[]>[];
  featureTests: number;
  features: Feature[];
  published: {
    planner: string;
    metric: string;
    statistic: string;
    published?: number;
    measured: Estimate;
  }[];
  anytime: {
    cpu_ms: number[];
    planners: ({ anytime: boolean } & Record<"share" | "cost" | "bound", (number | null)[]>)[];
  } | null;
  notable: {
    kind: string;
    detail: string;
    scenario: number;
    repeat: number;
    view: number;
    planner: string;
    command: string;
  }[];
  views: Record<number, View>;
}

interface Claim {
  says: string;
  verdict: string;
  readings: string[][];
}

interface Feature {
  name: string;
  effects: { measure: number; planner: number; p: number }[];
  bins: { least: number; mean: number; most: number; scenarios: number; planners: Estimate[][] }[];
}

interface View {
  runs: Row[];
  scene?: Scene;
  missing?: string;
}

interface Scene {
  units: Record<"length" | "height" | "time" | "speed", string>;
  extent: number[];
  start: number[];
  goal: number[];
  terrain?: Field;
  population?: Field;
  winds: { height: number; east: Field; north: Field }[];
  /** Where buildings or trees stand, as 1. */
  covers: { name: string; field: Field }[];
  /** The least height above the ground, and any greatest. */
  band?: number[];
  layers: Layer[];
  tracks: Track[];
}

interface Field {
  columns: number;
  rows: number;
  values: number[];
}

interface Layer {
  name: string;
  style: "obstacle" | "hidden" | "zone" | "traffic" | "weather" | "building";
  shapes: Shape[];
}

interface Shape {
  heights: Point;
  /** 1 for each of the heights that is measured from the ground. */
  grounded?: Point;
  box?: number[];
  rings?: Point[][];
  disc?: number[];
  /** A moving cylinder's time, x, y, and velocity east and north, at the start of each leg. */
  legs?: number[][];
}

type Quantity =
  "x" | "y" | "heading" | "height" | "ground" | "standing" | "agl" | "speed" | "roll" | "pitch";
type Track = { planner: string; time: number[]; x: number[]; y: number[] } & {
  [name in Quantity]?: number[];
};

/** How a planner is drawn. Marker and dashes repeat what the colour says. */
interface Look {
  colour: string;
  dash: string;
  symbol: d3.SymbolType;
}

/** One entry of a chart's legend. */
interface Key {
  name: string;
  draw: (swatch: Svg) => void;
}

interface Axis {
  label: string;
  /** The axis covers all of these that it can show. */
  values: number[];
  log?: boolean;
  percent?: boolean;
  /** A value that is marked by a line. */
  reference?: number;
}

/** What the viewer shows now. Its charts add to `moves` how they follow the time. */
interface Playback {
  scene: Scene;
  palette: import("sortie/palette.js").Palette;
  followed: Track | undefined;
  time: number;
  end: number;
  zoomed: boolean;
  moves: Map<string, () => void>;
}
