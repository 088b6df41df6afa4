// The form made from a method. Any quantity can be given or wanted.

import { button, fill, h, menu, textField } from "../dom.js";
import { symbol } from "../text.js";
import { t } from "../words.js";
import { field } from "./field.js";
import { rowsField } from "./rows.js";

const FILTERED = 24; // quantities, above which the form gets a filter

export function formPanel(bench) {
  const { method, inputs } = bench;
  const groups = h("div.groups", { onkeydown: nextOnEnter });
  const wanted = h("div.wanted", {});
  const opened = new Set();
  const filter = textField("", { type: "search", placeholder: t("filter"), "aria-label": t("filter"), oninput: draw });
  let fields = [];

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
        if (!columns) return [field(bench, one)];
        return one === quantities.find((other) => columns.includes(other)) ? [rowsField(bench, columns)] : [];
      });
      fields.push(...made);
      fill(
        body,
        made.map(({ element }) => element),
      );
    };
    const open = searching || ["given", "defaults"].includes(name) || opened.has(name);
    if (open) build();
    const element = h(
      "details.group",
      {
        open,
        "data-group": name,
        ontoggle() {
          if (!searching) opened[element.open ? "add" : "delete"](name);
          if (!element.open) return;
          build();
          update();
        },
      },
      h("summary", {}, t(`group ${name}`), h("span.count", {}, quantities.length)),
      name === "computed" && h("p.hint", {}, t("computed hint")),
      body,
    );
    return element;
  }

  function draw() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = ({ key, name, view }) =>
      words.every((word) => `${key} ${name} ${view.symbol.join("")}`.toLowerCase().includes(word));
    const grouped = Map.groupBy(
      method.quantities.filter(matches).sort((a, b) => b.input - a.input),
      groupOf,
    );
    const unknown = [...inputs.given].filter(([key]) => !bench.quantities.has(key));
    fields = [];
    fill(
      groups,
      unknown.map(([key, value]) =>
        h(
          "p.stray",
          {},
          t("not in method"),
          " ",
          button(".chip", `${key} = ${value} ×`, () => bench.override(key, "")),
        ),
      ),
      ["given", "defaults", "inner inputs", "computed", "inner computed"]
        .filter((name) => grouped.has(name))
        .map((name) => group(name, grouped.get(name), words.length > 0)),
    );
    update();
  }

  function update() {
    const missing = new Set(bench.outcome.error?.sets?.[0]);
    for (const one of fields) one.update(bench.outcome, missing);
    for (const want of groups.querySelectorAll(".want")) {
      want.setAttribute("aria-pressed", String(inputs.want.includes(want.value)));
    }
    const chip = (key) =>
      button(".chip", [symbol(bench.symbolOf(key)), ` ${bench.nameOf(key)} ×`], () => bench.toggleWant(key), {
        "aria-label": `${t("do not find")}: ${bench.nameOf(key)}`,
      });
    fill(wanted, inputs.want.length > 0 && [t("find"), inputs.want.map(chip)]);
  }

  function reveal(key) {
    filter.value = "";
    opened.add(groupOf(bench.quantities.get(key)));
    draw();
    fields
      .find(({ keys }) => keys.includes(key))
      ?.element.querySelector(`[name="${CSS.escape(key)}"]`)
      ?.focus();
  }

  bench.on("inputs", draw);
  bench.on("outcome", update);
  bench.on("reveal", reveal);
  draw();
  const element = h(
    "section.pane.form",
    { "aria-label": t("group given") },
    h(
      "div.toolbar",
      {},
      method.examples.length > 0 && menu(".examples", t("examples"), exampleButtons(bench)),
      button(".button", t("clear"), () => bench.load({})),
      method.quantities.length > FILTERED && filter,
    ),
    wanted,
    groups,
  );
  return { element };
}

/** An example with no name goes by its first values. */
export function exampleButtons(bench) {
  function nameOf({ name, given }) {
    const values = Object.entries(given).map(([key, value]) => `${key} = ${[value].flat().join(", ")}`);
    return name || `${t("example")}: ${values.slice(0, 3).join("; ")}${values.length > 3 ? "; …" : ""}`;
  }
  return bench.method.examples.map((example) => button(".item", nameOf(example), () => bench.load(example)));
}

function nextOnEnter({ key, target, currentTarget }) {
  if (key !== "Enter" || !target.matches("input")) return;
  const controls = [...currentTarget.querySelectorAll("[open] :is(input, select)")];
  controls[controls.indexOf(target) + 1]?.focus();
}
