/** The menus work without a script. This closes one when the visitor turns away from it. */
export function watchMenus() {
  /** @returns {HTMLDetailsElement | null} */
  const openMenu = () => document.querySelector("#masthead details[open]");

  /** @param {Event} event */
  const closeUnlessInside = ({ target }) => {
    const menu = openMenu();
    if (menu && target instanceof Node && !menu.contains(target)) {
      menu.open = false;
    }
  };
  document.addEventListener("pointerdown", closeUnlessInside);
  document.addEventListener("focusin", closeUnlessInside);
  document.addEventListener("keydown", ({ key }) => {
    const menu = key === "Escape" && openMenu();
    if (menu) {
      menu.open = false;
      menu.querySelector("summary")?.focus();
    }
  });
}
