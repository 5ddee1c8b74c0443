// Making and finding elements. Text only ever becomes a text node, so nothing that a user typed is
// read as markup.

/**
 * @typedef {Record<string, string | number | boolean>} Attributes True is an attribute without a
 * value, and false none.
 */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {Attributes} attributes
 * @param {() => void} onClick
 * @param {(Node | string)[]} children
 */
export function button(attributes, onClick, ...children) {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

/** An element of index.html. @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Gives an element these children, changing only what differs: most of a report stays the same
 * while a slider moves.
 * @param {Node} element
 * @param {Node[]} children Without listeners, and with attributes that follow from their tag and
 * place.
 */
export function patch(element, children) {
  children.forEach((child, i) => {
    const old = element.childNodes[i];
    if (!old) {
      element.appendChild(child);
    } else if (old.nodeName !== child.nodeName) {
      old.replaceWith(child);
    } else if (old.nodeValue !== child.nodeValue) {
      old.nodeValue = child.nodeValue;
    } else {
      patch(old, [...child.childNodes]);
    }
  });
  [...element.childNodes].slice(children.length).forEach((old) => old.remove());
}

/**
 * Gives a list its options, unless it has them already: replacing them would close it under the
 * pointer.
 * @param {HTMLSelectElement} select
 * @param {[value: string, label: string][]} options
 * @param {string} chosen
 */
export function offer(select, options, chosen) {
  if (
    String([...select.options].map((option) => [option.value, option.text])) !== String(options)
  ) {
    select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
  select.value = chosen;
}

/** @param {string} text */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name from the catalogue as words, such as "Centre distance". @param {string} name */
export function labelOf(name) {
  return capital(
    name
      .replaceAll("-", " ")
      .replace("center", "centre")
      .replace("convex concave", "convex-concave")
      .replace(/^d flat/, "d-flat")
      .replace(/\biso ?(\d+)/, "ISO $1")
      .replace(/\b(dxf|ansi|pla|petg|abs|edm|cnc)\b/g, (word) => word.toUpperCase()),
  );
}
