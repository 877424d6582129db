// Adds the progress in a file to that in the browser, without replacing any of the reader's work.
/* global progress, sameAnswer, isInstance, openingInstance */
/* exported loadProgress */
const LARGEST_PROGRESS_BYTES = 1e6;
const DEEPEST_PROGRESS = 10;

/** Whether an attempt holds anything that the reader did. @param {Attempt} attempt @param {string} [opening] */
function holdsWork({ moves }, opening) {
  return moves.some(move => move.trim() !== "" && move !== opening);
}

/**
 * Takes the file's answer wherever the browser has none, and every mark of an exercise as solved. Where both have an
 * answer and they differ, the browser's stays, and the file's is returned among the conflicts.
 * @param {File} file
 */
async function loadProgress(file) {
  const limit = `${LARGEST_PROGRESS_BYTES / 1e6} MB`;
  if (file.size > LARGEST_PROGRESS_BYTES) throw new Error(`it is larger than ${limit}, the limit for progress`);
  const loaded = progress.parse(await file.text(), DEEPEST_PROGRESS);

  progress.sync();
  /** @type {Map<string, string>} */
  const openings = new Map();
  for (const [id, theirs] of loaded) {
    if ([theirs, progress.attempt(id)].some(({ moves }) => isInstance(moves[0]))) {
      openings.set(id, await openingInstance(id));
    }
  }

  /** @type {Attempts} */
  const changes = new Map();
  /** @type {Attempts} */
  const conflicts = new Map();
  const counts = { taken: 0, ticked: 0, unchanged: 0 };
  for (const [id, theirs] of loaded) {
    const ours = progress.attempt(id);
    const isNew = holdsWork(theirs, openings.get(id)) && !sameAnswer(theirs, ours);
    const isOccupied = holdsWork(ours, openings.get(id));
    if (isNew && isOccupied) conflicts.set(id, theirs);
    if (isNew && !isOccupied) {
      changes.set(id, theirs);
      counts.taken++;
    } else if (theirs.solved && !ours.solved) {
      changes.set(id, isOccupied ? { ...ours, solved: true } : theirs);
      counts.ticked++;
    } else if (!isNew) {
      counts.unchanged++;
    }
  }
  // Whatever the browser holds must fit into a file that can be loaded again.
  if (new Blob([progress.text(new Map([...changes, ...conflicts]))]).size > LARGEST_PROGRESS_BYTES) {
    throw new Error(`together with the progress here it is larger than ${limit}, the limit for progress`);
  }
  progress.sync(changes);
  return { ...counts, conflicts };
}
