// A step's picture as a file of its own.
/* global all */
/* exported pictureFile */

/** The picture at rest, with its legend below it, or nothing if the step has none. @param {Element} step */
function pictureFile(step) {
  const [svg] = all(step, ":scope > svg").map(picture => picture.cloneNode(true));
  if (!svg) return "";
  for (const motion of all(svg, "animate, animateMotion, set, .dar-handles")) motion.remove();
  const { width, height } = svg.viewBox.baseVal;
  const [margin, line, sample, letter] = [10, 22, 32, 8.5];
  let [x, y] = [margin, height + line];
  for (const entry of all(step, ".dar-legend > span")) {
    const room = sample + letter * entry.textContent.length + margin;
    if (x > margin && x + room > width) [x, y] = [margin, y + line];
    svg.insertAdjacentHTML(
      "beforeend",
      `<g transform="translate(${x + 14} ${y - 10})">` +
        `${entry.firstChild.innerHTML}<text x="18" y="5" font-size="14"/></g>`,
    );
    svg.lastChild.lastChild.textContent = entry.textContent;
    svg.setAttribute("viewBox", `0 0 ${width} ${y + 4}`);
    x += room;
  }
  return new XMLSerializer().serializeToString(svg);
}
