// What the scripts of a page share, for the type checker.
type Listen = <T extends keyof WindowEventMap>(
  type: T,
  handle: (player: HTMLElement, target: HTMLElement, event: WindowEventMap[T]) => void,
) => void;

/** What progress.js keeps of one exercise: the seed and moves of the last attempt, and whether any attempt solved it. */
interface Attempt {
  seed: number;
  moves: string[];
  solved: boolean;
}

/** By the id of the exercise. */
type Attempts = Map<string, Attempt>;

type Point = { x: number; y: number };

/** What the engine must know to draw a player. */
interface View {
  /** The parts and steps that the player shows, as in "/sum/2". */
  shown: string;
  /** The reader's part and their place in it. If no step has that part, `step` counts among all the steps. */
  part: string | undefined;
  place: number;
  step: number;
  /** Whether to draw the reader's step alone. */
  hurry: boolean;
  narrow: boolean;
  /** Those of the map last dragged in, which must stay put. */
  axes: string[];
}

/** A change to a player's state. An `id` names a location. */
type Edit =
  | { verb: "move"; id: string; to: Point }
  | { verb: "nudge"; id: string; from: Point; stride: Point; strides: Point }
  | { verb: "set"; symbol: string; value: number }
  | { verb: "sequence"; numbers: string[] }
  | { verb: "add-request" | "add-vehicle" | "remove-request" | "remove-vehicle" | "remove"; id: string }
  | { verb: "city"; before: string; after: string } // follows another player from its first state to its latest
  | { verb: "load"; file: unknown } // the parsed JSON of a saved instance
  | { verb: "open"; linked: string };

/** An edit that comes with a view is drawn too, which saves a trip through the page's event queue. */
type AboutState =
  | (Edit & Partial<View>)
  | ({ verb: "draw" } & View)
  | { verb: "tools" | "json" | "java" }
  | { verb: "tighten"; shown: string; label: string; seed: number };

/** What live/Engine.java answers. A state is an encoded recipe, and `original` is the player's first. */
type Question =
  | (AboutState & { original: string; state: string })
  | { verb: "player"; state: string; shown: string }
  | { verb: "exercise"; id: string; seed: number; mode: string; narrow: boolean; moves: string[] };

/** The controls of a player. One that it lacks is absent or empty. */
interface Tools {
  hint?: string;
  requests?: string;
  vehicles?: string;
  sequence?: string;
  sliders?: Record<number, { symbol: string; min: string; max: string; step: string; value: string }>;
}

interface Answers extends Record<Edit["verb"], { state: string; html: string }> {
  draw: { html: string };
  player: { html: string };
  exercise: { html: string; outcome: "solved" | "failed" | "open" };
  tools: Tools;
  json: { text: string };
  java: { text: string };
  tighten: { state: string; progress: string; summary: string; done: "true" | "false" };
}

/** What TeaVM exports from live/Engine.java. Both lists hold each field's name and value in turn. */
interface Library {
  answer(question: string[]): string[];
}
declare function compiled(exports: Library): void;
/** What Player.engine writes before the scripts: trace.css, and the HTML of the library's listings. */
declare const TRACE_STYLE: string;
declare const LISTINGS: string;
/** What src/site/build_site.py writes into search.js. */
declare const searchPassages: [address: string, place: string, text: string][];
declare const Plotly: { react(place: Element, data: unknown, layout: unknown, config: unknown): void };

interface Window {
  dialaridePlayers?: boolean;
  dialarideKeys?: boolean;
  dialarideLive?: boolean;
  dialarideTraces?: boolean;
  Plotly?: { Plots: { resize(chart: Element): void } };
  /** The listings of all the library's traced methods, which the engine brings. */
  dialarideListings?: DocumentFragment;
  dialaride: {
    scan(): void;
    listen: Listen;
    stepsOf(player: Element): HTMLElement[];
    current(player: Element): number;
    go(player: Element, index: number): void;
    refresh(player: Element, animate: boolean): void;
    download(name: string, type: string, text: string, place: Element): void;
    /** Kept optional for old releases: it is absent if one of their stored outputs was the first on the page. */
    fixed?(player: Element, reason: string): void;
    /** Optional for the same reason. */
    beside?(player: Element, way: number): number;
    clickOn?(slide: Element, way: number): boolean;
    enter?(slide: Element, way: number): void;
  };
}

/** What view/MapData.java writes. A point is an index i, and lies at (left, top) + step · (xy[2i], −xy[2i + 1]). */
interface MapData {
  kind: "EUCLIDEAN" | "GREAT_CIRCLE" | "MATRIX" | "ROADS";
  left: number;
  top: number;
  step: number;
  /** The distance that a length of 1 on the ground stands for; 0 if that is not known. */
  unit: number;
  xy: number[];
  /** The two points of each street in turn. */
  streets: number[];
  places: [point: number, name: string, leaving: number, arriving: number][];
  inks: [source: string, destination: string];
  /** The longest first. */
  routes: MapRoute[];
}

interface MapRoute {
  vehicle: number;
  colour: string;
  depot: number;
  /** With the depot among them. */
  stops: [point: number, pickedUp: number, delivered: number][];
  legs: [length: number, load: number, way: number[]][];
}

type Stretch = { from: number; to: number; colour: string; count: number; empty: boolean };
