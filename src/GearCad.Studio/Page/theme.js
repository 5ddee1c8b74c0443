// Light and dark. The page follows the system until the user chooses the other.

const system = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;
/** @type {Map<string, string>} */
const colors = new Map();

/** A colour of theme.css, for a canvas. @param {string} name */
export function colorOf(name) {
  if (!colors.has(name)) {
    const probe = root.appendChild(document.createElement("i"));
    probe.style.color = `var(--${name})`;
    colors.set(name, getComputedStyle(probe).color);
    probe.remove();
  }
  return colors.get(name) ?? "";
}

/** @param {HTMLElement} toggle @param {() => void} onChange */
export function startTheme(toggle, onChange) {
  const usual = () => (system.matches ? "dark" : "light");
  /** @param {string} theme */
  function apply(theme) {
    root.dataset.theme = theme;
    colors.clear();
    onChange();
  }
  toggle.addEventListener("click", () => {
    const theme = root.dataset.theme === "dark" ? "light" : "dark";
    apply(theme);
    remember(theme === usual() ? "" : theme);
  });
  system.addEventListener("change", () => apply(remember() || usual()));
  apply(remember() || usual());
}

/**
 * Stores a choice, if one is given, and returns the stored one. A browser may forbid storage.
 * @param {string} [theme]
 */
function remember(theme) {
  try {
    if (theme !== undefined) {
      localStorage.setItem("theme", theme);
    }
    return localStorage.getItem("theme");
  } catch {
    return null;
  }
}
