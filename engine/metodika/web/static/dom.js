// Building elements. A string is always put in as text, so that nothing a user wrote becomes markup.

const SVG = "http://www.w3.org/2000/svg";

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function build(element, classes, attributes, children) {
  if (classes.length) element.setAttribute("class", classes.filter(Boolean).join(" "));
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

/** `h("p.note", {title: "…"}, "text", child)`. A child that is false, null or empty is left out. */
export function h(name, attributes, ...children) {
  const [tag, ...classes] = name.split(".");
  return build(document.createElement(tag), classes, attributes, children);
}

export function svg(name, attributes, ...children) {
  const [tag, ...classes] = name.split(".");
  return build(document.createElementNS(SVG, tag), classes, attributes, children);
}

/** Replaces the children. Where a control with a `data-focus` name had the focus, its successor takes it. */
export function fill(element, ...children) {
  const active = element.contains(document.activeElement) ? document.activeElement : null;
  element.replaceChildren(...present(children));
  const name = active?.dataset.focus;
  const successor = name && element.querySelector(`[data-focus="${CSS.escape(name)}"]`);
  successor?.focus({ preventScroll: true });
  successor?.setSelectionRange?.(active.selectionStart, active.selectionEnd);
  return element;
}

export function button(name, label, onclick, attributes = {}) {
  return h(`button${name}`, { type: "button", onclick, ...attributes }, label);
}

export function textField(value, attributes) {
  const field = h("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    ...attributes,
  });
  field.value = value ?? "";
  return field;
}

/** `options` are pairs of a value and its label. */
export function choice(options, value, attributes) {
  const field = h(
    "select",
    attributes,
    options.map(([option, label]) => h("option", { value: option }, label)),
  );
  field.value = value ?? "";
  return field;
}

/** A button that opens a panel, which Escape or a click elsewhere closes. */
export function menu(name, label, ...content) {
  const summary = h("summary.button", {}, label);
  const onkeydown = (event) => {
    if (event.key !== "Escape" || !element.open) return;
    event.stopPropagation();
    element.open = false;
    summary.focus();
  };
  const element = h(`details.menu${name}`, { onkeydown }, summary, h("div.menu-panel", {}, content));
  return element;
}

document.addEventListener("click", (event) => {
  for (const open of document.querySelectorAll(".menu[open]")) {
    if (!open.contains(event.target) || event.target.closest(".item")) open.open = false;
  }
});
