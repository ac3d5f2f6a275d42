const line = /** @type {HTMLElement} */ (document.getElementById("status"));
const PAUSE_BEFORE_ANNOUNCING_MS = 700;
const SHOWN_MS = 3000;

let timer = 0;

/**
 * Tells a screen reader of a new answer, once the typing has paused.
 * @param {string} text
 */
export function announce(text) {
  hush();
  timer = setTimeout(() => {
    if (line.textContent !== text) {
      line.textContent = text;
    }
  }, PAUSE_BEFORE_ANNOUNCING_MS);
}

/**
 * Shows everyone what a button did.
 * @param {string} text
 */
export function confirm(text) {
  clearTimeout(timer);
  line.textContent = text;
  line.classList.add("shown");
  timer = setTimeout(hush, SHOWN_MS);
}

/** Drops whatever is shown or about to be said. */
export function hush() {
  clearTimeout(timer);
  if (line.classList.contains("shown")) {
    line.classList.remove("shown");
    line.textContent = "";
  }
}
