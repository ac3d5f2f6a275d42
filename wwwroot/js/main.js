import { copy } from "./clipboard.js";
import { drawCharts, watchCharts } from "./charts.js";
import { LiveForm } from "./live.js";
import { confirm } from "./status.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("calculator"));
const live = new LiveForm(form, drawCharts);

/** @returns {DOMStringMap} */
const answer = () => document.getElementById("answer")?.dataset ?? {};

/** @returns {string | undefined} */
function link() {
  const path = answer().link;
  return path && new URL(path, location.href).href;
}

/**
 * @param {string} what
 * @param {() => string | null | undefined} read
 */
async function copyCurrent(what, read) {
  await live.settle();
  const text = read();
  if (text) {
    confirm(await copy(text) ? `${what} copied.` : "Your browser did not allow copying. Select the text and copy it yourself.");
  } else {
    confirm("There is nothing to copy yet.");
  }
}

/** @type {Record<string, () => Promise<void>>} */
const actions = {
  "copy-results": () => copyCurrent("Results", () => answer().copy && `${answer().copy}\n${link() ?? ""}`.trimEnd()),
  "copy-link": () => copyCurrent("Link", link),
  "copy-formula": () => copyCurrent("Formula", () => document.getElementById("formula")?.textContent),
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

// On a phone the navigation scrolls sideways, and the current page may start out of sight.
const current = document.querySelector("nav [aria-current]");
if (current instanceof HTMLElement && current.parentElement) {
  current.parentElement.scrollLeft = current.offsetLeft - (current.parentElement.clientWidth - current.offsetWidth) / 2;
}

watchCharts();
