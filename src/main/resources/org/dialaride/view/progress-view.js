// What the reader sees of progress: the buttons that save, load and clear it, and the ticks on the site's front page.
/* global element, progress, loadProgress, PROGRESS_KEY */
/* exported ProgressPanel */

const EACH_PAGE_STORES_ALONE = location.protocol === "file:" && navigator.userAgent.includes("Firefox/");

/** How this browser falls short in keeping progress, if it is known to. No page can find that out by trying. */
function browserCaveat() {
  if (EACH_PAGE_STORES_ALONE) {
    return (
      "Firefox keeps separate progress for each page that is opened from a file, so this page does not see what " +
      "you did on the others. To bring it here, save your progress there and load it here."
    );
  }
  if (navigator.vendor.startsWith("Apple")) {
    return (
      "Safari, like other browsers on an iPhone or iPad, may delete your progress after seven days without a " +
      "visit. To keep it for longer, save it as a file."
    );
  }
  return "";
}

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} label @param {() => void} onclick */
function progressButton(label, onclick) {
  return element("button", { type: "button", onclick }, label);
}

/** The buttons, with a line for what they have to say and a row for the choice that may follow. */
class ProgressPanel {
  constructor() {
    this.status = element("p", { className: "dar-note", role: "status" });
    this.choices = element("div", { className: "dar-row" });
    const picker = /** @type {HTMLInputElement} */ (element("input", { type: "file", accept: ".json", hidden: true }));
    picker.onchange = async () => {
      if (picker.files?.length) await this.load(picker.files[0]);
      picker.value = "";
    };
    this.clearButton = progressButton("Clear progress", () => this.askToClear());
    const buttons = element(
      "div",
      { className: "dar-row" },
      progressButton("Save progress", () => this.save()),
      progressButton("Load progress", () => picker.click()),
      this.clearButton,
      picker,
    );
    this.root = element("div", { className: "dar-progress" }, buttons, this.status, this.choices);
    if (browserCaveat()) this.root.prepend(element("p", {}, browserCaveat()));
  }

  /** @param {string} message @param {HTMLElement[]} choices */
  say(message, ...choices) {
    const hadFocus = this.choices.contains(document.activeElement);
    this.status.textContent = message;
    this.choices.replaceChildren(...choices);
    if (hadFocus) (choices[0] ?? this.clearButton).focus();
  }

  save() {
    progress.sync();
    window.dialaride.download(`${PROGRESS_KEY}.json`, "application/json", progress.text(), this.root);
  }

  /** @param {File} file */
  async load(file) {
    try {
      const { taken, ticked, unchanged, conflicts } = await loadProgress(file);
      const titles = [...conflicts.keys()].map(id => `“${document.getElementById(id)?.ariaLabel ?? id}”`);
      const sentences = [
        taken ? `Loaded ${counted(taken, "answer")}.` : "No answer was loaded.",
        ticked && `Marked ${counted(ticked, taken ? "other exercise" : "exercise")} as solved.`,
        unchanged && `The file has nothing new for ${counted(unchanged, "exercise")}.`,
        conflicts.size && `Kept this browser's answer to ${titles.join(", ")}, where the file has a different one.`,
        progress.trouble && `${progress.trouble} What was loaded lasts only until you leave this page.`,
      ];
      this.say(sentences.filter(Boolean).join(" "), ...(conflicts.size ? [this.swapButton(conflicts, true)] : []));
    } catch (error) {
      this.say(`Nothing was loaded from ${file.name}, because ${/** @type {Error} */ (error).message}.`);
    }
  }

  /** Puts these answers in place, and offers to undo that. @param {Attempts} answers @param {boolean} fromFile */
  swapButton(answers, fromFile) {
    return progressButton(fromFile ? "Use the file's answers instead" : "Put the earlier answers back", () => {
      const replaced = new Map([...answers.keys()].map(id => [id, progress.attempt(id)]));
      progress.sync(answers);
      const source = fromFile ? "the file's" : "the earlier";
      const message = `Now using ${source} answer in ${counted(answers.size, "exercise")}. ${progress.trouble}`;
      this.say(message, this.swapButton(replaced, !fromFile));
    });
  }

  askToClear() {
    const place = EACH_PAGE_STORES_ALONE ? "this page" : "this browser";
    const clear = () => {
      progress.clear();
      this.say(`Your progress has been cleared from ${place}.`);
    };
    const keepButton = progressButton("Keep it", () => this.say(""));
    this.say(
      `Clear all your answers and ticks from ${place}? Only a file that you have saved can bring them back.`,
      progressButton("Save it first", () => this.save()),
      progressButton("Clear it", clear),
      keepButton,
    );
    keepButton.focus();
  }
}

/** On the site's front page: marks what is proved, and links to the first exercise that is not. */
function showProgress() {
  const isSolved = (/** @type {string} */ id) => progress.attempt(id).solved;
  for (const place of document.querySelectorAll("[data-exercises]")) {
    const ids = place.getAttribute("data-exercises")?.split(" ") ?? [];
    place.classList.toggle("proved", ids.every(isSolved));
    if (place.matches("span")) place.textContent = `${ids.filter(isSolved).length} of ${ids.length} solved`;
  }
  for (const place of document.querySelectorAll("[data-progress]")) {
    const links = [...place.querySelectorAll("a")];
    const next = links.find(link => !isSolved(link.hash.slice(1)));
    for (const link of links) link.hidden = link !== next;
    if (!place.querySelector(".dar-progress")) place.append(element("p", { role: "status" }), new ProgressPanel().root);
    place.querySelector(":scope > [role=status]")?.replaceChildren(progress.trouble);
  }
}
addEventListener("dar-progress", showProgress);
