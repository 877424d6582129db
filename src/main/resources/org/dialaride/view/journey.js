// One vehicle's way over a map, in time. All vehicles drive at one speed, so time is the distance driven.
/* exported Journey */
class Journey {
  /** @param {MapRoute} route @param {number[]} xy */
  constructor({ vehicle, colour, depot, legs, stops }, xy) {
    this.vehicle = vehicle;
    this.colour = colour;
    // For each point passed: when, and with how many aboard on the way there.
    this.points = [depot];
    this.times = [0];
    this.loads = [0];
    this.stops = new Map(stops.map(([point, ...riders]) => [point, riders]));
    this.legs = legs.length;
    this.length = 0;
    for (const [length, load, way] of legs) {
      let [drawn, last] = [0, this.points[this.points.length - 1]];
      const reached = way.map(point => {
        drawn += Math.hypot(xy[2 * point] - xy[2 * last], xy[2 * point + 1] - xy[2 * last + 1]);
        last = point;
        return drawn;
      });
      way.forEach((point, i) => {
        this.points.push(point);
        this.times.push(this.length + length * (drawn ? reached[i] / drawn : 1));
        this.loads.push(load);
      });
      this.length += length;
    }
    /** Each stretch once, however often it is driven. @type {Map<number, Stretch>} */
    this.stretches = new Map();
    for (let i = 1; i < this.points.length; i++) {
      const [from, to] = [this.points[i - 1], this.points[i]];
      const stretch = this.stretches.get(from * xy.length + to) ?? { from, to, colour, count: 0, empty: true };
      stretch.count++;
      stretch.empty &&= this.loads[i] === 0;
      this.stretches.set(from * xy.length + to, stretch);
    }
  }

  /** The index of the last point passed, the share driven of the way to the next, and the load. @param {number} time */
  at(time) {
    let [passed, next] = [0, this.times.length];
    while (next - passed > 1) {
      const middle = (passed + next) >> 1;
      if (this.times[middle] <= time) passed = middle;
      else next = middle;
    }
    const driving = next < this.times.length;
    return {
      passed,
      driving,
      share: driving ? (time - this.times[passed]) / (this.times[next] - this.times[passed]) : 0,
      load: driving ? this.loads[next] : 0,
    };
  }
}
