// The static player. One set of listeners on the window serves every player on the page, including later ones.
/* global walk, clickOn, enter, showSlideTools, headline, still, things, glide, pictureFile */
/** @type {(root: ParentNode, selector: string) => any[]} */
const all = (root, selector) => [...root.querySelectorAll(selector)];

(() => {
  if (window.dialaride) return window.dialaride.scan();
  if (window.dialaridePlayers) {
    // Kept for release 4d9df13: its stored outputs have listeners of their own.
    // Hide all players from those listeners, and serve the old players too.
    const closest = Element.prototype.closest;
    /** @param {string} selector */
    Element.prototype.closest = function (selector) {
      return selector === ".dar-player" ? null : closest.call(this, selector);
    };
  }
  window.dialaridePlayers = true;

  /** @type {WeakMap<Element, number>} */
  const timers = new WeakMap();
  /** @type {(player: Element) => HTMLElement[]} */
  const stepsOf = player => all(player, ".dar-step");
  /** @type {(player: Element) => number} */
  const current = player => stepsOf(player).findIndex(step => !step.hidden);
  /** Whether a step of a trace lies inside an outer one. @type {(step: Element) => boolean} */
  const isInner = step => step.hasAttribute("data-inner");

  /**
   * The index of the step that Next (1) or Back (-1) leads to, or -1. Inner steps count once they are opened.
   * @type {(player: Element, way: number) => number}
   */
  function beside(player, way) {
    const steps = stepsOf(player);
    const opened = player.querySelector("[data-action=inner][aria-pressed=true]");
    let index = current(player) + way;
    while (steps[index] && isInner(steps[index]) && !opened) index += way;
    return steps[index] ? index : -1;
  }

  /** Counts outer steps, so "3.2 / 9" is the second inner step after the third. @param {Element} player */
  function count(player) {
    const inner = stepsOf(player).map(isInner);
    const index = current(player);
    const outer = (/** @type {boolean[]} */ some) => some.filter(hidden => !hidden).length;
    const within = inner[index] ? `.${index - inner.lastIndexOf(false, index)}` : "";
    return `${outer(inner.slice(0, index + 1))}${within} / ${outer(inner)}`;
  }

  /**
   * Brings the counter up to date, and starts or skips the step's drives.
   * @type {(player: Element, animate: boolean) => void}
   */
  function refresh(player, animate) {
    const steps = stepsOf(player);
    const index = current(player);
    for (const slider of all(player, ".dar-bar input")) Object.assign(slider, { max: steps.length, value: index + 1 });
    for (const counter of all(player, "output")) counter.textContent = count(player);
    for (const controls of all(player, ".dar-steps")) controls.hidden &&= steps.length === 1;
    for (const svg of all(steps[index], "svg")) svg.setCurrentTime(animate && !still() ? 0 : 60);
  }

  /** @type {(player: Element, wanted: number) => void} */
  function show(player, wanted) {
    const steps = stepsOf(player);
    const index = Math.max(0, Math.min(steps.length - 1, wanted));
    if (index === current(player)) return;
    const before = things(steps[current(player)]);
    steps.forEach((step, i) => (step.hidden = i !== index));
    player.removeAttribute("data-claims");
    player.querySelector("[aria-live]")?.setAttribute("aria-live", "polite");
    refresh(player, true);
    glide(before, steps[index]);
    player.dispatchEvent(new Event("dar-step", { bubbles: true }));
  }

  /** @param {Element} player */
  function pause(player) {
    clearTimeout(timers.get(player));
    if (timers.delete(player)) all(player, "[data-action=play]")[0].textContent = "Play";
  }

  /** Each step stays long enough to read its sentence. @type {(player: Element, to: number) => void} */
  function advance(player, to) {
    show(player, to);
    if (beside(player, 1) < 0 || !player.isConnected) return pause(player);
    const letters = stepsOf(player)[current(player)].querySelector("p")?.textContent?.length ?? 0;
    timers.set(
      player,
      setTimeout(() => advance(player, beside(player, 1)), 1500 + 25 * letters),
    );
  }

  /** @type {(player: Element, index: number) => void} */
  function go(player, index) {
    pause(player);
    show(player, index);
  }

  /**
   * A line under a player's controls, in place of the last.
   * @type {(player: Element, ...parts: (string | Node)[]) => void}
   */
  function say(player, ...parts) {
    const line =
      player.querySelector(":scope > .dar-note") ??
      Object.assign(document.createElement("div"), { className: "dar-note", role: "status" });
    if (!line.isConnected) player.querySelector(".dar-bar")?.after(line);
    line.replaceChildren(...parts);
  }
  /** @type {(player: Element, reason: string) => void} */
  const fixed = (player, reason) =>
    say(player, `Nothing can be ${player.matches(".dar-exercise") ? "answered" : "dragged"} here: ${reason}.`);

  /** @type {Window["dialaride"]["download"]} */
  function download(name, type, text, place) {
    // A sandbox, such as Jupyter's /files/, drops downloads in silence.
    if (window.origin === "null" && location.protocol.startsWith("http")) {
      return say(
        place,
        `This server lets no page save files. Copy this into ${name}: `,
        Object.assign(document.createElement("textarea"), { value: text, readOnly: true, ariaLabel: name }),
      );
    }
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(new Blob([text], { type })),
      download: name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  /** @type {Record<string, (player: HTMLElement) => void>} */
  const actions = {
    back: player => go(player, beside(player, -1)),
    next: player => go(player, Math.max(current(player), beside(player, 1))),
    first: player => go(player, 0),
    last: player => go(player, Infinity),
    play(player) {
      if (timers.has(player) || stepsOf(player).length === 1) return pause(player);
      all(player, "[data-action=play]")[0].textContent = "Pause";
      timers.set(player, 0);
      advance(player, Math.max(0, beside(player, 1)));
    },
    inner(player) {
      for (const button of all(player, "[data-action=inner]")) button.ariaPressed = button.ariaPressed !== "true";
    },
    full(player) {
      player.focus();
      if (document.fullscreenElement === player) document.exitFullscreen();
      else if (document.fullscreenEnabled) player.requestFullscreen();
      else say(player, "This browser offers the page no full screen.");
    },
    save(player) {
      const file = pictureFile(stepsOf(player)[current(player)]);
      if (!file) return say(player, "This step has no picture.");
      download(`${player.dataset.name}-step-${current(player) + 1}.svg`, "image/svg+xml", file, player);
    },
  };
  /** @type {Record<string, string>} */
  const keys = {
    ArrowLeft: "back",
    PageUp: "back",
    ArrowRight: "next",
    PageDown: "next",
    Home: "first",
    End: "last",
    " ": "play",
    f: "full",
    i: "inner",
  };

  /**
   * Lights up what the reader points at, and whatever shares a name with it.
   * @type {(player: Element, target: Element | null) => void}
   */
  function light(player, target) {
    for (const lit of all(player, ".dar-lit, .dar-pointing")) lit.classList.remove("dar-lit", "dar-pointing");
    const pointed = target?.closest("[data-term], .dar-claim");
    const step = pointed?.closest(".dar-step");
    if (!pointed || !step || player.matches(".dar-dragging")) return;
    /** @type {(thing: Element) => string[]} */
    const names = thing => (thing.getAttribute("data-term") ?? "").split("|");
    const terms = pointed.matches("[data-term]") ? [pointed] : all(pointed, "[data-term]");
    for (const thing of all(step, "[data-term]")) {
      const drawn = thing instanceof SVGElement;
      if (
        !terms.some(term => (drawn ? names(thing).includes(names(term)[0]) : names(term).includes(names(thing)[0])))
      ) {
        continue;
      }
      thing.classList.add("dar-lit");
      if (drawn && !pointed.matches("[data-location]")) step.classList.add("dar-pointing");
    }
  }

  /** Capturing, so that a player sees its events before JupyterLab or a slide show does. @type {Listen} */
  function listen(type, handle) {
    addEventListener(
      type,
      event => {
        const target = /** @type {HTMLElement} */ (event.target);
        const player = target.closest?.("div.dar-player");
        if (player instanceof HTMLElement) handle(player, target, event);
      },
      { capture: true, passive: false },
    );
  }
  listen("click", (player, target, event) => {
    actions[target.dataset.action ?? ""]?.(player);
    if (
      !target.matches("input, textarea, [data-location]") &&
      !player.querySelector("[data-location]:focus") &&
      event.detail > 0
    ) {
      player.focus({ preventScroll: true });
    }
  });
  listen(
    "input",
    (player, target) => target.matches(".dar-bar input") && go(player, all(player, ".dar-bar input")[0].value - 1),
  );
  for (const type of /** @type {const} */ (["pointerover", "focusin"])) listen(type, light);
  listen("pointerout", (player, _, event) => event.pointerType !== "touch" && light(player, null));
  addEventListener(
    "keydown",
    event => {
      const target = /** @type {HTMLElement} */ (event.target);
      const action = keys[event.key];
      const ownsKey =
        event.key === " "
          ? "button, input, textarea, summary"
          : event.key.startsWith("Page")
            ? "textarea"
            : ".dar-tools input, .dar-exercise input, textarea, [data-location], .dar-map *";
      if (
        !action ||
        event.ctrlKey ||
        event.metaKey ||
        event.altKey ||
        target.isContentEditable ||
        target.matches(ownsKey)
      ) {
        return;
      }
      const way = event.key === " " ? (event.shiftKey ? -1 : 1) : { next: 1, back: -1 }[action];
      const onSlide = action === "inner" ? document.querySelector(".slides section.present .dar-trace") : null;
      const player = target.closest("div.dar-player") ?? onSlide;
      if (
        way &&
        document.querySelector(".slides section.present") &&
        !document.fullscreenElement?.matches(".dar-player")
      ) {
        return walk(event, way);
      }
      if (!(player instanceof HTMLElement)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      actions[action](player);
    },
    true,
  );
  for (const type of ["pointermove", "pointerdown"]) addEventListener(type, showSlideTools, true);
  addEventListener("beforeprint", () => all(document, ".dar-step svg").forEach(svg => svg.setCurrentTime(60)));

  // Vehicles set off when their picture comes into view.
  const watcher = new IntersectionObserver(
    entries =>
      entries.forEach(({ target, isIntersecting }) => {
        refresh(target, isIntersecting);
        headline(target);
      }),
    { threshold: 0.3 },
  );
  /** Why the page has no engine, or nothing once it has one. @type {Promise<string> | undefined} */
  let lack;
  /** @param {(reason: string) => void} answer */
  function findEngine(answer) {
    const jupyter = document.getElementById("jupyter-config-data")?.textContent;
    const reason = jupyter
      ? "this Jupyter server does not have the course's kernel"
      : "this viewer does not load the course's engine, as JupyterLab and the site do";
    const look = () => answer(window.dialarideLive ? "" : reason);
    if (!jupyter) return void (document.readyState === "complete" ? look() : addEventListener("load", look));
    const src = `${JSON.parse(jupyter).baseUrl}kernelspecs/dialaride/engine.js?at=${Date.now()}`;
    document.head.append(Object.assign(document.createElement("script"), { src, onload: look, onerror: look }));
  }
  function scan() {
    for (const player of all(document, "div.dar-player")) watcher.observe(player);
    dispatchEvent(new Event("dar-scan"));
    for (const player of all(document, ".dar-player[data-recipe]:not(.dar-live), .dar-exercise:not([data-live])")) {
      lack ??= new Promise(findEngine);
      lack.then(reason => reason && fixed(player, reason));
    }
  }
  window.dialaride = { scan, listen, stepsOf, current, beside, go, refresh, download, fixed, clickOn, enter };
  scan();
})();
