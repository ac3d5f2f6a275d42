import { copy } from "./clipboard.js";
import { watchCharts } from "./charts.js";
import { watchTypingAids } from "./typing-aids.js";
import { watchKeypads } from "./keypad.js";
import { LiveForm } from "./live.js";
import { watchMenus } from "./menus.js";
import { recallSettings, rememberSettings } from "./settings.js";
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

async function share() {
  await live.settle();
  const [url, text] = [link(), document.getElementById("sentence")?.textContent];
  try {
    await (url && navigator.share({ title: document.title, text, url }));
  } catch (error) {
    // Closing the browser's own dialogue is no failure.
    if (!(error instanceof DOMException && error.name === "AbortError")) {
      await copyCurrent("Link", () => [link()]);
    }
  }
}

/** @type {Record<string, () => Promise<void>>} */
const actions = {
  "copy-results": () => copyCurrent("Results", results),
  "copy-link": () => copyCurrent("Link", () => [link()]),
  "copy-formula": () => copyCurrent("Formula", () => [document.getElementById("formula")?.textContent]),
  share,
  print: async () => {
    await live.settle();
    print();
  },
  reset: async () => {
    if (await live.reset()) {
      confirm("Reset to the example.");
    }
  },
};

// "More options" has to carry the key that was just pressed, so it waits for the reply to that.
form.addEventListener("click", async (event) => {
  if (event.target instanceof Element && event.target.closest("#in-full") && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    await live.settle();
    const address = document.getElementById("in-full")?.getAttribute("href");
    if (address) {
      location.assign(address);
    }
  }
});

document.addEventListener("click", (event) => {
  const action = event.target instanceof Element && event.target.closest("[data-action]")?.getAttribute("data-action");
  if (action) {
    void actions[action]();
  }
});

// Behind a proxy that the server was not told to trust, only the browser knows the site's address.
addEventListener("beforeprint", () => document.getElementById("printed-link")?.replaceChildren(link() ?? ""));

document.documentElement.classList.toggle("can-share", "share" in navigator);
recallSettings(form);
rememberSettings(form);
watchMenus();
watchTypingAids(form);
watchKeypads(form);
watchCharts();
