// What the scripts need only to read what old releases stored. One more such piece must run first, in player.js.
/* global ask, livePlayers */
/* exported releasedPart, openingInstance */

/**
 * Kept for release 9fddc3c: its links have "edit=POSITION". The site lists the parts that stood at each position,
 * and a saved page has not changed.
 * @param {number} position
 */
function releasedPart(position) {
  return (
    document.body.dataset.releasedParts?.split(" ")[position - 1] ?? livePlayers()[position - 1]?.dataset.shown ?? ""
  );
}

/**
 * Kept for release 9990f40: it stored the instance with which an exercise opens as though that were an answer.
 * Gives that instance, if the exercise has one.
 * @param {string} id
 */
async function openingInstance(id) {
  const opening = ask({ verb: "exercise", id, seed: 0, mode: "play", narrow: false, moves: [] });
  const { html } = await opening.catch(() => ({ html: "" }));
  const board = new DOMParser().parseFromString(html, "text/html");
  return board.querySelector("[data-recipe]")?.getAttribute("data-recipe") ?? "";
}
