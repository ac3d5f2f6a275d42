import { controlsOf, today } from "./entries.js";

/** Letters or marks beside the digits tell a date from a payment's number. */
const DATE = /\p{L}.*\d{4}|\d[-/.]\d+[-/.]\d/u;

/**
 * What saves typing in a field: pickers, today's date, and an example that gives way.
 * @param {HTMLFormElement} form
 */
export function watchTypingAids(form) {
  // These run before the form is sent, since the page listens further up.
  form.addEventListener("input", ({ target }) => {
    const field = target instanceof Element ? target.closest(".line")?.querySelector("input") : null;
    if (field) {
      takePick(field, target);
      dropExamples(form, field);
      giveDateAStart(form, field);
    }
  });

  // A mouse opens a date input's calendar only on its own icon.
  form.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "date") {
      const typed = target.closest(".line")?.querySelector("input")?.value ?? "";
      target.value = /^\d{4}-\d\d-\d\d$/.test(typed) ? typed : "";
      target.showPicker?.();
    }
  });

  form.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLInputElement && target.dataset.sample) {
      target.select();
    }
  });

  form.addEventListener("formdata", ({ formData }) => controlsOf(form)
    .filter((control) => control.dataset.today && control.value === "")
    .forEach((control) => formData.set(control.name, today())));
}

/**
 * @param {HTMLInputElement} field
 * @param {EventTarget | null} source the field itself, or the picker beside it
 */
function takePick(field, source) {
  if (source !== field && (source instanceof HTMLSelectElement || source instanceof HTMLInputElement)) {
    field.value = source.value || field.value;
  }
  if (source instanceof HTMLSelectElement) {
    // A pick may bring an entry for another field of its row, which is taken only where that is empty.
    for (const [column, entry] of new URLSearchParams(source.selectedOptions[0]?.dataset.brings)) {
      const other = field.closest(".row")?.querySelector(`input[name^=${column}]`);
      if (other instanceof HTMLInputElement) {
        other.value ||= entry;
      }
    }
    source.value = "";
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} field one that the visitor has made their own
 */
function dropExamples(form, field) {
  delete field.dataset.sample;
  const replaced = form.elements.namedItem(field.dataset.replaces ?? "");
  if (replaced instanceof HTMLInputElement && replaced.dataset.sample) {
    replaced.value = "";
    delete replaced.dataset.sample;
  }
}

/**
 * A loan's amount is most often today's balance, so its dates count from today unless the visitor says otherwise.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} field
 */
function giveDateAStart(form, field) {
  const start = form.elements.namedItem(field.dataset.countsFrom ?? "");
  if (start instanceof HTMLInputElement && start.value === "" && DATE.test(field.value)) {
    start.value = today();
  }
}
