// Sends the reader's moves to the engine, and shows the board that comes back. exercise/Puzzle.java has every rule.
/* global ask, element, progress, ProgressPanel, sameAnswer, NARROW_PX */
/* exported adoptExercises */
const REACH_PX = 28; // how far from a mark a click may land
const LONGEST_NUMBER = 200; // in characters
const HEARD_ONLY = "position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%)";
/** @type {WeakMap<Element, Desk>} */
const desks = new WeakMap();

/** Whether a move is an instance that is being built. @param {string | undefined} move */
function isInstance(move) {
  return !!move?.startsWith("1~build");
}

/**
 * One exercise on the page. Its mode is "play", "check", or the number of model moves shown. It stores only what its
 * reader does, and follows what another tab, another copy of the cell or a loaded file stores.
 */
class Desk {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.board = /** @type {HTMLElement} */ (root.querySelector(".dar-board"));
    this.status = /** @type {HTMLElement} */ (root.querySelector(":scope > .dar-note"));
    this.announcer = element("span", { className: "dar-announcer", ariaLive: "polite", style: HEARD_ONLY });
    /** The stored attempt that this desk last wrote or followed. */
    this.followed = progress.attempt(root.id);
    this.seed = this.followed.seed;
    this.moves = this.followed.moves;
    this.mode = "play";
    /** Whether the moves have passed a check since they last changed. */
    this.finished = false;
    /** Why the engine refused the last request, if it did. */
    this.refusal = "";
    /** The instance as last drawn, which tells an edit from a mere redrawing. */
    this.drawn = this.instance();
    /** @type {Promise<unknown>} */
    this.queue = Promise.resolve();

    const panel = element("details", {}, element("summary", {}, "Your progress"), new ProgressPanel().root);
    root.append(panel, this.announcer);
    root.addEventListener("click", event => this.click(event));
    root.addEventListener("dar-drawn", () => this.keepEdit());
    root.addEventListener("input", ({ target }) => target === this.field() && this.keep(this.movesOnBoard()));
    root.addEventListener("keydown", ({ key, target }) => {
      if (key === "Enter" && target === this.field()) this.act("check");
    });
    if (this.field()?.value) this.keep(this.movesOnBoard()); // typed while this script was on its way
    this.inTurn(() => this.resume());
  }

  /** Jobs wait their turn, so that quick clicks all count. @param {() => Promise<void>} job */
  inTurn(job) {
    this.queue = this.queue.then(job).catch(reportError);
  }

  /** @returns {HTMLInputElement | null} */
  field() {
    return this.board.querySelector(".dar-row input");
  }

  cards() {
    return [.../** @type {NodeListOf<HTMLElement>} */ (this.board.querySelectorAll("[data-move]"))];
  }

  /** The instance that is being built, if there is one. */
  instance() {
    const player = /** @type {HTMLElement | null} */ (this.board.querySelector("[data-recipe^='1~build']"));
    return player?.dataset.showing ?? player?.dataset.recipe;
  }

  /** The moves so far. A typed number, or an instance that is being built, is the first. */
  movesOnBoard() {
    const first = this.field()?.value ?? this.instance();
    return first === undefined ? this.moves : [first, ...this.moves.slice(1)];
  }

  showsModel() {
    return this.mode !== "play" && this.mode !== "check";
  }

  /** @param {string[]} moves */
  keep(moves, solved = false) {
    this.moves = moves;
    this.finished = solved;
    this.followed = { seed: this.seed, moves, solved };
    progress.sync(new Map([[this.root.id, this.followed]]));
  }

  keepEdit() {
    if (this.showsModel() || this.instance() === this.drawn) return;
    this.drawn = this.instance();
    this.keep(this.movesOnBoard());
  }

  /** Catches up with the stored progress. */
  follow() {
    this.showState();
    this.inTurn(async () => {
      const stored = progress.attempt(this.root.id);
      if (sameAnswer(stored, this.followed)) return;
      this.followed = stored;
      this.seed = stored.seed;
      this.moves = stored.moves;
      this.finished = false;
      await this.resume();
    });
  }

  /** Shows the moves so far. If the engine cannot read them, they stay stored until the reader makes new ones. */
  async resume() {
    if (await this.show("play", this.moves)) return;
    const reason = this.refusal;
    if (!this.moves.length || !(await this.show("play", []))) return;
    this.moves = [];
    this.refusal = `your saved answer cannot be shown, because ${reason}`;
    this.showState();
  }

  showState() {
    this.root.dataset.state = progress.attempt(this.root.id).solved ? "solved" : "open";
    const advice = progress.trouble && `${progress.trouble} To keep your answers, save them under “Your progress”.`;
    const message = [this.refusal && `Not yet: ${this.refusal}.`, advice].filter(Boolean).join(" ");
    if (this.status.textContent !== message) this.status.textContent = message;
  }

  /** Whether the engine accepted the moves. @param {string} mode @param {string[]} moves */
  async show(mode, moves, seed = this.seed) {
    const isTyped = mode === "play" && this.root.matches("[data-kind=bound], [data-kind=predict]");
    const isNarrow = this.root.offsetWidth > 0 && this.root.offsetWidth < NARROW_PX;
    const typedBefore = this.field()?.value;
    try {
      const asked = { id: this.root.id, seed, mode, narrow: isNarrow, moves: isTyped ? [] : moves };
      const { html, outcome } = await ask({ verb: "exercise", ...asked });
      const typedNow = this.field()?.value; // the reader may have typed while the engine worked
      Object.assign(this, { mode, seed, refusal: "" });
      this.replaceBoard(html, (typedNow === typedBefore ? moves[0] : typedNow) ?? "");
      Object.assign(this.root.dataset, { outcome, live: "" });
    } catch (refusal) {
      this.refusal = /** @type {Error} */ (refusal).message;
    }
    this.showState();
    return !this.refusal;
  }

  /** @param {string} html @param {string} typed */
  replaceBoard(html, typed) {
    const hadFocus = this.field() === document.activeElement;
    this.board.innerHTML = html;
    this.drawn = this.instance();
    Object.assign(this.field() ?? {}, { value: typed, maxLength: LONGEST_NUMBER });
    if (hadFocus) this.field()?.focus({ preventScroll: true });
    for (const mark of this.board.querySelectorAll("[data-key]")) {
      mark.classList.toggle("dar-mark", !!this.cardFor(mark));
    }
    window.dialaride.scan();
  }

  /** @param {Element} mark */
  cardFor(mark) {
    const name = mark.getAttribute("data-key")?.replace(/^(dot|ride) /, "");
    return this.cards().find(card => card.dataset.move === name);
  }

  /** The nearest mark within reach of a place in the window. @param {number} x @param {number} y */
  markNear(x, y) {
    const gap = (/** @type {Element} */ mark) => {
      const { left, right, top, bottom } = (mark.firstElementChild ?? mark).getBoundingClientRect();
      return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    };
    const marks = [...this.board.querySelectorAll("[data-key]")];
    return marks.filter(mark => gap(mark) < REACH_PX).sort((a, b) => gap(a) - gap(b))[0];
  }

  /** @param {MouseEvent} event */
  click({ target, clientX, clientY }) {
    if (!(target instanceof Element)) return;
    const mark = target.closest(".dar-mark") ?? (target.closest("svg") && this.markNear(clientX, clientY));
    const control = target.closest("[data-do], [data-move]") ?? (mark && this.cardFor(mark));
    if (control) this.act(control.getAttribute("data-do") ?? "move", control.getAttribute("data-move") ?? "");
  }

  /** @param {string} action "move", or the data-do of a button */
  act(action, move = "") {
    progress.sync(); // so that no move builds on an answer that another tab has changed
    this.inTurn(async () => {
      const place = this.cards().findIndex(card => card.dataset.move === move);
      if (action === "move" && place < 0) return;
      const chosen = this.cards()[place]?.textContent;
      if (!(await this.perform(action, move))) return;
      this.announce(action === "move" ? `You chose: ${chosen}` : action === "back" ? "You took a move back." : "");
      this.focusNear(place);
    });
  }

  /** Whether the engine accepted the action. @param {string} action @param {string} move */
  async perform(action, move) {
    const moves = this.showsModel() ? this.moves : this.movesOnBoard();
    const carried = isInstance(moves[0]) ? moves : []; // an instance is work, and is kept for the next attempt
    switch (action) {
      case "move":
        return this.play([...moves, move]);
      case "back":
        return this.play(moves.slice(0, -1));
      case "retry":
        return this.show("play", moves);
      case "again":
        return this.play(carried, this.seed + 1);
      case "model":
        return this.show(String((Number(this.mode) || 0) + 1), moves);
      case "fresh": // "My turn" goes back to unfinished work, or else deals anew. Neither is an answer to store.
        if (moves.some(Boolean) && !this.finished) return this.show("play", moves);
        this.moves = carried;
        return this.show("play", carried, this.seed + 1);
      default:
        if (!(await this.show("check", moves))) return false;
        if (this.root.dataset.outcome === "solved") this.keep(moves, true);
        return true;
    }
  }

  /** Shows the moves, and stores them if the engine accepts them. @param {string[]} moves */
  async play(moves, seed = this.seed) {
    const accepted = await this.show("play", moves, seed);
    if (accepted) this.keep(moves);
    return accepted;
  }

  /** Tells a screen reader what happened. A verdict needs no telling, as it gets the focus. @param {string} deed */
  announce(deed) {
    const news = this.board.querySelector(this.showsModel() ? ".dar-verdict" : ".dar-prompt")?.textContent ?? "";
    const sentences = this.mode === "check" ? [] : [deed, news].filter(Boolean);
    this.announcer.replaceChildren(...sentences.map(sentence => element("div", {}, sentence)));
  }

  /** Gives the focus to the verdict, or the card that now has this place, or the first button. @param {number} place */
  focusNear(place) {
    const cards = this.cards();
    const card = cards[Math.min(Math.max(0, place), cards.length - 1)];
    const next = this.mode === "check" ? this.board.querySelector(".dar-verdict") : card;
    /** @type {HTMLElement} */ (next ?? this.board.querySelector(".dar-row > *")).focus({ preventScroll: true });
  }
}

function exerciseRoots() {
  return [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".dar-exercise[data-kind]"))];
}

function adoptExercises() {
  const fresh = exerciseRoots().filter(root => !desks.has(root));
  if (fresh.length || document.querySelector("[data-progress]")) progress.sync();
  for (const root of fresh) desks.set(root, new Desk(root));
}
addEventListener("dar-progress", () => exerciseRoots().forEach(root => desks.get(root)?.follow()));
