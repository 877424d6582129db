// The row of controls that edit an instance, and the line of notes under it.
/* exported showTools, note, copy, sliderValue */
const LONGEST_SLIDER = 60;

/** @param {HTMLInputElement} input */
function sliderValue({ value, dataset: { end } }) {
  return end ? Math.round(Number(end) ** (Number(value) / LONGEST_SLIDER)) : Number(value);
}

/** @param {string} tag @param {object} properties @param {(Node | string)[]} children */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} action @param {string} label @param {string} [name] */
function button(action, label, name = label) {
  const made = element("button", { type: "button", ariaLabel: name, title: name }, label);
  made.dataset.action = action;
  return made;
}

/** @param {HTMLElement} player @param {Tools} answer */
function buildTools(player, { hint, requests, sequence, sliders = {} }) {
  const symbols = Object.values(sliders).map(slider => slider.symbol);
  const city = symbols[0] === "λ";
  const counters = (requests ? ["request", "vehicle"] : []).map(noun =>
    element(
      "span",
      {},
      `${noun}s`,
      button(`remove-${noun}`, "−", `Remove a ${noun}`),
      element("b", { className: "dar-count" }),
      button(`add-${noun}`, "+", `Add a ${noun}`),
    ),
  );
  const tools = element(
    "div",
    { className: "dar-tools" },
    ...symbols.map(name =>
      element(
        "label",
        { className: name === player.dataset.slider ? "dar-chosen" : "" },
        name,
        element("input", { type: "range", name, ariaLabel: name }),
        element("b", {}),
      ),
    ),
    ...(sequence ? [element("label", {}, "sequence", element("input", { type: "text" }))] : []),
    ...counters,
    element(
      "span",
      {},
      button("undo", "Undo"),
      button("reset", "Reset"),
      ...(city ? [button("save-instance", "Save JSON"), button("copy-java", "Copy Java")] : []),
      ...(document.getElementById("jupyter-config-data") ? [] : [button("copy-link", "Copy link")]),
    ),
  );
  player.dataset.hint = hint || (sequence ? "Type other numbers, and press Enter." : "Move the slider.");
  player.querySelector(".dar-bar")?.after(tools, element("div", { className: "dar-note", role: "status" }));
  player.classList.add("dar-live");
  note(player, "");
}

/**
 * Brings the controls up to date in place, as one of them may be under the pointer.
 * @param {HTMLElement} player
 * @param {Session} session
 */
async function showTools(player, session) {
  const answer = await session.ask({ verb: "tools" });
  if (!player.querySelector(".dar-tools")) buildTools(player, answer);
  const { requests = "", vehicles = "", sequence = "", sliders = {} } = answer;
  player.querySelectorAll(".dar-count").forEach((count, i) => (count.textContent = [requests, vehicles][i]));
  for (const input of player.querySelectorAll("input")) {
    if (input.type === "text" && input !== document.activeElement) input.value = sequence;
    const slider = Object.values(sliders).find(({ symbol }) => symbol === input.name);
    if (!slider || !input.nextSibling) continue;
    const [min, max, step, value] = [slider.min, slider.max, slider.step, slider.value].map(Number);
    const long = max > LONGEST_SLIDER; // then each notch is a factor, so that 2 can be hit as well as 10,000
    Object.assign(input, long ? { min: 0, max: LONGEST_SLIDER, step: 1 } : { min, max, step }, {
      ariaValueText: value,
    });
    input.dataset.end = long ? String(max) : "";
    if (input !== document.activeElement || !session.busy) {
      input.value = String(long ? (LONGEST_SLIDER * Math.log(value)) / Math.log(max) : value);
    }
    input.nextSibling.textContent = String(value);
  }
  for (const control of player.querySelectorAll("button")) {
    if (control.dataset.action === "tighten") control.hidden = false;
    if (control.dataset.action === "undo") control.disabled = !session.history.length;
    if (control.dataset.action === "reset") control.disabled = session.state === session.original;
  }
}

/**
 * With no text, the note is the player's hint.
 * @param {HTMLElement} player
 * @param {string} text
 * @param {boolean} [refused]
 */
function note(player, text, refused = false) {
  const line = player.querySelector(".dar-note");
  const shown = text || (player.dataset.hint ?? "");
  if (line?.textContent !== shown) line?.replaceChildren(element("span", {}, shown));
  line?.classList.toggle("dar-refused", refused);
  line?.classList.toggle("dar-hint", !text);
}

/**
 * Where the clipboard is closed to the page, shows the text to copy by hand.
 * @param {HTMLElement} player
 * @param {string} text
 * @param {string} done
 */
async function copy(player, text, done) {
  try {
    await navigator.clipboard.writeText(text);
    note(player, done);
  } catch {
    note(player, "Copy this: ");
    player
      .querySelector(".dar-note")
      ?.append(element("textarea", { value: text, readOnly: true, ariaLabel: "Text to copy" }));
  }
}
