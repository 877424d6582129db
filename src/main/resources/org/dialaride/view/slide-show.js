// What a player does on a slide: keys uncover its steps bit by bit, and its tools show only when they are wanted.
/* global all, things, glide */
/* exported walk, clickOn, enter, showSlideTools, headline */

/**
 * Shows or hides one more thing in a step: a prediction's answer, or a claim after the first.
 * @type {(player: HTMLElement, way: number) => boolean}
 */
function uncover(player, way) {
  const { stepsOf, current } = window.dialaride;
  const step = stepsOf(player)[current(player)];
  const answer = all(step, ".dar-choices details").find(choice => choice.textContent.includes("✓"));
  if (answer && answer.open !== way > 0) {
    answer.open = way > 0;
    return true;
  }
  const count = all(step, ".dar-claim").length;
  const shown = Math.min(count, Number(player.dataset.claims ?? count)) + way;
  if (shown < 1 || shown > count) return false;
  player.dataset.claims = String(shown);
  return true;
}

/**
 * Turns to a step: covered on the way forward, and uncovered on the way back.
 * @type {(player: HTMLElement, index: number, way: number) => void}
 */
function arrive(player, index, way) {
  window.dialaride.go(player, index);
  while (uncover(player, -way));
}

/** @param {Element} slide */
const playersOn = slide => all(slide, "div.dar-player:not(.dar-exercise *)");
/** When a clicker pressed each button of an exercise. The engine's answer replaces the button. */
const pressedAt = new WeakMap();
const ANSWER_MS = 5000;

/**
 * Forward, shows the next step of an exercise's model answer. Backward, puts the model answer away.
 * @type {(slide: Element, way: number) => boolean}
 */
function showModel(slide, way) {
  const [button] = all(slide, `.dar-exercise[data-live] [data-do=${way > 0 ? "model" : "fresh"}]`);
  if (!button) return false;
  if (pressedAt.has(button)) return Date.now() - pressedAt.get(button) < ANSWER_MS;
  pressedAt.set(button, Date.now());
  button.click();
  return true;
}

/**
 * Takes one click of a clicker, and tells whether the slide had more to show.
 * @type {(slide: Element, way: number) => boolean}
 */
function clickOn(slide, way) {
  for (const player of way > 0 ? playersOn(slide) : playersOn(slide).reverse()) {
    if (uncover(player, way)) return true;
    const index = window.dialaride.beside?.(player, way) ?? -1;
    if (index < 0) continue;
    arrive(player, index, way);
    return true;
  }
  return showModel(slide, way);
}

/** Sets a slide to its beginning, or on the way back to its end. @type {(slide: Element, way: number) => void} */
function enter(slide, way) {
  for (const player of playersOn(slide)) arrive(player, way > 0 ? 0 : Infinity, way);
}

/**
 * In a slide show, a key walks through the slide's players before it leaves the slide.
 * @type {(event: KeyboardEvent, way: number) => void}
 */
function walk(event, way) {
  const slide = () => all(document, ".slides section.present").pop();
  const here = slide();
  hideSlideTools();
  if (clickOn(here, way)) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  all(here, ":focus").forEach(focused => focused.blur());
  const before = things(here);
  // Not on a timer, which the next key could overtake.
  const turning = new MutationObserver(() => {
    if (slide() === here) return;
    turning.disconnect();
    enter(slide(), way);
    for (const motion of slide().getAnimations({ subtree: true })) motion.cancel(); // from the step that it was left at
    glide(before, slide());
  });
  turning.observe(here, { attributeFilter: ["class"] });
  setTimeout(() => turning.disconnect());
}

// A slide shows its tools while the pointer moves.
let resting = 0;
const hideSlideTools = () => document.documentElement.classList.remove("dar-pointer");
function showSlideTools() {
  if (!document.querySelector(".slides section.present")) return;
  document.documentElement.classList.toggle("dar-pointer", true);
  clearTimeout(resting);
  resting = setTimeout(hideSlideTools, 3000);
}

/** @type {Promise<void> | undefined} */
let captioning;

// Plotly measures a chart before the slide show has zoomed it, and would run off the slide.
const chartFitter = new IntersectionObserver(entries => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) all(target, ".js-plotly-plot").forEach(chart => window.Plotly?.Plots.resize(chart));
  }
});

/** A live slide show hides its cells' metadata, so we read each headline and reason from the saved notebook. */
async function captionCells() {
  const { baseUrl, notebookPath, token } = JSON.parse(all(document, "#jupyter-config-data")[0].textContent);
  const path = notebookPath.split("/").filter(Boolean).map(encodeURIComponent).join("/");
  const headers = token ? { Authorization: `token ${token}` } : undefined;
  const { content } = await (await fetch(`${baseUrl}api/contents/${path}`, { headers })).json();
  for (const cell of all(document, ".reveal .jp-CodeCell")) {
    const { metadata } = content.cells[Number(cell.dataset.windowedListIndex)];
    if (metadata.headline) cell.dataset.headline = metadata.headline;
    if (metadata.reason) cell.style.setProperty("--reason", JSON.stringify(metadata.reason));
    chartFitter.observe(cell);
  }
}

/** A player on a live slide takes its cell's headline, or else the last heading before it. @param {Element} player */
async function headline(player) {
  if (!player.closest(".reveal")) return;
  await (captioning ??= captionCells().catch(() => {}));
  const before = all(document, ".reveal .slides :is(h1, h2)").filter(
    heading => heading.compareDocumentPosition(player) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const words = player.closest(".jp-CodeCell")?.getAttribute("data-headline") ?? before.pop()?.textContent;
  player.setAttribute("data-headline", words?.replace("¶", "") ?? "");
}
