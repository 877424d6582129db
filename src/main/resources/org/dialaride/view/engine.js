// The compiled library, in a worker so that no instance can freeze the page. live/Engine.java has the questions.
/* global compiled */
/* exported ask */
const PATIENCE_MS = 10000;
/** @type {Worker | undefined} */
let worker;
/** @type {Promise<unknown>} */
let lastAnswer = Promise.resolve();

/** Runs in the worker. @param {(exports: Library) => void} load */
function serve(load) {
  const library = /** @type {Library} */ ({});
  load(library);
  onmessage = ({ data }) => {
    try {
      const [question, next] = data;
      const answer = library.answer(question);
      postMessage(
        next && answer[0] === "ok"
          ? [...answer, ...library.answer([next[0], question[1], answer[1], ...next.slice(1)]).slice(1)]
          : answer,
      );
    } catch (error) {
      postMessage(["refused", `the page cannot work this out (${error})`]);
    }
  };
}

/** @param {string[][]} questions @returns {Promise<string[]>} */
function send(questions) {
  worker ??= new Worker(URL.createObjectURL(new Blob([`(${serve})(${compiled})`], { type: "text/javascript" })));
  const running = worker;
  return new Promise((resolve, reject) => {
    /** @param {string} reason */
    function giveUp(reason) {
      clearTimeout(timer);
      running.terminate();
      worker = undefined;
      reject(new Error(reason));
    }
    const timer = setTimeout(giveUp, PATIENCE_MS, "this instance is too large for the page to follow");
    running.onerror = () => giveUp("this browser could not run the proof");
    running.onmessage = ({ data: [status, ...words] }) => {
      clearTimeout(timer);
      if (status === "ok") resolve(words);
      else reject(new Error(words[0]));
    };
    running.postMessage(questions);
  });
}

/**
 * Waits its turn, and asks. A refusal rejects with its reason. A second question is about the state that the first
 * gives, and saves a trip through the page's event queue; the answers are joined.
 * @param {unknown[][]} questions
 */
function ask(...questions) {
  const answer = lastAnswer.then(() => send(questions.map(words => words.map(String))));
  lastAnswer = answer.catch(() => {});
  return answer;
}
