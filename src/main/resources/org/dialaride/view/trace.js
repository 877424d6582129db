// Puts the source beside each step of a trace, and marks its line. It listens to events only, so it also works where
// the player script of an older release is in charge.
(() => {
  if (window.dialarideTraces) return;
  window.dialarideTraces = true;
  /** @type {(root: ParentNode, selector: string) => HTMLElement[]} */
  const within = (root, selector) => [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(selector))];
  /** How far each listing is scrolled, which the next step tries to keep. @type {WeakMap<Element, number>} */
  const scrolled = new WeakMap();

  /**
   * The element that knows the lines of a step's point: in its player's listings, or else in the engine's.
   * @param {HTMLElement} box
   */
  function pointOf(box) {
    return [box.closest(".dar-player"), window.dialarideListings]
      .flatMap(place => (place ? within(place, ".dar-listings [data-at]") : []))
      .find(point => point.dataset.at === box.dataset.at);
  }

  /** Gives a step its own copy of the listing, unless it has the right one. @param {HTMLElement} box */
  function fill(box) {
    if (box.firstElementChild?.getAttribute("data-at") === box.dataset.at) return false;
    const point = pointOf(box);
    box.replaceChildren(point?.parentElement?.cloneNode(true) ?? "The source of this step is not available.");
    box.firstElementChild?.setAttribute("data-at", box.dataset.at ?? "");
    const [first, call] = [Number(point?.dataset.first), Number(point?.dataset.call)];
    within(box, ".dar-listing > div").forEach((line, index) => {
      line.classList.toggle("dar-reported", index >= first && index < Math.max(call, first + 1));
      line.classList.toggle("dar-here", index === call);
    });
    return true;
  }

  /** Scrolls no further than it takes to show the marked lines, or their end. @param {HTMLElement} box */
  function follow(box) {
    const [player, marked] = [box.closest(".dar-player"), within(box, ".dar-reported, .dar-here")];
    const call = marked.at(-1);
    if (!player || !call || !box.clientHeight) return;
    const heading = box.querySelector("b")?.offsetHeight ?? 0;
    const spare = box.clientHeight > 10 * call.offsetHeight ? 2 * call.offsetHeight : 0;
    const least = call.offsetTop + call.offsetHeight + spare - box.clientHeight;
    const most = marked[0].offsetTop - heading - spare;
    box.scrollTop = Math.max(least, Math.min(most, scrolled.get(player) ?? 0));
    scrolled.set(player, box.scrollTop);
  }

  /** @param {Element} player @param {boolean} [moved] whether the step or its room has changed */
  function mark(player, moved = true) {
    for (const box of within(player, ".dar-step:not([hidden]) > .dar-code")) {
      if (fill(box) || moved) follow(box);
    }
    // An older player script walks every step, so there is nothing to open.
    for (const button of within(player, "[data-action=inner]")) button.hidden = !window.dialaride?.beside;
  }

  const resizing = new ResizeObserver(entries => entries.forEach(({ target }) => mark(target)));
  function scan() {
    for (const player of within(document, ".dar-trace")) {
      mark(player, false);
      resizing.observe(player);
    }
  }
  addEventListener("dar-scan", scan);
  addEventListener("dar-step", ({ target }) => mark(/** @type {Element} */ (target)));
  addEventListener("dar-drawn", ({ target }) => mark(/** @type {Element} */ (target), false));
  addEventListener("beforeprint", () => within(document, ".dar-code").forEach(fill));
  scan();
})();
