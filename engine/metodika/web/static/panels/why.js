// Why a value is what it is: the tree of what it rests on, down to the given values and the table rows.

import { addressOf } from "../address.js";
import { channel } from "../api.js";
import { button, fill, h } from "../dom.js";
import { errorBanner, lines, symbol } from "../text.js";
import { t } from "../words.js";

const UNFOLDED = 4; // levels that are open at first

export function whyPanel(bench) {
  const title = h("h2", {});
  const body = h("div.stack", {});
  const requests = channel(body, 0);
  const element = h(
    "aside.why",
    { hidden: true, tabindex: -1, "aria-label": t("why") },
    h("header", {}, title, button(".plain", "×", hide, { "aria-label": t("close") })),
    body,
  );
  let key, opener;

  /** A branch is built when it is opened, and a value that is shown already is not opened again. */
  function branch(name, data, told, depth) {
    const { text, remark, details, table } = data.view.nodes[name];
    const { needs } = data.nodes[name];
    const head = [h("span.amounts", {}, bench.rich(text)), h("small", {}, bench.rich(remark))];
    const editor = table && addressOf({ ...bench.place, page: "edit", file: `tables/${table}.yaml` });
    const said =
      details.length > 0 &&
      h(
        "div.details",
        {},
        details.map((line) => h("div", {}, bench.rich(line))),
        editor && h("a", { href: editor }, t("open table")),
      );
    if (!needs.length) return h("li.leaf", {}, head, said);
    const below = h("ul", {});
    const build = () =>
      below.firstChild ||
      fill(
        below,
        needs.map((other) => branch(other, data, told, depth + 1)),
      );
    const open = depth < UNFOLDED && !told.has(name);
    told.add(name);
    if (open) build();
    return h("li", {}, h("details", { open, ontoggle: build }, h("summary", {}, head), said, below));
  }

  function load() {
    if (element.hidden) return;
    fill(title, symbol(bench.symbolOf(key)), " ", bench.nameOf(key));
    if (!bench.outcome.data?.trace.values[key]) {
      requests.cancel();
      return fill(body, h("p", {}, t("no value")), actions());
    }
    requests.ask(`/api/why?name=${encodeURIComponent(key)}`, bench.job(), ({ data, error }) =>
      fill(
        body,
        error
          ? errorBanner(error)
          : [
              h("ul.tree", {}, branch(data.key, data, new Set(), 0)),
              lines(data.view.influences, bench.rich),
              actions(),
            ],
      ),
    );
  }

  const actions = () =>
    h(
      "div.toolbar",
      {},
      button(".button", t("give this"), () => bench.tell("reveal", key)),
      !bench.outcome.data?.trace.values[key] &&
        !bench.inputs.want.includes(key) &&
        button(".button", t("find this"), () => bench.toggleWant(key)),
    );

  function show(name) {
    if (!element.contains(document.activeElement)) opener = document.activeElement;
    key = name;
    element.hidden = false;
    fill(body);
    element.focus();
    load();
  }

  function hide() {
    element.hidden = true;
    requests.cancel();
    opener?.focus({ preventScroll: true });
  }

  const onEscape = (event) => event.key === "Escape" && !element.hidden && hide();
  bench.on("why", show);
  bench.on("reveal", () => element.hidden || hide()); // it lies over the form
  bench.on("outcome", load);
  addEventListener("keydown", onEscape);
  return {
    element,
    close() {
      requests.cancel();
      removeEventListener("keydown", onEscape);
    },
  };
}
