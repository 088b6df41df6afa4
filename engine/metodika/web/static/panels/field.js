// The field of one quantity, and the parts of it that a column of rows has too.

import { button, choice, fill, h, textField } from "../dom.js";
import { causeOf, symbol } from "../text.js";
import { t } from "../words.js";

export function field(bench, quantity) {
  const { key, view } = quantity;
  const id = `field-${key}`;
  const typed = bench.inputs.given.get(key) ?? "";
  const control = controlOf(quantity, typed, {
    id,
    "data-focus": id,
    "aria-describedby": `${id}-error`,
    oninput: () => bench.give(key, control.value),
  });
  const message = h("p.message", { id: `${id}-error` });
  const scope = key.includes(".") && h("code", {}, key.slice(0, key.lastIndexOf(".")));
  const long = quantity.type === "text" || typed.startsWith("[");
  const element = h(
    long ? "div.field.long" : "div.field",
    { title: [key, ...view.bounds].join("  ") },
    h("label", { for: id }, h("span.name", {}, bench.nameOf(key), " ", scope), symbol(view.symbol)),
    control,
    h("span.unit", {}, view.unit),
    wantButton(bench, key),
    quantity.note && h("p.about-field", {}, bench.rich(quantity.note)),
    message,
  );

  function update({ data, error }, missing) {
    const computed = data?.trace.values[key]?.origin === "computed";
    const faulty = error?.quantity === key;
    showUnset(control, computed ? data.view.values[key] : bench.inputs.want.includes(key) ? "?" : view.default);
    element.classList.toggle("computed", computed);
    element.classList.toggle("missing", missing.has(key));
    control.setAttribute("aria-invalid", String(faulty));
    fill(message, faulty && fieldError(error, quantity));
  }

  return { keys: [key], element, update };
}

/** A value that is none of the options, such as a list of them, is shown as it was typed. */
export function controlOf({ key, options, view }, typed, attributes) {
  const listed = options.length && (!typed || options.some(({ value }) => value === typed));
  const control = listed
    ? choice([["", ""], ...options.map(({ value, name }) => [value, name])], typed, { name: key, ...attributes })
    : textField(typed, { name: key, ...attributes });
  showUnset(control, view.default);
  return control;
}

/** What the quantity comes to while nothing is typed. */
function showUnset(control, text) {
  if (control.options) control.options[0].textContent = text ? `(${text})` : "—";
  else control.placeholder = text;
}

export const wantButton = (bench, key) =>
  button(".want", "= ?", () => bench.toggleWant(key), {
    value: key,
    title: t("find this"),
    "aria-label": `${t("find this")}: ${bench.nameOf(key)}`,
    "data-focus": `want-${key}`,
  });

/** The engine's errors are in English, so the commonest is said in the page's own words. */
export function fieldError(error, { view }) {
  if (error.kind === "impossible" && !error.texts && view.bounds.length) {
    return h("strong", {}, t("must be", { what: `${view.bounds.join(", ")} ${view.unit}`.trim() }));
  }
  return [h("strong", {}, t("not accepted")), " ", causeOf(error)];
}
