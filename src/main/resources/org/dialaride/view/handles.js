// Turns drags and arrow keys on a map's handles into edits, for mouse and touch alike.
/* exported listenToHandles */
const EDGE_PX = 10; // a drag stops this far inside its panel
const KEY_STEP_PX = 8;

/**
 * A handle's place and panel, and what that panel's pixels mean in the instance.
 * @param {HTMLElement} player
 * @param {Element} handle
 * @param {Session} session
 */
function grip(player, handle, session) {
  const panel = /** @type {SVGGElement} */ (handle.parentNode);
  const axes = (panel.dataset.axes ?? "").split(" ");
  const [width, left, top, across, down] = axes.map(Number);
  const id = handle.getAttribute("data-location") ?? "";
  session.players.set(player, axes);
  player.dataset.chosen = id;
  return {
    id,
    x: Number(handle.getAttribute("cx")),
    y: Number(handle.getAttribute("cy")),
    width,
    height: Number(panel.dataset.height),
    toPanel: panel.getScreenCTM()?.inverse(),
    /** The instance's coordinates of a place in the panel. @param {number} x @param {number} y */
    toInstance: (x, y) => ({ x: left + across * x, y: top + down * y }),
    keyStride: { x: KEY_STEP_PX * across, y: KEY_STEP_PX * down },
  };
}

/**
 * Keeps everything in place while the reader holds something, until the function returned is called.
 * @param {HTMLElement} player
 * @param {Session} session
 */
function hold(player, session) {
  const { stepsOf, current, go } = window.dialaride;
  go(player, current(player));
  const players = [...session.players.keys()];
  const heights = players.map(other => other.getBoundingClientRect().height);
  for (const [name, part] of Object.entries({
    sentence: stepsOf(player)[current(player)].firstElementChild,
    note: player.querySelector(".dar-note"),
  })) {
    if (part) player.style.setProperty(`--${name}`, getComputedStyle(part).height);
  }
  players.forEach(
    (other, i) => heights[i] && Object.assign(other.style, { height: `${heights[i]}px`, overflow: "hidden" }),
  );
  player.classList.add("dar-dragging");
  session.held = true;
  return () => {
    for (const other of players) Object.assign(other.style, { height: "", overflow: "" });
    player.classList.remove("dar-dragging");
    session.held = false;
    session.settleSoon();
  };
}

/** @param {HTMLElement} player @param {Element} handle @param {Session} session @param {PointerEvent} start */
function drag(player, handle, session, start) {
  const held = grip(player, handle, session);
  const release = hold(player, session);
  const from = new DOMPoint(start.clientX, start.clientY).matrixTransform(held.toPanel);
  const listening = new AbortController();
  let atEdge = false;
  player.setPointerCapture(start.pointerId); // the player outlives the handle, which a new picture may replace
  let last = start;
  /** @param {PointerEvent} event */
  function follow(event) {
    if (event.pointerId !== start.pointerId || (event.clientX === last.clientX && event.clientY === last.clientY)) {
      return;
    }
    last = event;
    const to = new DOMPoint(event.clientX, event.clientY).matrixTransform(held.toPanel);
    const [freeX, freeY] = [held.x + to.x - from.x, held.y + to.y - from.y];
    const x = Math.max(EDGE_PX, Math.min(held.width - EDGE_PX, freeX));
    const y = Math.max(EDGE_PX, Math.min(held.height - EDGE_PX, freeY));
    atEdge = x !== freeX || y !== freeY;
    session.edit(player, listening, { verb: "move", id: held.id, to: held.toInstance(x, y) });
  }
  // Where a browser has the raw event, it comes without waiting for the next frame.
  for (const type of ["pointerrawupdate", "pointermove"]) {
    player.addEventListener(type, /** @type {EventListener} */ (follow), listening);
  }
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(
      type,
      event => {
        if (/** @type {PointerEvent} */ (event).pointerId !== start.pointerId) return;
        listening.abort();
        // The map zooms out, to make room.
        if (atEdge) session.run(player, {}, async () => void session.players.set(player, []));
        release();
      },
      { capture: true, signal: listening.signal },
    );
  }
}

/** @param {(player: HTMLElement) => Session | undefined} sessionOf */
function listenToHandles(sessionOf) {
  const { listen } = window.dialaride;
  // A touch on a handle would otherwise scroll the page.
  listen("touchstart", (_, target, event) => target.matches("[data-location]") && event.preventDefault());
  listen("pointerdown", (player, target, event) => {
    const session = sessionOf(player);
    if (!session || session.held || event.button !== 0) return;
    if (target.matches("[data-location]")) {
      event.preventDefault();
      target.focus({ preventScroll: true });
      drag(player, target, session, event);
    } else if (target.matches(".dar-tools [type=range]")) {
      const release = hold(player, session);
      for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { capture: true, once: true });
    }
  });

  /**
   * The last run of arrow keys. Its strides count from the last picture that was up to date, so that no key is lost.
   * @type {{ session: Session, id: string, from: Point, stride: Point, strides: Point } | undefined}
   */
  let run;
  listen("keydown", (player, target, event) => {
    const session = sessionOf(player);
    const way = {
      ArrowLeft: [-1, 0],
      ArrowRight: [1, 0],
      ArrowUp: [0, -1],
      ArrowDown: [0, 1],
      Delete: [],
      Backspace: [],
    }[event.key];
    if (!session || !way || !target.matches("[data-location]") || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const held = grip(player, target, session);
    if (!way.length) return session.edit(player, {}, { verb: "remove", id: held.id });
    const from = held.toInstance(held.x, held.y);
    const fresh = { session, id: held.id, from, stride: held.keyStride, strides: { x: 0, y: 0 } };
    if (run?.session !== session || run.id !== held.id || (!session.busy && session.gesture !== run)) run = fresh;
    else if (!session.busy) Object.assign(run, fresh); // still one edit to undo
    const count = event.shiftKey ? 5 : 1;
    run.strides = { x: run.strides.x + way[0] * count, y: run.strides.y + way[1] * count };
    session.edit(player, run, { verb: "nudge", id: run.id, from: run.from, stride: run.stride, strides: run.strides });
  });
}
