const CONTROLS = new Set(["INPUT", "SELECT", "TEXTAREA"]);

/**
 * Makes a node of the page match one from a new reply. Nodes stay where they can, and with them the focus,
 * the caret, scroll positions, open folds and drawn charts. A field keeps what the visitor typed.
 * @param {Node} shown
 * @param {Node} wanted
 */
export function morph(shown, wanted) {
  if (!(shown instanceof Element && wanted instanceof Element)) {
    if (shown.nodeValue !== wanted.nodeValue) {
      shown.nodeValue = wanted.nodeValue;
    }
  } else if (CONTROLS.has(shown.tagName)) {
    ["aria-invalid", "placeholder", "autofocus", "data-date"].forEach((name) => copyAttribute(shown, wanted, name));
    if (shown.getAttribute("type") === "hidden") {
      copyAttribute(shown, wanted, "value");
    } else if (shown.tagName === "SELECT") {
      morphOptions(/** @type {HTMLSelectElement} */ (shown), /** @type {HTMLSelectElement} */ (wanted));
    }
  } else if (shown.tagName === "CANVAS") {
    copyAttribute(shown, wanted, "aria-label");
  } else if (!["NOSCRIPT", "PROGRESS"].includes(shown.tagName) && !shown.isEqualNode(wanted)) {
    for (const name of new Set([...shown.getAttributeNames(), ...wanted.getAttributeNames()])) {
      if (name !== "open" || wanted.hasAttribute("open")) {
        copyAttribute(shown, wanted, name);
      }
    }
    morphChildren(shown, wanted);
  }
}

/**
 * @param {Element} shown
 * @param {Element} wanted
 */
function morphChildren(shown, wanted) {
  const [old, fresh] = [[...shown.childNodes], [...wanted.childNodes]];
  fresh.forEach((child, at) => {
    if (!old[at]) {
      shown.append(child);
    } else if (old[at].nodeName === child.nodeName && idOf(old[at]) === idOf(child)) {
      morph(old[at], child);
    } else {
      old[at].replaceWith(child);
    }
  });
  old.slice(fresh.length).forEach((child) => child.remove());
}

/**
 * @param {HTMLSelectElement} shown
 * @param {HTMLSelectElement} wanted
 */
function morphOptions(shown, wanted) {
  if (shown.textContent !== wanted.textContent) {
    const chosen = wanted.value;
    shown.replaceChildren(...wanted.childNodes);
    shown.value = chosen;
  }
}

/** @param {Node} node */
const idOf = (node) => node instanceof Element ? node.id : "";

/**
 * @param {Element} shown
 * @param {Element} wanted
 * @param {string} name
 */
function copyAttribute(shown, wanted, name) {
  const value = wanted.getAttribute(name);
  if (value === null) {
    shown.removeAttribute(name);
  } else if (shown.getAttribute(name) !== value) {
    shown.setAttribute(name, value);
  }
}
