// Paints a map on two canvases: below, the streets and routes, which take long; above, the places and the vehicles.
/* exported Painter */
class Painter {
  static BATCH = 2500; // stretches in one frame, so that no size of map holds the page up
  static FEW = 400; // stretches or places in sight, up to which they get arrows, dots and symbols
  static TRAIL = 1500; // stretches behind all the vehicles together

  /** @param {HTMLElement} map @param {MapData} data @param {Camera} camera */
  constructor(map, data, camera) {
    this.map = map;
    this.data = data;
    this.camera = camera;
    const pens = [...map.querySelectorAll("canvas")].map(
      canvas => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")),
    );
    this.below = pens[0];
    this.above = pens[1];
    this.painted = { left: 0, top: 0, scale: 1 };
    this.frame = 0;
  }

  /** @param {CanvasRenderingContext2D} pen */
  clear(pen) {
    Object.assign(pen.canvas, {
      width: this.camera.width * devicePixelRatio,
      height: this.camera.height * devicePixelRatio,
    });
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, {
      font: "13px system-ui, sans-serif",
      textBaseline: "middle",
      lineCap: "round",
      lineJoin: "round",
    });
  }

  /** During a gesture, the last painting moves along. */
  shift() {
    const { left, top, scale } = this.camera;
    const zoom = scale / this.painted.scale;
    cancelAnimationFrame(this.frame);
    this.map.ariaBusy = "true";
    const [across, down] = [left - zoom * this.painted.left, top - zoom * this.painted.top];
    this.below.canvas.style.transform = `translate(${across}px, ${down}px) scale(${zoom})`;
  }

  /** Returns what the lines mean. @param {Journey[]} journeys */
  routes(journeys) {
    const {
      camera,
      below: pen,
      data: { streets },
    } = this;
    this.painted = { left: camera.left, top: camera.top, scale: camera.scale };
    this.shift();
    this.clear(pen);
    if (this.data.kind === "GREAT_CIRCLE") this.graticule();
    const routes = journeys.flatMap(journey =>
      [...journey.stretches.values()].filter(({ from, to }) => camera.sees(from, to)),
    );
    const few = routes.length <= Painter.FEW && !streets.length;
    const most = routes.reduce((count, stretch) => Math.max(count, stretch.count), 4);
    // Many routes are painted faintly, so that they stay legible.
    const faint = streets.length ? 0.75 : Math.min(1, Math.max(0.2, 25 / Math.sqrt(routes.length)));
    const paintFrom = (/** @type {number} */ first) => {
      for (let i = first; i < first + Painter.BATCH && i < streets.length / 2 + routes.length; i++) {
        if (2 * i < streets.length) {
          Object.assign(pen, { strokeStyle: "#888", globalAlpha: 0.3, lineWidth: 1 });
          if (camera.sees(streets[2 * i], streets[2 * i + 1])) this.line(pen, streets[2 * i], streets[2 * i + 1]);
          continue;
        }
        const { from, to, colour, count, empty } = routes[i - streets.length / 2];
        const often = Math.sqrt((count - 1) / most);
        Object.assign(pen, {
          strokeStyle: colour,
          fillStyle: colour,
          globalAlpha: faint + (1 - faint) * often,
          lineWidth: (routes.length < 4 * Painter.FEW ? 2 : 1) + 3 * often,
        });
        if (few) pen.setLineDash(empty ? [0.1, 6] : []);
        this.line(pen, from, to);
        if (routes.length <= Painter.FEW) this.arrow(from, to);
      }
      if (first + Painter.BATCH < streets.length / 2 + routes.length) {
        this.frame = requestAnimationFrame(() => paintFrom(first + Painter.BATCH));
      } else this.map.ariaBusy = "false";
    };
    paintFrom(0);
    return (
      (few && routes.some(({ empty }) => empty) ? "Dotted lines are driven empty." : "") +
      (routes.some(({ count }) => count > 1) ? " Thicker lines are driven more often." : "")
    );
  }

  /** @param {CanvasRenderingContext2D} pen @param {number} from @param {number} to */
  line(pen, from, to) {
    pen.beginPath();
    pen.moveTo(this.camera.x(from), this.camera.y(from));
    pen.lineTo(this.camera.x(to), this.camera.y(to));
    pen.stroke();
  }

  /** @param {number} from @param {number} to */
  arrow(from, to) {
    const { camera, below: pen } = this;
    const [dx, dy] = [camera.x(to) - camera.x(from), camera.y(to) - camera.y(from)];
    if (Math.hypot(dx, dy) < 36) return;
    pen.save();
    pen.translate(camera.x(from) + 0.6 * dx, camera.y(from) + 0.6 * dy);
    pen.rotate(Math.atan2(dy, dx));
    pen.fill(new Path2D("M5 0L-5 4.5V-4.5Z"));
    pen.restore();
  }

  /** In degrees, of a row of pixels on Mercator's map. @param {number} y */
  latitude(y) {
    const north = this.data.top - (this.data.step * (y - this.camera.top)) / this.camera.scale;
    return (Math.atan(Math.sinh((north * Math.PI) / 180)) * 180) / Math.PI;
  }

  /** The largest of 1, 2, 5, 10, 20, … or 0.5, 0.2, … that is at most this. @param {number} most */
  static round(most) {
    const power = 10 ** Math.floor(Math.log10(most));
    return power * ([5, 2].find(digit => digit * power <= most) ?? 1);
  }

  graticule() {
    const { camera, data, below: pen } = this;
    const pixels = camera.scale / data.step; // to a degree of longitude
    const spacing = Math.min(30, Painter.round(220 / pixels));
    /** @type {(degrees: number, sides: string) => string} */
    const name = (degrees, sides) =>
      `${Number(Math.abs(degrees).toFixed(6))}°${degrees ? sides[Number(degrees > 0)] : ""}`;
    pen.fillStyle = getComputedStyle(this.map).color;
    /** @type {(x: number, y: number, width: number, height: number, text: string) => void} */
    const rule = (x, y, width, height, text) => {
      Object.assign(pen, { globalAlpha: 0.13 }).fillRect(x, y, width, height);
      Object.assign(pen, { globalAlpha: 0.65 }).fillText(text, x + 4, y + 10);
    };
    for (
      let i = Math.ceil((data.left - camera.left / pixels) / spacing), x;
      (x = camera.left + (i * spacing - data.left) * pixels) < camera.width;
      i++
    ) {
      rule(
        x,
        0,
        1,
        camera.height,
        x > camera.width - 110 ? "" : name(i * spacing - 360 * Math.round((i * spacing) / 360), "WE"),
      );
    }
    for (
      let i = Math.ceil(Math.max(-85, this.latitude(camera.height - 50)) / spacing);
      i * spacing < Math.min(85, this.latitude(20));
      i++
    ) {
      const north = (Math.asinh(Math.tan((i * spacing * Math.PI) / 180)) * 180) / Math.PI;
      rule(0, camera.top + (data.top - north) * pixels, camera.width, 1, name(i * spacing, "SN"));
    }
  }

  /**
   * Paints the places, and at a time before the end the vehicles too.
   * @param {Journey[]} journeys
   * @param {MapData["places"]} places
   * @param {number | undefined} time
   */
  fleet(journeys, places, time) {
    const { camera, above: pen } = this;
    const { color: ink, backgroundColor: paper } = getComputedStyle(this.map);
    this.clear(pen);
    this.below.canvas.style.opacity = time === undefined ? "" : "0.25";
    const moving =
      time === undefined
        ? []
        : journeys.map(journey => ({ journey, ...this.trail(journey, time, Painter.TRAIL / journeys.length) }));
    /** @type {(shape: string, point: number, colour: string, size: number) => void} */
    const symbol = (shape, point, colour, size) => {
      const path = new Path2D();
      path.addPath(new Path2D(shape), { a: size, d: size, e: camera.x(point), f: camera.y(point) });
      Object.assign(pen, { strokeStyle: paper, fillStyle: colour, lineWidth: 2 }).stroke(path);
      pen.fill(path);
    };
    const depots = [...new Set(journeys.map(journey => journey.points[0]))].filter(point => camera.sees(point));
    const seen = places.filter(([point]) => camera.sees(point));
    const size = seen.length > 60 ? 0.6 : 1;
    const paintDepots = () =>
      depots.forEach(point => symbol("M-7 -7H7V7H-7Z", point, ink, depots.length > 12 ? 0.4 : size < 1 ? 0.75 : 1));
    if (size === 1) paintDepots(); // under the stops where there is room to see both, and over a crowd
    for (const [point, , leaving, arriving] of seen.length > Painter.FEW ? [] : seen) {
      if (size < 1 && leaving && arriving) continue; // in a crowd, two symbols on one spot would only hide the routes
      if (arriving) symbol("M0 -8L7.5 5H-7.5Z", point, this.data.inks[1], size);
      if (leaving) {
        symbol("M-5 0a5 5 0 1 0 10 0a5 5 0 1 0 -10 0", point, this.data.inks[0], arriving ? 0.7 * size : size);
      }
    }
    if (size < 1 && (time === undefined || depots.length <= 12)) paintDepots();
    this.names(seen, ink, paper);
    pen.textAlign = "center";
    for (const { journey, x, y, driving } of moving.reverse()) {
      const half = driving && moving.length <= 40 ? pen.measureText(String(journey.vehicle)).width / 2 + 6 : 0;
      pen.beginPath();
      if (half) pen.roundRect(x - half, y - 9, 2 * half, 18, 5);
      else pen.arc(x, y, driving ? 4.5 : 2, 0, 7);
      Object.assign(pen, { strokeStyle: journey.colour, fillStyle: paper, lineWidth: 2.5 }).fill();
      pen.stroke();
      if (half) Object.assign(pen, { fillStyle: ink }).fillText(String(journey.vehicle), x, y + 1);
    }
  }

  /**
   * Paints the last stretches driven, and returns where the vehicle is.
   * @param {Journey} journey
   * @param {number} time
   * @param {number} most
   */
  trail(journey, time, most) {
    const { camera, above: pen } = this;
    const { passed, share, driving } = journey.at(time);
    const [from, to = from] = journey.points.slice(passed, passed + 2);
    const [x, y] = [
      camera.x(from) + share * (camera.x(to) - camera.x(from)),
      camera.y(from) + share * (camera.y(to) - camera.y(from)),
    ];
    const length = journey.points.length <= most ? most : Math.min(most, this.data.streets.length ? 60 : 8);
    Object.assign(pen, { strokeStyle: journey.colour, lineWidth: 2.5 });
    for (
      let i = Math.max(0, passed - Math.floor(length));
      i < passed + Number(driving) && (driving || length === most);
      i++
    ) {
      pen.setLineDash(journey.loads[i + 1] ? [] : [0.1, 6]);
      pen.beginPath();
      pen.moveTo(camera.x(journey.points[i]), camera.y(journey.points[i]));
      if (i < passed) pen.lineTo(camera.x(journey.points[i + 1]), camera.y(journey.points[i + 1]));
      else pen.lineTo(x, y);
      pen.stroke();
    }
    pen.setLineDash([]);
    return { x, y, driving };
  }

  /** As many as have room. @param {MapData["places"]} places @param {string} ink @param {string} paper */
  names(places, ink, paper) {
    const { camera, above: pen } = this;
    Object.assign(pen, { strokeStyle: paper, fillStyle: ink, lineWidth: 3.5 });
    /** @type {number[][]} */
    const taken = [];
    const room = places.length > 60 ? 30 : 16;
    for (const [point, name] of places.filter(place => place[1]).slice(0, Painter.FEW)) {
      const text = name.length > 32 ? `${name.slice(0, 31)}…` : name;
      const [width, y] = [pen.measureText(text).width, camera.y(point)];
      const x = camera.x(point) + (camera.x(point) + width + 9 < camera.width ? 10 : -10 - width);
      if (
        taken.some(
          ([left, right, middle]) => x < right + room && left < x + width + room && Math.abs(y - middle) < room,
        )
      ) {
        continue;
      }
      taken.push([x, x + width, y]);
      if (places.length > 60) pen.fillRect(camera.x(point) - 1.5, y - 1.5, 3, 3);
      pen.strokeText(text, x, y);
      pen.fillText(text, x, y);
    }
  }
}
