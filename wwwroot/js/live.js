import { fillWith, followChange, takeUpload } from "./entries.js";
import { morph } from "./morph.js";
import { send } from "./request.js";
import { announce, hush } from "./status.js";

/** @import { Reply } from "./request.js" */

const KEYSTROKE_PAUSE_MS = 10;
const LONG_TEXT_PAUSE_MS = 400;
const LONG_TEXT = 7000;

/** A half-typed number is not a mistake, so a refusal waits this long for the next key. */
const REFUSAL_PAUSE_MS = 900;

/** An answer to earlier entries is hidden if the new one takes longer than this. */
const OUTDATED_AFTER_MS = 400;

/** Keeps the page in step with its form. Each change cancels what the one before it started. */
export class LiveForm {
  #form;
  #afterUpdate;
  #latest = new AbortController();

  /** @type {Promise<boolean>} */
  #done = Promise.resolve(true);

  /** Ends the current pause early. */
  #hurry = () => {};
  #isHurried = false;

  /**
   * @param {HTMLFormElement} form
   * @param {() => void} afterUpdate
   */
  constructor(form, afterUpdate) {
    this.#form = form;
    this.#afterUpdate = afterUpdate;
    form.addEventListener("input", ({ target }) => {
      followChange(form, target);
      const isTyped = target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === "text");
      void this.#update(!isTyped ? 0 : target.value.length > LONG_TEXT ? LONG_TEXT_PAUSE_MS : KEYSTROKE_PAUSE_MS);
    });
    form.addEventListener("submit", (event) => {
      // A button with its own address is a download.
      if (!event.submitter?.hasAttribute("formaction")) {
        event.preventDefault();
        void this.#submit();
      }
    });
    addEventListener("online", () => document.getElementById("failure") && this.#update(0));
  }

  /** Resolves once the page shows the reply to the current entries. */
  async settle() {
    this.#isHurried = true;
    this.#hurry();
    await this.#done;
  }

  /** Puts the example back. */
  reset() {
    fillWith(this.#form, this.#form.dataset.example);
    this.#form.querySelectorAll("details").forEach((fold) => (fold.open = false));
    return this.#update(0);
  }

  async #submit() {
    if (await this.#update(0)) {
      const refused = this.#form.querySelector("[aria-invalid]");
      if (refused instanceof HTMLElement) {
        refused.focus();
      }
    }
  }

  /**
   * @param {number} pause how long to wait for another key; 0 where the visitor is not typing
   * @returns {Promise<boolean>} whether a page came back and is on show
   */
  #update(pause) {
    this.#latest.abort();
    this.#latest = new AbortController();
    this.#isHurried = pause === 0;
    hush();
    return (this.#done = this.#ask(pause, this.#latest.signal));
  }

  /**
   * @param {number} pause
   * @param {AbortSignal} signal
   */
  async #ask(pause, signal) {
    const outdate = setTimeout(() => signal.aborted || document.body.classList.add("outdated"), OUTDATED_AFTER_MS);
    await this.#pause(pause);
    const reply = signal.aborted ? undefined : await send(this.#form, signal);
    if (!signal.aborted && reply?.page?.getElementById("errors")) {
      await this.#pause(REFUSAL_PAUSE_MS);
    }
    clearTimeout(outdate);
    if (signal.aborted || !reply) {
      return false;
    }
    this.#show(reply);
    return reply.page !== undefined;
  }

  /** @param {number} milliseconds */
  #pause(milliseconds) {
    return this.#isHurried || new Promise((resolve) => {
      this.#hurry = () => resolve(true);
      setTimeout(resolve, milliseconds);
    });
  }

  /** @param {Reply} reply */
  #show({ page, failure, address, isDoneWithFile }) {
    if (isDoneWithFile) {
      takeUpload(this.#form, page);
    }
    if (page) {
      document.title = page.title;
      ["masthead", "main"].forEach((id) => morph(element(document, id), element(page, id)));
    } else {
      showFailure(failure ?? "");
    }
    document.body.classList.remove("outdated");
    this.#afterUpdate();

    const answer = element(document, "answer");
    announce((answer.querySelector("#sentence, #errors li, #failure")?.textContent ?? "").trim());
    try {
      history.replaceState(null, "", answer.dataset.link || address);
    } catch {
      // Safari limits how often the address may change; the next update catches up.
    }
  }
}

/**
 * @param {Document} page
 * @param {string} id
 */
const element = (page, id) => /** @type {HTMLElement} */ (page.getElementById(id));

/** @param {string} message */
function showFailure(message) {
  const answer = element(document, "answer");
  const notice = Object.assign(document.createElement("div"), { className: "refusal" });
  notice.append(
    Object.assign(document.createElement("h2"), { id: "answer-label", textContent: "No answer yet" }),
    Object.assign(document.createElement("p"), { id: "failure", textContent: message }),
  );
  answer.replaceChildren(notice);
  answer.classList.add("refused");
  delete answer.dataset.link;
  delete answer.dataset.copy;
  element(document, "details").replaceChildren();

  // These were about earlier entries.
  document.querySelectorAll(".error").forEach((error) => error.replaceChildren());
  document.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
}
