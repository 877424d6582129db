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

/** What TeaVM exports from live/Engine.java. */
interface Library {
  answer(question: string[]): string[];
}
declare function compiled(exports: Library): void;
/** What src/site/build_site.py writes into search.js. */
declare const searchPassages: [address: string, place: string, text: string][];
declare const Plotly: { react(place: Element, data: unknown, layout: unknown, config: unknown): void };

interface Window {
  dialaridePlayers?: boolean;
  dialarideKeys?: boolean;
  dialarideLive?: boolean;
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
