// Paging, notes and the presenter's view of a static deck. The players take a clicker's keys first, while they have
// more to show.
// The script is deferred, and must listen before the engine, which follows it, opens a link.
(() => {
  const slides = [...document.querySelectorAll("main > section")];
  const counter = /** @type {Element} */ (document.querySelector(".pager span"));
  let shown = 1;

  /** @param {number} wanted */
  function show(wanted) {
    shown = Math.max(1, Math.min(slides.length, wanted || 1));
    slides.forEach((slide, i) => slide.classList.toggle("present", i + 1 === shown));
    counter.textContent = `${shown} / ${slides.length}`;
  }

  /** Acts as a clicker does. @param {string} key */
  const press = key =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));

  /** A copy of what the next click will show, if anything. */
  function afterClick() {
    const [here, next] = /** @type {Element[]} */ (slides.slice(shown - 1, shown + 1).map(one => one.cloneNode(true)));
    // The copies stand in the page for a moment, where a trace finds its listing. They must not count as live players.
    const bench = Object.assign(document.createElement("div"), { hidden: true });
    bench.append(here, next ?? "");
    for (const player of bench.querySelectorAll("[data-recipe]")) player.removeAttribute("data-recipe");
    document.body.append(bench);
    const stays = window.dialaride?.clickOn?.(here, 1);
    if (!stays && next) window.dialaride?.enter?.(next, 1);
    bench.remove();
    return stays ? here : (next ?? "");
  }

  /** A blank window belongs to the page that opened it, even on disk, so the deck can draw in it. */
  function present() {
    const view = open("", "presenter", "width=1200,height=700");
    if (!view) return void (counter.textContent = "Allow pop-ups for the presenter’s view.");
    const page = view.document;
    page.head.replaceChildren(
      ...[...document.querySelectorAll("title, link, head style")].map(node => node.cloneNode(true)),
    );
    page.body.className = "slides presenter";
    page.body.innerHTML = "<main inert></main><h1></h1><aside></aside>";
    const [previews, clock, notes] = page.body.children;
    const start = Date.now();
    const tick = () =>
      (clock.textContent = `Slide ${shown} / ${slides.length} · ${Math.floor((Date.now() - start) / 60000)} min`);
    const draw = () => {
      previews.replaceChildren(slides[shown - 1].cloneNode(true), afterClick());
      for (const preview of previews.children) preview.classList.add("present");
      for (const svg of previews.querySelectorAll("svg")) svg.setCurrentTime(60);
      for (const line of previews.querySelectorAll(".dar-step:not([hidden]) :nth-child(1 of .dar-reported)")) {
        const listing = /** @type {HTMLElement} */ (line.closest(".dar-code"));
        listing.scrollTop = /** @type {HTMLElement} */ (line).offsetTop - 0.3 * listing.clientHeight;
      }
      notes.innerHTML = slides[shown - 1].querySelector(":scope > aside")?.innerHTML ?? "";
      tick();
    };
    const watcher = new MutationObserver(() => (view.closed ? watcher.disconnect() : draw()));
    for (const slide of slides) {
      watcher.observe(slide, {
        subtree: true,
        attributeFilter: ["class", "hidden", "open", "data-claims", "data-drawn", "data-outcome"],
      });
    }
    view.setInterval(tick, 5000);
    view.onkeydown = event =>
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      press(event.shiftKey && event.key === " " ? "PageUp" : event.key);
    addEventListener("pagehide", () => view.close());
    draw();
  }

  addEventListener("keydown", event => {
    const owner =
      event.key === " "
        ? "button, summary, input, textarea"
        : event.key.startsWith("Page")
          ? "textarea"
          : "input, textarea";
    if (
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      (event.target instanceof Element && event.target.matches(owner))
    ) {
      return;
    }
    if (event.key === "n") document.body.classList.toggle("noted");
    if (event.key === "p") present();
    const way = { ArrowRight: 1, PageDown: 1, " ": event.shiftKey ? -1 : 1, ArrowLeft: -1, PageUp: -1 }[event.key];
    if (!way) return;
    event.preventDefault();
    show(shown + way);
    history.replaceState(null, "", `#${shown}`);
  });
  for (const button of document.querySelectorAll(".pager button")) {
    button.addEventListener("click", () => press(button.getAttribute("value") ?? ""));
  }
  const showAddressed = () => show(parseInt(location.hash.slice(1)));
  addEventListener("hashchange", showAddressed);
  addEventListener("dar-linked", ({ target }) =>
    show(1 + slides.findIndex(slide => slide.contains(/** @type {Node} */ (target))) || shown),
  );
  showAddressed();
})();
