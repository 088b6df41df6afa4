// The form made from a method. Any quantity can be given or wanted.

import { button, choice, fill, h, menu, textField } from "../dom.js";
import { causeOf, symbol } from "../text.js";
import { t } from "../words.js";
import { rowsField } from "./rows.js";

const FILTERED = 24; // quantities, above which the form gets a filter

export function formPanel(bench) {
  const { method, inputs } = bench;
  const groups = h("div.groups", {});
  const wanted = h("div.wanted", {});
  const opened = new Set();
  const filter = textField("", { type: "search", placeholder: t("filter"), "aria-label": t("filter"), oninput: draw });
  let fields = [];

  function field(quantity) {
    const { key, view, options } = quantity;
    const id = `field-${key}`;
    const typed = inputs.given.get(key) ?? "";
    const attributes = { id, name: key, "data-focus": id, "aria-describedby": `${id}-error`, oninput: () => bench.give(key, control.value) };
    const listed = options.length && (!typed || options.some(({ value }) => value === typed));
    const control = listed
      ? choice([["", ""], ...options.map(({ value, name }) => [value, name])], typed, attributes)
      : textField(typed, attributes);
    const want = button(".want", "= ?", () => bench.toggleWant(key), {
      title: t("find this"), "aria-label": `${t("find this")}: ${bench.nameOf(key)}`, "data-focus": `want-${key}`,
    });
    const message = h("p.message", { id: `${id}-error` });
    const scope = key.includes(".") && h("code", {}, key.slice(0, key.lastIndexOf(".")));
    const long = quantity.type === "text" || typed.startsWith("[");
    const element = h(`div.field${long ? ".long" : ""}`, { title: [key, ...view.bounds].join("  ") },
      h("label", { for: id }, h("span.name", {}, bench.nameOf(key), " ", scope), symbol(view.symbol)),
      control, h("span.unit", {}, view.unit), want,
      quantity.note && h("p.about-field", {}, bench.rich(quantity.note)), message);

    function update({ data, error }, missing) {
      const computed = data?.trace.values[key]?.origin === "computed";
      const shown = computed ? data.view.values[key] : inputs.want.includes(key) ? "?" : view.default;
      if (listed) control.options[0].textContent = shown ? `(${shown})` : "—";
      else control.placeholder = shown;
      element.classList.toggle("computed", computed);
      element.classList.toggle("missing", missing.has(key));
      want.setAttribute("aria-pressed", String(inputs.want.includes(key)));
      const faulty = error?.quantity === key;
      control.setAttribute("aria-invalid", String(faulty));
      fill(message, faulty && fieldError(error, quantity));
    }

    return { keys: [key], element, update };
  }

  /** What has a value or is wanted stands in view; the rest of what is computed, or is inside a used method, folds. */
  function groupOf(quantity) {
    const inner = quantity.key.includes(".");
    if (quantity.input && quantity.rows) return "given";
    if (quantity.input && !inner) return quantity.default === null ? "given" : "defaults";
    if (inputs.given.has(quantity.key) || inputs.want.includes(quantity.key)) return "given";
    return quantity.input ? "inner inputs" : inner ? "inner computed" : "computed";
  }

  function group(name, quantities, searching) {
    const body = h("div.fields", {});
    const build = () => {
      if (body.firstChild) return;
      const tables = bench.tables;
      const made = quantities.flatMap((one) => {
        const columns = one.input && tables.get(one.rows);
        return !columns ? [field(one)] : one === quantities.find((other) => columns.includes(other)) ? [rowsField(bench, columns, fieldError)] : [];
      });
      fields.push(...made);
      fill(body, made.map(({ element }) => element));
    };
    const open = searching || ["given", "defaults"].includes(name) || opened.has(name);
    if (open) build();
    const element = h("details.group", {
      open, "data-group": name,
      ontoggle() {
        if (!searching) opened[element.open ? "add" : "delete"](name);
        if (!element.open) return;
        build();
        update();
      },
    }, h("summary", {}, t(`group ${name}`), h("span.count", {}, quantities.length)),
    name === "computed" && h("p.hint", {}, t("computed hint")), body);
    return element;
  }

  function draw() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = ({ key, name, view }) => words.every((word) => `${key} ${name} ${view.symbol.join("")}`.toLowerCase().includes(word));
    const grouped = Map.groupBy(method.quantities.filter(matches), groupOf);
    const unknown = [...inputs.given].filter(([key]) => !bench.quantities.has(key));
    fields = [];
    fill(groups,
      unknown.map(([key, value]) => h("p.stray", {}, t("not in method"), " ",
        button(".chip", `${key} = ${value} ×`, () => bench.override(key, "")))),
      ["given", "defaults", "inner inputs", "computed", "inner computed"]
        .filter((name) => grouped.has(name))
        .map((name) => group(name, grouped.get(name), words.length > 0)));
    update();
  }

  function update() {
    const missing = new Set(bench.outcome.error?.sets?.[0]);
    for (const one of fields) one.update(bench.outcome, missing);
    const chip = (key) => button(".chip", [symbol(bench.symbolOf(key)), ` ${bench.nameOf(key)} ×`], () => bench.toggleWant(key), {
      "aria-label": `${t("do not find")}: ${bench.nameOf(key)}`,
    });
    fill(wanted, inputs.want.length > 0 && [t("find"), inputs.want.map(chip)]);
  }

  function reveal(key) {
    filter.value = "";
    opened.add(groupOf(bench.quantities.get(key)));
    draw();
    fields.find(({ keys }) => keys.includes(key))?.element.querySelector(`[name="${CSS.escape(key)}"]`)?.focus();
  }

  bench.on("inputs", draw);
  bench.on("outcome", update);
  bench.on("reveal", reveal);
  draw();
  const element = h("section.pane.form", { "aria-label": t("group given") },
    h("div.toolbar", {},
      method.examples.length > 0 && menu(".examples", t("examples"), exampleButtons(bench)),
      button(".button", t("clear"), () => bench.load({})),
      method.quantities.length > FILTERED && filter),
    wanted, groups);
  return { element };
}

export const exampleButtons = (bench) =>
  bench.method.examples.map((example, place) =>
    button(".item", example.name || `${t("example")} ${place + 1}`, () => bench.load(example)));

/** The engine's errors are in English, so the commonest is also said in the page's language. */
function fieldError(error, { view }) {
  const bounds = error.kind === "impossible" && !error.texts && view.bounds.length > 0;
  const lead = bounds ? t("must be", { what: `${view.bounds.join(", ")} ${view.unit}`.trim() }) : t("not accepted");
  return [h("strong", {}, lead), " ", causeOf(error), error.hint && !bounds && `. ${error.hint}`];
}
