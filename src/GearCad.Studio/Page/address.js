// The design in the address: #pair/solid?module=2&teeth=20&output=pinion.stl. A browser never sends
// that part to a server.

/** @returns {{ design: Design, view: string }} */
export function readAddress() {
  const [, command, view, query] = /^#?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const { output = "", ...values } = Object.fromEntries(new URLSearchParams(query));
  const [, stem = "", extension = ""] = /^(.*)(\.[^.]*)$/s.exec(output) ?? [];
  return { design: { command, values, extension, part: stem === command ? "" : stem }, view };
}

/** In ms. Browsers allow the address to change about a hundred times in ten seconds. */
const REWRITE_DELAY = 120;

let lastCause = "";
let timer = 0;
/** @type {(() => void) | undefined} */
let pending;

/**
 * Notes a design in the history. A run of changes with one cause, such as the drag of one slider,
 * is one step back.
 * @param {Design} design
 * @param {string} view
 * @param {string} cause Empty for a change that is no step of its own.
 */
export function writeAddress(design, view, cause) {
  const query = new URLSearchParams({
    ...design.values,
    output: (design.part || design.command) + design.extension,
  });
  const address = `#${design.command}${view && "/"}${view}?${query}`;
  clearTimeout(timer);
  if (cause && cause !== lastCause) {
    flush();
    lastCause = cause;
    if (address !== location.hash) {
      history.pushState(null, "", address);
    }
  } else {
    // Browsers refuse to rewrite the address at the rate of a slider.
    pending = () => history.replaceState(null, "", address);
    timer = setTimeout(flush, REWRITE_DELAY);
  }
}

/** Ends a run of changes, so that the next is a step of its own. */
export function endStep() {
  flush();
  lastCause = "";
}

/** @param {() => void} listener Told when the user goes back or forward, or edits the address. */
export function onNavigation(listener) {
  addEventListener("popstate", () => {
    [pending, lastCause] = [undefined, ""];
    listener();
  });
}

function flush() {
  pending?.();
  pending = undefined;
}
