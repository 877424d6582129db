// The reader's answers and solved exercises, in the browser's storage. Every change is announced as "dar-progress".
/* exported progress, sameAnswer */
const PROGRESS_KEY = "dial-a-ride-progress";
const PROGRESS_VERSION = 1;
/** @type {Attempt} */
const NO_ATTEMPT = { seed: 0, moves: [], solved: false };

/** @param {Attempt} one @param {Attempt} other */
function sameAnswer(one, other) {
  return one.seed === other.seed && JSON.stringify(one.moves) === JSON.stringify(other.moves);
}

/** @param {unknown} value @param {number} levels @returns {boolean} */
function nestedDeeperThan(value, levels) {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some(part => nestedDeeperThan(part, levels - 1));
}

const progress = {
  /** What the storage held when it was last read. @type {Attempts} */
  stored: new Map(),
  /** Changes that the storage has not accepted yet. @type {Attempts} */
  unstored: new Map(),
  /** Why changes are not being stored, if that is so. */
  trouble: "",

  /**
   * The attempts in a saved text, or an error that says what is wrong with it.
   * @param {string} text @param {number} [deepest] how many levels of nesting are allowed @returns {Attempts}
   */
  parse(text, deepest) {
    let saved;
    try {
      saved = JSON.parse(text);
    } catch {
      throw new Error("it is damaged, or is not JSON");
    }
    if (saved?.format !== PROGRESS_KEY || !Number.isInteger(saved.version) || !isRecord(saved.exercises)) {
      throw new Error("it does not hold this course's progress");
    }
    if (saved.version > PROGRESS_VERSION) {
      throw new Error(`it has format version ${saved.version}, from a newer release of the course`);
    }
    if (deepest && nestedDeeperThan(saved, deepest)) throw new Error(`it is nested more than ${deepest} levels deep`);
    return new Map(
      Object.entries(saved.exercises).map(([id, entry]) => {
        const { seed, moves, solved } = entry ?? {};
        const hasMoves = Array.isArray(moves) && moves.every(move => typeof move === "string");
        if (!hasMoves || typeof solved !== "boolean" || typeof seed !== "number" || seed !== (seed | 0)) {
          throw new Error(`its entry "${id.slice(0, 60)}" is damaged`);
        }
        return [id, { seed, moves, solved }];
      }),
    );
  },

  /** @param {string} id @returns {Attempt} */
  attempt(id) {
    return this.unstored.get(id) ?? this.stored.get(id) ?? NO_ATTEMPT;
  },

  /** All the progress as it is saved, with any changes that are given. @param {Attempts} changes */
  text(changes = new Map()) {
    const exercises = Object.fromEntries([...this.stored, ...this.unstored, ...changes]);
    return JSON.stringify({ format: PROGRESS_KEY, version: PROGRESS_VERSION, exercises }, null, 1);
  },

  /** Reads what other tabs have stored, then stores these changes and any that wait. @param {Attempts} changes */
  sync(changes = new Map()) {
    this.trouble = this.read();
    for (const [id, attempt] of [...this.unstored, ...changes]) {
      const solved = attempt.solved || this.attempt(id).solved || !!this.stored.get(id)?.solved;
      this.unstored.set(id, { ...attempt, solved });
    }
    if (this.unstored.size && !this.trouble) this.trouble = this.write();
    dispatchEvent(new Event("dar-progress"));
  },

  /** Returns what went wrong, if anything did. */
  read() {
    let text;
    try {
      text = localStorage.getItem(PROGRESS_KEY);
      this.stored = text ? this.parse(text) : new Map();
      return "";
    } catch (error) {
      if (!text) return "This browser lets the page store nothing.";
      return `The progress in this browser is left as it is, because ${/** @type {Error} */ (error).message}.`;
    }
  },

  /** Returns what went wrong, if anything did. */
  write() {
    try {
      localStorage.setItem(PROGRESS_KEY, this.text());
    } catch {
      return "This browser's storage is full or blocked.";
    }
    this.stored = new Map([...this.stored, ...this.unstored]);
    this.unstored.clear();
    return "";
  },

  clear() {
    this.stored.clear();
    this.unstored.clear();
    try {
      localStorage.removeItem(PROGRESS_KEY);
    } catch {
      // The storage is blocked, which sync reports.
    }
    this.sync();
  },
};

/** @param {unknown} value */
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

// The key is null when a whole storage is emptied. A page that Back brings back has missed the events in between.
addEventListener("storage", ({ key }) => (key === PROGRESS_KEY || key === null) && progress.sync());
addEventListener("pageshow", ({ persisted }) => persisted && progress.sync());
