// The page's address holds an edit as "show=PROOF/PART:STEP:STATE", after the number of the slide if there is one.
/* global ask, livePlayers, sessionOf, element, releasedPart */
/* exported address, writeLink, readLink */
const LINK = /(?:edit=(\d{1,4})|show=[\w-]*([\w/-]*)):(\d{1,4}):(.*)/;
/** The player whose state the address holds. @type {HTMLElement | undefined} */
let linked;
for (const type of ["dar-step", "focusin"]) {
  addEventListener(
    type,
    ({ target }) =>
      (linked =
        livePlayers().find(
          player => !player.closest(".dar-exercise") && target instanceof Node && player.contains(target),
        ) ?? linked),
    true,
  );
}

/** @param {HTMLElement} player @param {Session} session */
function address(player, session) {
  const slide = location.hash.match(/^#\d+/)?.[0].slice(1);
  const step = window.dialaride.current(player) + 1;
  const edit = `show=${player.dataset.name}${player.dataset.shown}:${step}:${session.state}`;
  return `${location.href.split("#")[0]}#${slide ? `${slide}&` : ""}${edit}`;
}

/** @param {Session} session */
function writeLink(session) {
  if (!linked || !session.players.has(linked) || document.getElementById("jupyter-config-data")) return;
  if (session.state !== session.original || LINK.test(asWritten(location.hash))) {
    history.replaceState(null, "", address(linked, session));
  }
}

/**
 * The player of that call and part whose instance is most like the link's, or else a new one.
 * @param {string} state
 * @param {string} shown
 */
async function playerFor(state, shown) {
  const words = new Set(state.split(/[~,]/));
  const likeness = (/** @type {HTMLElement} */ { dataset: { recipe = "" } }) =>
    recipe.split(/[~,]/).reduce((sum, word) => sum + (words.has(word) ? 1 : -1), 0);
  const [likest] = livePlayers()
    .filter(player => player.dataset.shown === shown && player.dataset.recipe?.split("~")[1] === state.split("~")[1])
    .sort((a, b) => likeness(b) - likeness(a));
  if (likest) return likest;
  const dialog = /** @type {HTMLDialogElement} */ (
    element("dialog", { className: "dar-linked", ariaLabel: "The linked picture", onclose: () => dialog.remove() })
  );
  await ask({ verb: "player", state, shown }).then(
    ({ html }) => (dialog.innerHTML = html),
    refusal => dialog.append(`This link cannot be opened: ${refusal.message}.`),
  );
  dialog.append(element("form", { method: "dialog" }, element("button", {}, "Close")));
  document.body.appendChild(dialog).showModal();
  window.dialaride.scan();
  return livePlayers().find(player => dialog.contains(player));
}

/**
 * Undoes the percent-encoding that mail programs add. The names of places in a state are encoded already, so a
 * separator is restored only if none of its kind is left.
 * @param {string} hash @returns {string}
 */
function asWritten(hash) {
  if (LINK.test(hash) && hash.includes("~") && hash.includes(",")) return hash;
  const ofNames = (hash.includes("~") ? "~" : "") + (hash.includes(",") ? ",+" : ""); // "+" is encoded along with ","
  const decoded = hash.replace(/%(?!25)[2-7][\da-f]|%25(?=[\da-f]{2})/gi, code => {
    const sign = decodeURIComponent(code);
    return ofNames.includes(sign) ? code : sign;
  });
  return decoded === hash ? hash : asWritten(decoded); // a forwarded mail may be encoded twice
}

async function readLink() {
  const [, position, shown, step, state] = asWritten(location.hash).match(LINK) ?? [];
  const player = state && (await playerFor(state, shown ?? releasedPart(Number(position))));
  const session = player && sessionOf.get(player);
  if (!session) return;
  session.run(player, {}, async () => {
    player.dispatchEvent(new Event("dar-linked", { bubbles: true })); // a deck turns to its slide
    player.scrollIntoView();
    const opened = await session.ask({ verb: "open", linked: state });
    await session.change(player, {}, opened.state, Math.max(0, Number(step) - 1));
    linked = player;
  });
}
