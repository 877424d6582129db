// The static course's charts, folds, definitions and search.
/* global Plotly, searchPassages */
(() => {
  const assets = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const all = (/** @type {string} */ selector) =>
    /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
  /** @type {Record<string, Promise<unknown>>} */
  const loading = {};

  /** Loads an asset once, as a script, since a page that is opened from disk may fetch nothing. @param {string} name */
  function load(name) {
    return (loading[name] ??= new Promise((onload, fail) => {
      const onerror = () => (delete loading[name], fail(new Error(`${name} could not be loaded`)));
      document.head.append(
        Object.assign(document.createElement("script"), { src: new URL(name, assets), onload, onerror }),
      );
    }));
  }

  /** Draws a chart at the size of its place, with text in proportion on a slide. @param {Element} chart */
  function draw(chart) {
    const { data, layout, config } = JSON.parse(chart.getAttribute("data-figure") ?? "");
    const size = document.body.matches(".slides")
      ? Math.max(17, 0.7 * parseFloat(getComputedStyle(chart).fontSize))
      : 12;
    const [width, height] = [chart.clientWidth || 680, chart.clientHeight || 420]; // a hidden one is drawn for printing
    // A phone stacks the legend.
    const margin = { l: 5.5 * size, r: size, t: (width < 500 ? 11 : 7) * size, b: 4.5 * size };
    Plotly.react(chart, data, { ...layout, width, height, margin, font: { ...layout.font, size } }, config);
  }

  function watchCharts() {
    const charts = all(".chart");
    if (!charts.length) return;
    const library = async () => "Plotly" in window || load("plotly.js");
    const resized = new ResizeObserver(entries => entries.forEach(({ target }) => target.clientWidth && draw(target)));
    const seen = new IntersectionObserver(
      entries => {
        for (const { target, isIntersecting } of entries) {
          if (isIntersecting) library().then(() => resized.observe(target));
        }
      },
      { rootMargin: "400px" },
    );
    charts.forEach(chart => seen.observe(chart));
    for (const type of ["beforeprint", "afterprint"]) {
      addEventListener(type, () => ("Plotly" in window ? charts.forEach(draw) : library()));
    }
    addEventListener("keydown", event => {
      if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || "Plotly" in window) return;
      event.preventDefault(); // printing waits for no script
      library().finally(print);
    });
    if (document.body.matches(".slides")) addEventListener("load", library); // a room should not wait
  }

  /** Opens the folds around an element. @param {EventTarget | null} target */
  function unfold(target) {
    for (let outer = /** @type {Element | null} */ (target); outer; outer = outer.parentElement) {
      if (outer instanceof HTMLDetailsElement) outer.open = true;
    }
  }

  function watchFolds() {
    const showTarget = () =>
      unfold(document.querySelector(":target") ?? document.getElementById(location.hash.slice(1)));
    addEventListener("dar-linked", event => unfold(event.target));
    addEventListener("hashchange", showTarget);
    showTarget();
    addEventListener("beforeprint", () => {
      const closed = all(".aside:not([open])");
      closed.forEach(unfold);
      addEventListener("afterprint", () => closed.forEach(fold => fold.removeAttribute("open")), { once: true });
    });
    const margin = matchMedia("(min-width: 1240px)"); // as in site.css
    const placeContents = () => document.querySelector(".contents")?.toggleAttribute("open", margin.matches);
    margin.addEventListener("change", placeContents);
    placeContents();
  }

  /** @type {HTMLElement | null} */
  let meaning = null;

  /** Shows the meaning of the term that is pointed at, touched or focused, and no other. @param {Event} event */
  function explain({ target }) {
    if (!(target instanceof Element) || target.closest(".meaning")) return;
    if (meaning) meaning.hidden = true;
    meaning = target.matches(".term") ? document.getElementById(target.getAttribute("aria-describedby") ?? "") : null;
    if (!meaning) return;
    const { left, top, bottom } = target.getBoundingClientRect();
    meaning.hidden = false;
    const rightmost = document.documentElement.clientWidth - meaning.offsetWidth - 4;
    const fitsBelow = bottom + meaning.offsetHeight <= innerHeight;
    meaning.style.left = `${Math.max(4, Math.min(left, rightmost))}px`;
    meaning.style.top = `${scrollY + (fitsBelow ? bottom : top - meaning.offsetHeight)}px`;
  }

  const simple = (/** @type {string} */ text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

  /**
   * The best passage of each place that has all the words. Those that start with the query come first.
   * @param {string} query
   */
  function find(query) {
    const words = query.split(/\s+/);
    const hits = searchPassages.flatMap(([address, place, text]) => {
      const plain = simple(text);
      const at = plain.indexOf(query);
      if (!words.every(word => plain.includes(word))) return [];
      const start = Math.max(0, text.lastIndexOf(" ", (at < 0 ? plain.indexOf(words[0]) : at) - 40));
      return [
        {
          address,
          place,
          rank: at < 0 ? 2 : Math.sign(at),
          excerpt: `${start ? "…" : ""}${text.slice(start).replace(/^(.{140}\S*) .*/, "$1 …")}`,
        },
      ];
    });
    const places = new Set();
    return hits.sort((a, b) => a.rank - b.rank).filter(hit => !places.has(hit.place) && places.add(hit.place));
  }

  /** @param {HTMLElement} form */
  function watchSearch(form) {
    const [input, results] = /** @type {[HTMLInputElement, HTMLElement]} */ ([...form.children]);
    const [status, list] = results.children;
    async function search() {
      const loaded = await load("search.js").catch(() => false);
      const query = simple(input.value.trim());
      const hits = loaded && query ? find(query) : [];
      results.hidden = !query;
      status.textContent = loaded
        ? `Found in ${hits.length} ${hits.length === 1 ? "section" : "sections"}.`
        : "The search's index could not be loaded.";
      list.replaceChildren(
        ...hits.map(({ address, place, excerpt }) => {
          const item = document.createElement("li");
          item.append(
            Object.assign(document.createElement("a"), { href: new URL(`../${address}`, assets), textContent: place }),
            excerpt,
          );
          return item;
        }),
      );
    }
    input.oninput = input.onfocus = search;
    form.onsubmit = event => (event.preventDefault(), search().then(() => list.querySelector("a")?.click()));
    addEventListener("click", ({ target }) => target === input || (results.hidden = true));
  }

  for (const type of ["mousemove", "focusin", "click"]) addEventListener(type, explain);
  addEventListener(
    "keydown",
    event => event.key === "Escape" && all(".meaning, .found").forEach(popup => (popup.hidden = true)),
  );
  all("form[role=search]").forEach(watchSearch);
  watchFolds();
  watchCharts();
})();
