/**
 * @param {string} text
 * @param {string} [html] the same for programs that take formatted text
 * @returns {Promise<boolean>} whether it reached the clipboard
 */
export async function copy(text, html) {
  /** @type {[string, string][]} */
  const flavours = html ? [["text/plain", text], ["text/html", html]] : [["text/plain", text]];
  try {
    const blobs = flavours.map(([type, content]) => [type, new Blob([content], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    return true;
  } catch {
    return copyWithoutClipboardApi(flavours);
  }
}

/**
 * Browsers withhold the Clipboard API on plain HTTP.
 * @param {[string, string][]} flavours
 */
function copyWithoutClipboardApi(flavours) {
  const focused = document.activeElement;

  // Safari copies nothing unless something is selected.
  const holder = Object.assign(document.createElement("textarea"), { value: flavours[0][1], readOnly: true });
  Object.assign(holder.style, { position: "fixed", top: "0", opacity: "0" });
  holder.addEventListener("copy", (event) => {
    flavours.forEach(([type, content]) => event.clipboardData?.setData(type, content));
    event.preventDefault();
  });
  document.body.append(holder);
  holder.select();
  const copied = document.execCommand("copy");
  holder.remove();
  if (focused instanceof HTMLElement) {
    focused.focus({ preventScroll: true });
  }
  return copied;
}
