// The compiled library, in a worker so that no instance can freeze the page. page.d.ts has the questions.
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
      postMessage(library.answer(data));
    } catch (error) {
      postMessage(["refusal", `the page cannot work this out (${error})`]);
    }
  };
}

/** Each field's name and value in turn, as in "to.x", "3". @type {(value: unknown, path?: string[]) => string[]} */
function flattened(value, path = []) {
  if (!(value instanceof Object)) return [path.join("."), String(value)];
  return Object.entries(value).flatMap(([name, part]) => flattened(part, [...path, name]));
}

/** The reverse. @param {string[]} namesAndValues */
function nested(namesAndValues) {
  /** @type {Record<string, any>} */
  const whole = {};
  for (let i = 0; i < namesAndValues.length; i += 2) {
    const path = namesAndValues[i].split(".");
    const owner = path.slice(0, -1).reduce((outer, name) => (outer[name] ??= {}), whole);
    owner[path[path.length - 1]] = namesAndValues[i + 1];
  }
  return whole;
}

/** @param {Question} question @returns {Promise<any>} */
function send(question) {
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
    running.onmessage = ({ data }) => {
      clearTimeout(timer);
      const answer = nested(data);
      if ("refusal" in answer) reject(new Error(answer.refusal));
      else resolve(answer);
    };
    running.postMessage(flattened(question));
  });
}

/**
 * Waits its turn, and asks. A refusal rejects with its reason.
 * @template {Question} Q
 * @param {Q} question
 * @returns {Promise<Answers[Q["verb"]]>}
 */
function ask(question) {
  const answer = lastAnswer.then(() => send(question));
  lastAnswer = answer.catch(() => {});
  return answer;
}
