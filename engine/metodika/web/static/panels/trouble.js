// What stands in place of a result: what is still missing, or the error.

import { addressOf } from "../address.js";
import { button, h } from "../dom.js";
import { banner, errorBanner, symbol } from "../text.js";
import { t } from "../words.js";

export function trouble(bench, error) {
  const chip = (key) =>
    button(".chip", [symbol(bench.symbolOf(key)), " ", bench.nameOf(key)], () => bench.tell("reveal", key));
  if (error.kind !== "missing") {
    return errorBanner(
      error,
      bench.quantities.has(error.quantity) && chip(error.quantity),
      error.file && h("a", { href: addressOf({ ...bench.place, page: "edit", file: error.file }) }, t("open editor")),
    );
  }
  // A method with no outputs finds what it can, so its one set is a list to pick from.
  const free = !bench.method.outputs.length && !bench.inputs.want.length;
  return banner(
    "waiting",
    h("strong", {}, t(free ? "give some" : error.sets.length > 1 ? "give one set" : "give these")),
    error.sets.map((keys, place) => h("p.set", {}, place > 0 && h("span.or", {}, t("or")), keys.map(chip))),
  );
}
