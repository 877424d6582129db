// What part of a map's ground is in sight, and the gestures that change it: drag, pinch, wheel and keys.
/* exported Camera */
class Camera {
  /** @param {HTMLElement} frame @param {number[]} xy @param {() => void} moved */
  constructor(frame, xy, moved) {
    this.frame = frame;
    this.xy = xy;
    this.moved = moved;
    this.width = this.height = this.left = this.top = 0;
    this.scale = 1;
    /** The points last fitted, until the reader moves away. @type {number[] | undefined} */
    this.fitted = undefined;
    this.listen();
  }

  /** In pixels. @param {number} point */
  x(point) {
    return this.left + this.scale * this.xy[2 * point];
  }

  /** @param {number} point */
  y(point) {
    return this.top + this.scale * this.xy[2 * point + 1];
  }

  /** Whether the box around two points meets the frame. @param {number} a @param {number} b */
  sees(a, b = a) {
    return (
      Math.max(this.x(a), this.x(b)) >= 0 &&
      Math.min(this.x(a), this.x(b)) <= this.width &&
      Math.max(this.y(a), this.y(b)) >= 0 &&
      Math.min(this.y(a), this.y(b)) <= this.height
    );
  }

  /** @param {number[]} points */
  fit(points) {
    const [[west, east], [north, south]] = [0, 1].map(axis =>
      [Math.min, Math.max].map(end =>
        points.reduce((far, point) => end(far, this.xy[2 * point + axis]), this.xy[2 * points[0] + axis]),
      ),
    );
    this.scale = Math.min(
      (0.84 * this.width) / Math.max(1000, east - west),
      Math.max(1, this.height - 76) / Math.max(1000, south - north),
    );
    this.left = (this.width - this.scale * (west + east)) / 2;
    this.top = (this.height - this.scale * (north + south)) / 2 - 6; // clear of the scale
    this.fitted = points;
    this.moved();
  }

  resize() {
    const [dx, dy] = [(this.frame.clientWidth - this.width) / 2, (this.frame.clientHeight - this.height) / 2];
    [this.width, this.height] = [this.frame.clientWidth, this.frame.clientHeight];
    if (this.fitted) this.fit(this.fitted);
    else this.move(dx, dy);
  }

  /** Pans, and then zooms about a pixel. @param {number} dx @param {number} dy */
  move(dx, dy, zoom = 1, x = this.width / 2, y = this.height / 2) {
    const factor = Math.max(4e-5, Math.min(4, zoom * this.scale)) / this.scale;
    this.left = x + factor * (this.left + dx - x);
    this.top = y + factor * (this.top + dy - y);
    this.scale *= factor;
    this.fitted = undefined;
    this.moved();
  }

  /** The frame's own pixels, which a slide show may have scaled. @param {MouseEvent} event */
  pixel(event) {
    const box = this.frame.getBoundingClientRect();
    return [event.clientX - box.x, event.clientY - box.y].map(offset => (offset * this.frame.offsetWidth) / box.width);
  }

  listen() {
    const { frame } = this;
    /** @type {Map<number, number[]>} */
    const fingers = new Map();
    /** The middle of the fingers, and how far apart they are. */
    function grasp() {
      const [first, second] = fingers.values();
      const [[x, y], [u, v]] = [first, second ?? first];
      return [(x + u) / 2, (y + v) / 2, Math.hypot(x - u, y - v) || 1];
    }
    /** @type {(event: Event) => boolean} */
    const onGround = event => event.target === frame || event.target instanceof HTMLCanvasElement;
    frame.onpointerdown = event => {
      if (!onGround(event) || event.button !== 0) return;
      frame.setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, this.pixel(event));
    };
    frame.onpointermove = event => {
      if (!fingers.has(event.pointerId)) return;
      const before = grasp();
      fingers.set(event.pointerId, this.pixel(event));
      const [x, y, apart] = grasp();
      this.move(x - before[0], y - before[1], apart / before[2], x, y);
    };
    frame.onpointerup = frame.onpointercancel = event => void fingers.delete(event.pointerId);
    frame.ondblclick = event => void (onGround(event) && this.move(0, 0, 2, ...this.pixel(event)));
    frame.addEventListener(
      "wheel",
      event => {
        // Among text the wheel is for scrolling, until the map is clicked.
        const amongText = document.querySelector(".jp-Notebook, .dar-player");
        if (amongText && !event.ctrlKey && !frame.matches(":focus-within")) return;
        event.preventDefault();
        this.move(0, 0, 2 ** (-event.deltaY / (event.deltaMode ? 8 : 300)), ...this.pixel(event));
      },
      { passive: false },
    );
    frame.onkeydown = event => {
      const way = {
        ArrowLeft: [60, 0],
        ArrowRight: [-60, 0],
        ArrowUp: [0, 60],
        ArrowDown: [0, -60],
        "+": [0, 0, 2],
        "=": [0, 0, 2],
        "-": [0, 0, 0.5],
      }[event.key];
      if (!way || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      this.move(way[0], way[1], way[2]);
    };
  }
}
