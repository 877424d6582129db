// One set of listeners on the window serves every player on the page, including later ones and copies.
(() => {
  if (window.dialaridePlayers) return;
  window.dialaridePlayers = true;
  const timers = new WeakMap();
  const stepsOf = player => [...player.querySelectorAll(".dar-step")];
  const current = player => stepsOf(player).findIndex(step => !step.hidden);

  function show(player, wanted) {
    const steps = stepsOf(player);
    const index = Math.max(0, Math.min(steps.length - 1, wanted));
    if (index === current(player)) return;
    steps.forEach((step, i) => (step.hidden = i !== index));
    player.querySelector("input").value = index + 1;
    player.querySelector("output").textContent = `${index + 1} / ${steps.length}`;
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    steps[index].querySelector("svg").setCurrentTime(still ? 60 : 0);
    steps[index].querySelectorAll("svg svg").forEach(panel => panel.setCurrentTime(still ? 60 : 0));
  }

  function pause(player) {
    if (!timers.has(player)) return;
    clearTimeout(timers.get(player));
    timers.delete(player);
    player.querySelector("[data-action=play]").textContent = "Play";
  }

  // Each step stays long enough to read its sentence.
  function advance(player, to) {
    show(player, to);
    const steps = stepsOf(player);
    if (to >= steps.length - 1 || !player.isConnected) return pause(player);
    const delay = 1500 + 25 * steps[to].querySelector("p").textContent.length;
    timers.set(player, setTimeout(() => advance(player, to + 1), delay));
  }

  function go(player, index) {
    pause(player);
    show(player, index);
  }

  const actions = {
    back: player => go(player, current(player) - 1),
    next: player => go(player, current(player) + 1),
    first: player => go(player, 0),
    last: player => go(player, Infinity),
    play(player) {
      const count = stepsOf(player).length;
      if (timers.has(player) || count === 1) return pause(player);
      player.querySelector("[data-action=play]").textContent = "Pause";
      timers.set(player, 0);
      advance(player, (current(player) + 1) % count);
    },
    full(player) {
      player.focus();
      if (document.fullscreenElement === player) document.exitFullscreen();
      else player.requestFullscreen();
    },
    save(player) {
      const svg = stepsOf(player)[current(player)].querySelector("svg").cloneNode(true);
      svg.querySelectorAll("animate, set").forEach(motion => motion.remove());
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
      link.download = `${player.dataset.name}-step-${current(player) + 1}.svg`;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    },
  };
  const keys = {
    ArrowLeft: "back", PageUp: "back", ArrowRight: "next", PageDown: "next",
    Home: "first", End: "last", " ": "play", f: "full",
  };

  // Capturing, so that the player sees its keys before JupyterLab or a slide show does.
  function listen(type, handle) {
    window.addEventListener(type, event => {
      const player = event.target.closest?.(".dar-player");
      if (player) handle(player, event);
    }, true);
  }
  listen("click", (player, event) => {
    actions[event.target.dataset.action]?.(player);
    if (event.target.tagName !== "INPUT" && event.detail > 0) player.focus({ preventScroll: true });
  });
  listen("input", (player, event) => go(player, event.target.value - 1));
  listen("keydown", (player, event) => {
    const pressesButton = event.key === " " && event.target.tagName === "BUTTON";
    if (!keys[event.key] || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    actions[keys[event.key]](player);
  });
})();
