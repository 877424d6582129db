// What the scripts of a page share, for the type checker.
type Listen = <T extends keyof WindowEventMap>(
  type: T,
  handle: (player: HTMLElement, target: HTMLElement, event: WindowEventMap[T]) => void,
) => void;

/** What TeaVM exports from live/Engine.java. */
interface Library {
  answer(question: string[]): string[];
}
declare function compiled(exports: Library): void;
declare const Plotly: { react(place: Element, data: unknown, layout: unknown, config: unknown): void };

interface Window {
  MathJax: unknown;
  dialaridePlayers?: boolean;
  dialaride: {
    scan(): void;
    listen: Listen;
    stepsOf(player: Element): HTMLElement[];
    current(player: Element): number;
    go(player: Element, index: number): void;
    refresh(player: Element, animate: boolean): void;
    download(name: string, type: string, text: string): void;
  };
}
