// Wires up each map of the page: its table, its clock and its scale.
/* global Camera, Journey, Painter */

/** @param {HTMLElement} map */
function openMap(map) {
  /** @type {(selector: string) => any} */
  const part = selector => map.querySelector(selector);
  /** @type {MapData} */
  const data = JSON.parse(map.dataset.map ?? "");
  delete map.dataset.map;
  const all = data.routes.map(route => new Journey(route, data.xy));
  const [ground, slider, play, tip] = [".dar-ground", "[type=range]", ".dar-clock button", ".dar-tip"].map(part);
  const unit = data.kind === "GREAT_CIRCLE" ? "km" : "units";
  /** @type {(value: number) => string} */
  const number = value =>
    value.toLocaleString("en-US", value < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
  let [shown, places] = [all, data.places];
  let [progress, playing, resting, requested] = [1, 0, 0, 0];

  const camera = new Camera(ground, data.xy, () => {
    painter.shift();
    clearTimeout(resting);
    resting = setTimeout(() => camera.width && (part(".dar-lines").textContent = painter.routes(shown)), 100);
    refresh();
  });
  const painter = new Painter(map, data, camera);

  function refresh() {
    requested ||= requestAnimationFrame(() => {
      requested = 0;
      if (!camera.width) return;
      const time = progress * (shown[0]?.length ?? 0);
      painter.fleet(shown, places, progress < 1 ? time : undefined);
      const now = shown.map(journey => journey.at(time));
      const driving = now.filter(vehicle => vehicle.driving).length;
      const aboard = now.reduce((sum, vehicle) => sum + vehicle.load, 0);
      part(".dar-time").textContent = slider.ariaValueText =
        progress === 1
          ? "The slider drives the fleet, all at one speed."
          : `After ${number(time)} ${unit}: ${number(driving)} driving, ${number(aboard)} aboard.`;
      part(".dar-moving").hidden = progress === 1;
      part(".dar-lines").hidden = progress < 1;
      // The scale is true in the middle of the map.
      const shrink = data.kind === "GREAT_CIRCLE" ? Math.cos((painter.latitude(camera.height / 2) * Math.PI) / 180) : 1;
      const perPixel = (shrink * data.unit * data.step) / camera.scale;
      const length = Painter.round(170 * perPixel);
      Object.assign(part(".dar-scale"), {
        textContent: `${number(length)} ${unit}`,
        hidden: !(perPixel > 0),
      }).style.width = `${length / perPixel}px`;
    });
  }

  /** @param {number} to a share of the longest route in sight */
  function seek(to) {
    progress = Math.min(1, to);
    slider.value = 1000 * progress;
    refresh();
  }

  function pause() {
    cancelAnimationFrame(playing);
    playing = 0;
    play.textContent = "Play";
  }

  /** The whole drive takes 4 to 30 s; slowly, a leg takes about a second. @param {number} before */
  function drive(before) {
    playing = requestAnimationFrame(now => {
      const legs = Math.max(8, shown[0]?.legs ?? 0);
      seek(
        progress +
          Math.max(0, Math.min(200, now - before)) /
            1000 /
            (part("[type=checkbox]").checked ? legs : Math.min(30, legs / 2)),
      );
      if (progress < 1 && map.isConnected) drive(now);
      else pause();
    });
  }

  const fit = () => camera.fit(shown === all ? places.map(([point]) => point) : shown[0].points);
  const [zoomIn, zoomOut, fitAll] = part(".dar-zoom").children;
  zoomIn.onclick = () => camera.move(0, 0, 2);
  zoomOut.onclick = () => camera.move(0, 0, 0.5);
  fitAll.onclick = fit;
  slider.oninput = () => (pause(), seek(slider.value / 1000));
  play.onclick = () => {
    if (playing) return pause();
    play.textContent = "Pause";
    seek(progress % 1);
    drive(performance.now());
  };
  const choices = [...part("tbody").querySelectorAll("button")];
  choices.forEach(
    (choice, i) =>
      (choice.closest("tr").onclick = () => {
        shown = choice.ariaPressed === "true" ? all : [all[i]];
        places =
          shown === all
            ? data.places
            : data.places.flatMap(([point, name]) => {
                const riders = all[i].stops.get(point);
                return riders ? [[point, name, ...riders]] : [];
              });
        for (const other of choices) other.ariaPressed = String(other === choice && shown !== all);
        fit();
        ground.scrollIntoView({ block: "nearest" });
      }),
  );
  /** @param {PointerEvent} event */
  function describe(event) {
    const [x, y] = camera.pixel(event);
    const apart = (/** @type {MapData["places"][0]} */ [point]) => Math.hypot(camera.x(point) - x, camera.y(point) - y);
    const [near] = places.filter(place => apart(place) < 12).sort((a, b) => apart(a) - apart(b));
    tip.hidden = !near;
    if (near) tip.textContent = `${near[1] || "Here"}: ${number(near[2])} to pick up, ${number(near[3])} to deliver`;
  }
  for (const type of ["pointermove", "pointerdown"]) ground.addEventListener(type, describe);
  ground.onpointerleave = (/** @type {PointerEvent} */ event) => void (tip.hidden ||= event.pointerType !== "touch");
  // Keeps keys from a slide show.
  map.onkeydown = event => void (map.matches("[data-lm-suppress-shortcuts]") && event.stopPropagation());
  fit();
  new ResizeObserver(() => ground.clientWidth && camera.resize()).observe(ground);
  new MutationObserver(() => map.isConnected && camera.width && setTimeout(() => camera.resize(), 500)).observe(
    document.body,
    { attributeFilter: ["data-jp-theme-name"] },
  );
}

for (const map of document.querySelectorAll("div.dar-map[data-map]")) openMap(/** @type {HTMLElement} */ (map));
