/**
 * A phone's number keypad has no minus, slash or letters, so a button in the field swaps it for the full keyboard.
 * @param {HTMLFormElement} form
 */
export function watchKeypads(form) {
  /** @param {Event} event */
  const buttonOf = ({ target }) => target instanceof Element ? target.closest(".keys") : null;

  // Pressing the button must not take the focus from the field, or the button would go.
  form.addEventListener("mousedown", (event) => buttonOf(event) && event.preventDefault());
  form.addEventListener("click", (event) => {
    const field = buttonOf(event)?.parentElement?.querySelector("input");
    if (field) {
      field.inputMode = field.inputMode === "decimal" ? "text" : "decimal";

      // A keyboard changes only when its field takes the focus anew.
      field.blur();
      field.focus();
    }
  });
}
