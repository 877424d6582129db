// Puts the source beside each step of a trace, and marks its line. It listens to events only, so it also works where
// the player script of an older release is in charge.
(() => {
  if (window.dialarideTraces) return;
  window.dialarideTraces = true;
  /** @type {(root: ParentNode, selector: string) => HTMLElement[]} */
  const within = (root, selector) => [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(selector))];
  /** The first line in sight in each player, which the next step tries to keep. @type {WeakMap<Element, string>} */
  const firstLines = new WeakMap();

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

  /**
   * How badly a line would begin the listing. A paragraph or a loop that is not deeply nested reads best, and the
   * middle of a comment or of a statement reads worst.
   * @param {HTMLElement} line
   */
  function awkwardness(line) {
    const [before, text] = [line.previousElementSibling, line].map(row => row?.textContent?.trim() ?? "");
    const continues = line.previousElementSibling?.matches("div") && !/^$|^[^/].*[;{]( +\/\/.*)?$|^}$/.test(before);
    if (continues || !text || text.startsWith("}") || line.matches(".dar-call")) return 100;
    return Number(line.style.getPropertyValue("--depth")) + (!before || /^\/\/|{$/.test(text) ? 0 : 1);
  }

  /**
   * Shows the marked lines, or their end, under a whole first line. It scrolls only if it must.
   * @param {HTMLElement} box
   */
  function follow(box) {
    const lines = within(box, ".dar-listing > div").filter(line => line.offsetHeight);
    const marked = lines.filter(line => line.matches(".dar-reported, .dar-here"));
    const [player, last] = [box.closest(".dar-player"), marked.at(-1)];
    if (!player || !last) return;
    const scrollTo = (/** @type {HTMLElement} */ line) => line.offsetTop - lines[0].offsetTop;
    const end = last.offsetTop + last.offsetHeight - 1;
    const showingEnd = lines.filter(line => scrollTo(line) + box.clientHeight >= end);
    const showingAll = showingEnd.filter(line => line.offsetTop <= marked[0].offsetTop);
    const place = (/** @type {HTMLElement} */ line) => `${lines[0].textContent} ${lines.indexOf(line)}`;
    /** The share of the box that would stay empty. @param {HTMLElement} line */
    const unused = line =>
      Math.max(0, 1 - (scrollTo(lines[lines.length - 1]) - scrollTo(line)) / box.clientHeight);
    const top =
      showingAll.find(line => place(line) === firstLines.get(player)) ??
      showingAll.sort((a, b) => awkwardness(a) - awkwardness(b) + 3 * (unused(a) - unused(b)))[0] ??
      showingEnd.find(line => awkwardness(line) < 100) ??
      last;
    /** @type {HTMLElement} */ (box.firstElementChild).style.minHeight = `${scrollTo(top) + box.clientHeight}px`;
    box.scrollTop = scrollTo(top);
    firstLines.set(player, place(top));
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
