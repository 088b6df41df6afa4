// Lists of one length, entered as the rows of a table.

import { button, fill, h } from "../dom.js";
import { symbol } from "../text.js";
import { t } from "../words.js";
import { controlOf, fieldError, wantButton } from "./field.js";

export function rowsField(bench, columns) {
  const { given } = bench.inputs;
  const body = h("tbody", {});
  const message = h("p.message", {});
  let count = Math.max(1, ...columns.map(({ key }) => given.get(key)?.length ?? 0));
  const cellsOf = (key) => Array.from({ length: count }, (_, row) => given.get(key)?.[row] ?? "");

  function cell(column, row) {
    const { key } = column;
    return h(
      "td",
      {},
      controlOf(column, cellsOf(key)[row], {
        "aria-label": `${bench.nameOf(key)}, ${row + 1}`,
        "data-focus": `cell-${key}-${row}`,
        oninput: ({ target }) => bench.give(key, cellsOf(key).with(row, target.value)),
      }),
    );
  }

  function remove(row) {
    for (const { key } of columns) if (given.has(key)) given.set(key, cellsOf(key).toSpliced(row, 1));
    count = Math.max(1, count - 1);
    draw();
    bench.calculate();
  }

  function add() {
    count += 1;
    draw();
    body.lastChild.querySelector("input, select").focus();
  }

  function draw() {
    fill(
      body,
      Array.from({ length: count }, (_, row) =>
        h(
          "tr",
          {},
          h("th", { scope: "row" }, row + 1),
          columns.map((column) => cell(column, row)),
          h(
            "td.remove",
            {},
            button(".plain", "×", () => remove(row), {
              "aria-label": `${t("remove row")} ${row + 1}`,
              "data-focus": `remove-${row}`,
            }),
          ),
        ),
      ),
    );
  }

  function update({ error }, missing) {
    const faulty = columns.find(({ key }) => key === error?.quantity);
    for (const control of body.querySelectorAll("[name]")) {
      control.setAttribute("aria-invalid", String(control.name === faulty?.key));
    }
    element.classList.toggle(
      "missing",
      columns.some(({ key }) => missing.has(key)),
    );
    fill(message, faulty && fieldError(error, faulty));
  }

  const head = ({ name, view }) =>
    h(
      "th",
      { scope: "col", title: name },
      view.symbol[0] ? symbol(view.symbol) : h("small", {}, name),
      h("span.unit", {}, view.unit),
    );
  const legend = columns.map(({ key, view, note }) =>
    h(
      "li",
      { title: note || null },
      h("span", {}, view.symbol[0] && [symbol(view.symbol), " — "], bench.nameOf(key)),
      wantButton(bench, key),
    ),
  );
  const element = h(
    "div.rows",
    {},
    h("div.scroll", {}, h("table", {}, h("thead", {}, h("tr", {}, h("td", {}), columns.map(head), h("td", {}))), body)),
    message,
    button(".link", `+ ${t("add row")}`, add),
    h("ul.legend", {}, legend),
  );
  draw();
  return { keys: columns.map(({ key }) => key), element, update };
}
