import { copy } from "./clipboard.js";
import { watchCharts } from "./charts.js";
import { watchKeypads } from "./keypad.js";
import { LiveForm } from "./live.js";
import { watchMenus } from "./menus.js";
import { confirm } from "./status.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("calculator"));
const live = new LiveForm(form);

/** @returns {string | undefined} */
function link() {
  const path = document.getElementById("answer")?.dataset.link;
  return path && new URL(path, location.href).href;
}

/** @returns {[text?: string, html?: string]} */
function results() {
  const copied = document.getElementById("copy");
  if (!copied) {
    return [];
  }
  const address = link() ?? "";
  const anchor = Object.assign(document.createElement("a"), { href: address, textContent: address });
  return [`${copied.dataset.text}\n${address}`.trimEnd(), copied.innerHTML + (address && anchor.outerHTML)];
}

/**
 * @param {string} what
 * @param {() => [text?: string, html?: string]} read
 */
async function copyCurrent(what, read) {
  await live.settle();
  const [text, html] = read();
  if (!text) {
    confirm("There is nothing to copy yet.");
  } else if (await copy(text, html)) {
    confirm(`${what} copied.`);
  } else {
    confirm("Your browser did not allow copying. Select the text and copy it yourself.");
  }
}

/** @type {Record<string, () => Promise<void>>} */
const actions = {
  "copy-results": () => copyCurrent("Results", results),
  "copy-link": () => copyCurrent("Link", () => [link()]),
  "copy-formula": () => copyCurrent("Formula", () => [document.getElementById("formula")?.textContent]),
  reset: async () => {
    if (await live.reset()) {
      confirm("Reset to the example.");
    }
  },
};

document.addEventListener("click", (event) => {
  const action = event.target instanceof Element && event.target.closest("[data-action]")?.getAttribute("data-action");
  if (action) {
    void actions[action]();
  }
});

watchMenus();
watchKeypads(form);
watchCharts();
