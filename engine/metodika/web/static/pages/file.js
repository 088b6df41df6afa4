// The editor by itself, for a table.

import { h } from "../dom.js";
import { editPanel } from "../panels/edit.js";

export function filePage({ id }) {
  const panel = editPanel({ key: id });
  document.title = `${id} · metodika`;
  return { element: h("div.bench", {}, h("div.work", {}, panel.element)), close: panel.close };
}
