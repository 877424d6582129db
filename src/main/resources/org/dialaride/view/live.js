// Makes the players of a page live: gives each its session, and wires up the tools.
/* global Session, showTools, copy, sliderValue, listenToHandles, address, readLink, adoptExercises, element, note */
/* global TRACE_STYLE, LISTINGS */
const COUNTING = /** @type {const} */ (["add-request", "add-vehicle", "remove-request", "remove-vehicle"]);
const LARGEST_FILE = 200000; // in bytes
/** For each notebook or page, the sessions by their first state. @type {WeakMap<Node, Map<string, Session>>} */
const sessions = new WeakMap();
/** @type {WeakMap<Element, Session>} */
const sessionOf = new WeakMap();
const resizing = new ResizeObserver(entries => entries.forEach(entry => sessionOf.get(entry.target)?.settleSoon()));
const livePlayers = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".dar-player[data-recipe]")]);

function adopt() {
  adoptExercises();
  for (const player of livePlayers().filter(shown => !sessionOf.has(shown))) {
    const scope = player.closest(".dar-exercise") ? player : (player.closest(".jp-Notebook") ?? document);
    const known = sessions.get(scope) ?? new Map();
    const original = player.dataset.recipe ?? "";
    const session = known.get(original) ?? new Session(original, known);
    sessions.set(scope, known.set(original, session));
    for (const other of session.players.keys()) {
      if (!other.isConnected) session.players.delete(other); // the output of a cell that has run again
    }
    sessionOf.set(player, session);
    session.players.set(player, []);
    Object.assign(player.dataset, { showing: original, drawn: original, narrow: false });
    showTools(player, session).then(
      () => resizing.observe(player),
      refusal => window.dialaride.fixed?.(player, refusal.message),
    );
  }
}

/** @type {Record<string, (player: HTMLElement, session: Session, button: HTMLElement) => unknown>} */
const toolActions = {
  undo: (player, session) => session.undo(player, false),
  reset: (player, session) => session.undo(player, true),
  tighten: (player, session, button) =>
    session.tighten(player, button.closest(".dar-claim")?.getAttribute("data-label") ?? ""),
  "save-instance": (player, session) =>
    session.run(player, {}, async () => {
      const { text } = await session.ask({ verb: "json" });
      note(player, "To load the file again, drop it on this picture, or give it to Instances.read in Java.");
      window.dialaride.download("instance.json", "application/json", text, player);
    }),
  "copy-java": (player, session) =>
    session.run(player, {}, async () => {
      const { text } = await session.ask({ verb: "java" });
      await copy(player, `var edited = ${text};`, "Copied. Paste it into a cell.");
    }),
  "copy-link": (player, session) =>
    session.run(player, {}, () => copy(player, address(player, session), "Copied a link to this instance and step.")),
};

/**
 * Puts a saved instance in place of the player's.
 * @param {HTMLElement} player @param {Session} session @param {File} saved
 */
function load(player, session, saved) {
  session.run(player, {}, async () => {
    if (saved.size > LARGEST_FILE) throw new Error(`${saved.name} is too large for the page to follow`);
    const file = await new Response(saved).json().catch(() => {
      throw new Error(`${saved.name} is not JSON. Drop a file that Save JSON wrote`);
    });
    const { state } = await session.ask({ verb: "load", file });
    await session.change(player, {}, state);
    note(player, `Loaded ${saved.name}. Undo brings the old instance back.`);
  });
}

function start() {
  /**
   * @param {keyof WindowEventMap} type
   * @param {(player: HTMLElement, session: Session, target: HTMLInputElement, event: Event) => void} handle
   */
  const on = (type, handle) =>
    window.dialaride.listen(type, (player, target, event) => {
      const session = sessionOf.get(player);
      if (session) handle(player, session, /** @type {HTMLInputElement} */ (target), event);
    });
  // An edit or a link may lead to a trace whose style or listing no output of the page holds.
  document.head.append(element("style", {}, TRACE_STYLE));
  window.dialarideListings = Object.assign(document.createElement("template"), { innerHTML: LISTINGS }).content;
  let sliding = {};
  on("click", (player, session, target) => {
    const action = target.dataset.action ?? "";
    const verb = COUNTING.find(known => known === action);
    if (verb) session.edit(player, {}, { verb, id: player.dataset.chosen ?? "" });
    toolActions[action]?.(player, session, target);
  });
  on("input", (player, session, target) => {
    if (target.name) session.edit(player, sliding, { verb: "set", symbol: target.name, value: sliderValue(target) });
  });
  on("change", (player, session, target) => {
    sliding = {};
    if (target.type === "text") {
      session.edit(player, {}, { verb: "sequence", numbers: target.value.trim().split(/[\s,]+/) });
    }
    // A refused value springs back.
    if (target.name) session.run(player, {}, async () => void setTimeout(showTools, 0, player, session));
  });
  on("keydown", (player, session, target, event) => {
    const { key, ctrlKey, metaKey } = /** @type {KeyboardEvent} */ (event);
    if (key === "Escape") session.run(player, {}, async () => {}); // a waiting job ends a search
    if (key === "z" && (ctrlKey || metaKey) && target.type !== "text") session.undo(player, false);
    // Keeps the key from a slide show.
    if (target.matches(".dar-tools input") && player.matches("[data-lm-suppress-shortcuts]")) event.stopPropagation();
  });
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    on(type, (player, session, _, event) => {
      const { dataTransfer } = /** @type {DragEvent} */ (event);
      if (!dataTransfer?.types.includes("Files") || player.closest(".dar-exercise")) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === "drop") load(player, session, dataTransfer.files[0]);
    });
  }
  addEventListener("dar-step", event => sessionOf.get(/** @type {Element} */ (event.target))?.settleSoon());
  const warm = new WeakSet();
  on("pointerover", (player, session) => warm.has(player) || (warm.add(player), session.warmUp(player)));
  listenToHandles(player => sessionOf.get(player));
  addEventListener("dar-scan", adopt);
  addEventListener("hashchange", readLink);
  adopt();
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", readLink);
  else readLink();
}

if (window.dialaride) start();
else addEventListener("dar-scan", () => queueMicrotask(start), { once: true });
