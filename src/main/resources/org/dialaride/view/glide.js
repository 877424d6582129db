// Moves the marks that two pictures share from their old places to their new ones.
/* global all */
/* exported still, things, glide */
const GLIDE_MS = 600;
const still = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** The things in sight that may persist, and their places on the slide or in the picture. @param {Element} step */
function things(step) {
  if (still()) return [];
  const frame = (step.closest(".slides") ?? step.querySelector("svg"))?.getBoundingClientRect() ?? new DOMRect();
  return all(step, "[data-key]").flatMap(thing => {
    const box = (thing.querySelector("path, rect, circle, polygon") ?? thing).getBoundingClientRect();
    return box.width || box.height ? [{ thing, key: thing.dataset.key, x: box.x - frame.x, y: box.y - frame.y }] : [];
  });
}

/**
 * Moves each thing from where its namesake was.
 * @type {(before: ReturnType<typeof things>, step: Element) => void}
 */
function glide(before, step) {
  const frames = new Set();
  for (const { thing, key, x, y } of before.length ? things(step) : []) {
    const [old] = before
      .filter(other => other.key === key)
      .sort((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y));
    if (!old || Math.hypot(old.x - x, old.y - y) < 2) continue;
    const scale = thing.getScreenCTM().a;
    thing.animate(
      { translate: [`${(old.x - x) / scale}px ${(old.y - y) / scale}px`, "0 0"] },
      { duration: GLIDE_MS, easing: "ease-in-out" },
    );
    for (let frame = thing.ownerSVGElement; frame; frame = frame.ownerSVGElement) frames.add(frame);
  }
  // A thing may come from outside its panel, which would clip it.
  for (const frame of frames) frame.animate({ overflow: ["visible", "visible"] }, GLIDE_MS);
  if (!frames.size) return;
  for (const links of all(step, ".dar-links, .dar-vehicle")) links.animate({ opacity: [0, 0, 1] }, GLIDE_MS + 100);
}
