// The state that the parts of one proof share, and its history. Pictures are a function of that state and the step.
/* global ask, patch, showTools, note, writeLink */
/* exported Session */
const SLOW_MS = 250;
const SETTLE_MS = 150;
// The time between pictures of the other parts during a drag, which leaves most of it to the part in hand.
const OTHERS_MS = 200;
const WARM_UP_MS = 1000;
const NARROW_PX = 560;
const BURSTS = 70; // of tightening, at most

class Session {
  /** @param {string} original @param {Map<string, Session>} lesson all the sessions of its notebook or page */
  constructor(original, lesson) {
    this.original = original;
    this.lesson = lesson;
    /** The last state that the others have been told of, or that came from them. */
    this.shared = original;
    this.state = original;
    /** @type {string[]} */
    this.history = [];
    /** Each player, with the axes of the map last dragged in. @type {Map<HTMLElement, string[]>} */
    this.players = new Map();
    /** @type {{ gesture: object, job: () => Promise<void> }[]} */
    this.waiting = [];
    /** A drag, a slide or a search, which is undone as one. @type {object} */
    this.gesture = {};
    this.busy = false;
    this.held = false;
    this.timer = 0;
    this.othersDue = 0;
  }

  /** @template {AboutState} Q @param {Q} question */
  ask(question) {
    const answer = ask({ ...question, original: this.original, state: this.state });
    return /** @type {Promise<Answers[Q["verb"]]>} */ (answer);
  }

  /**
   * Runs jobs in turn. Of those that wait for one gesture only the last is kept, so a slow proof skips positions.
   * @param {HTMLElement} player @param {object} gesture @param {() => Promise<void>} job
   */
  async run(player, gesture, job) {
    const guarded = () => job().catch(refusal => note(player, `Not changed: ${refusal.message}.`, true));
    this.waiting = [...this.waiting.filter(other => other.gesture !== gesture), { gesture, job: guarded }];
    if (this.busy) return;
    this.busy = true;
    clearTimeout(this.timer);
    while (this.waiting.length) await this.waiting.shift()?.job();
    this.busy = false;
    this.settleSoon();
  }

  /** @param {HTMLElement} player @param {object} gesture @param {Edit} edit */
  edit(player, gesture, edit) {
    return this.run(player, gesture, async () => {
      const began = performance.now();
      const index = window.dialaride.current(player);
      const { state, html } = await this.ask({ ...edit, ...this.view(player, true) });
      this.record(gesture, state);
      this.put(player, html, index, state, true);
      // The note must fit one line on a phone, or the picture would jump.
      note(player, performance.now() - began > SLOW_MS ? "At this size the picture lags behind." : "");
      if (edit.verb !== "move" && edit.verb !== "nudge") await showTools(player, this);
      if (!this.held || began > this.othersDue) await this.drawOthers();
    });
  }

  /** @param {HTMLElement} player @param {object} gesture @param {string} state @param {number} [step] */
  async change(player, gesture, state, step) {
    this.record(gesture, state);
    await this.draw(player, true, step);
    await this.drawOthers();
  }

  /** @param {object} gesture @param {string} state */
  record(gesture, state) {
    if (gesture !== this.gesture && state !== this.state) {
      this.history.push(this.state);
      this.gesture = gesture;
    }
    this.state = state;
  }

  /** The parts in sight that are behind; the rest wait until the reader lets go. */
  async drawOthers() {
    for (const other of this.players.keys()) {
      const { top, bottom } = other.getBoundingClientRect();
      if (other.dataset.showing !== this.state && bottom > 0 && top < innerHeight) await this.draw(other, true);
    }
    this.othersDue = performance.now() + OTHERS_MS;
  }

  /** @param {HTMLElement} player @param {boolean} toStart */
  undo(player, toStart) {
    return this.run(player, {}, async () => {
      for (const other of this.players.keys()) this.players.set(other, []);
      await (toStart
        ? this.change(player, {}, this.original)
        : this.change(player, (this.gesture = {}), this.history.pop() ?? this.state));
      note(player, "");
    });
  }

  /**
   * Searches in bursts, with a picture after each, until it is done or another job waits.
   * @param {HTMLElement} player
   * @param {string} label
   */
  tighten(player, label) {
    const gesture = {};
    const shown = `${player.dataset.shown}/${window.dialaride.current(player) + 1}`;
    return this.run(player, gesture, async () => {
      for (let burst = 1; ; burst++) {
        const seed = burst + BURSTS * this.history.length;
        const { state, progress, summary, done } = await this.ask({ verb: "tighten", shown, label, seed });
        await this.change(player, gesture, state);
        if (done === "true" || burst === BURSTS || this.waiting.length) {
          return note(player, `${summary} Undo brings the points back.`);
        }
        note(player, `Searching… ${progress} Esc stops.`);
      }
    });
  }

  /**
   * Draws the reader's step, or the step given, and unless in a hurry all the others.
   * @param {HTMLElement} player
   * @param {boolean} hurry
   * @param {number} [step]
   */
  async draw(player, hurry, step) {
    const [index, state] = [window.dialaride.current(player), this.state];
    const { html } = await this.ask({ verb: "draw", ...this.view(player, hurry, step) });
    this.put(player, html, index, state, hurry);
    await showTools(player, this);
  }

  /**
   * What the engine must know to draw a player.
   * @param {HTMLElement} player
   * @param {boolean} hurry
   * @param {number} [step]
   */
  view(player, hurry, step) {
    const steps = window.dialaride.stepsOf(player);
    const index = window.dialaride.current(player);
    const part = step === undefined ? steps[index].dataset.part : "/";
    const place = steps.slice(0, index).filter(other => other.dataset.part === part).length;
    const narrow = Session.isNarrow(player);
    player.dataset.asked = String(narrow);
    const { shown = "" } = player.dataset;
    return { shown, part, place, step: step ?? index, hurry, narrow, axes: this.players.get(player) ?? [] };
  }

  /**
   * Replaces a player's steps, keeping the focus, and the reader's step if it is no longer the one asked for.
   * @param {HTMLElement} player
   * @param {string} html
   * @param {number} asked
   * @param {string} state
   * @param {boolean} hurried
   */
  put(player, html, asked, state, hurried) {
    const { stepsOf, current, refresh } = window.dialaride;
    const steps = /** @type {HTMLElement} */ (player.querySelector("[aria-live]"));
    const focused = steps.contains(document.activeElement)
      ? document.activeElement?.getAttribute("data-location")
      : undefined;
    const turnedTo = current(player);
    steps.ariaLive = "off"; // a screen reader hears steps, not every move
    const wanted = Object.assign(document.createElement("template"), { innerHTML: html }).content;
    for (const button of wanted.querySelectorAll("button")) button.hidden = false;
    patch(steps, wanted);
    if (turnedTo !== asked) {
      stepsOf(player).forEach((step, i, all) => (step.hidden = i !== Math.min(turnedTo, all.length - 1)));
    }
    refresh(player, false);
    const handles = [...steps.querySelectorAll("circle")].filter(handle => !handle.closest("[hidden]"));
    const focus = handles.find(handle => handle.dataset.location === focused) ?? player;
    if (focused !== undefined && focus !== document.activeElement) focus.focus({ preventScroll: true });
    Object.assign(player.dataset, { showing: state, drawn: hurried ? "" : state, narrow: player.dataset.asked });
    player.dispatchEvent(new Event("dar-drawn", { bubbles: true }));
  }

  /**
   * Runs the proof a few times while the pointer approaches, so that the browser has compiled it by the first drag.
   * @param {HTMLElement} player
   */
  async warmUp(player) {
    const handle = player.querySelector("[data-location]");
    const [, x, y] = handle?.parentElement?.dataset.axes?.split(" ").map(Number) ?? [];
    const deadline = performance.now() + WARM_UP_MS;
    for (let i = 1; handle && i <= 16 && !this.busy && !this.held && performance.now() < deadline; i++) {
      const id = handle.getAttribute("data-location") ?? "";
      const to = { x: x * (1 - i / 20), y: y * (1 - i / 20) };
      await this.ask({ verb: "move", id, to, ...this.view(player, true) }).catch(() => {});
    }
  }

  /** When the hand rests, the parts in sight catch up. Once it lets go, every step of every part is drawn. */
  settleSoon() {
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      if (this.held) return this.drawOthers().catch(() => {});
      for (const player of this.players.keys()) {
        if (this.busy || this.held) return;
        if (player.dataset.drawn === this.state && player.dataset.narrow === String(Session.isNarrow(player))) continue;
        await this.draw(player, false).catch(refusal => note(player, `Not drawn: ${refusal.message}.`, true));
      }
      writeLink(this);
      this.shareCity();
    }, SETTLE_MS);
  }

  /** Passes an edit on to the other proofs that were given the same points. */
  shareCity() {
    if (this.shared === this.state) return;
    // RecipeText has the fields.
    const city = (/** @type {Session} */ session) => session.original.split("~").slice(5, 10).join("~");
    const state = (this.shared = this.state);
    for (const other of this.lesson.values()) {
      const [player] = other.players.keys();
      if (other === this || !player || city(other) !== city(this)) continue;
      other.run(player, this, async () => {
        other.shared = (await other.ask({ verb: "city", before: this.original, after: state })).state;
        other.record({}, other.shared);
        await other.drawOthers();
      });
    }
  }

  /** @param {HTMLElement} player */
  static isNarrow(player) {
    return player.offsetWidth ? player.offsetWidth < NARROW_PX : player.dataset.narrow === "true";
  }
}
