// A text area with line numbers, colours and marked faults. The coloured copy lies under the transparent text.

import { h } from "./dom.js";
import { t } from "./words.js";

const INDENT = "  ";
const TOKEN =
  /((?<=^|\s)#.*)|("[^"]*"|(?<=[\s[{])'[^']*')|([\p{L}_][\p{L}\d_.]*(?=:(?:\s|$)))|((?<![\p{L}\d_])\d+(?:\.\d+)?)/gu;
const KINDS = ["comment", "quoted", "key", "number"];
const LONGEST = 2000; // characters of a line that is still coloured

function coloured(text) {
  const parts = [];
  let end = 0;
  for (const found of text.length > LONGEST ? [] : text.matchAll(TOKEN)) {
    parts.push(text.slice(end, found.index), h(`span.${KINDS[found.slice(1).findIndex(Boolean)]}`, {}, found[0]));
    end = found.index + found[0].length;
  }
  return h("div", {}, parts, text.slice(end));
}

export function codeEditor(onchange) {
  const copy = h("div.copy", { "aria-hidden": "true" });
  const area = h("textarea", {
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    "aria-label": t("file text"),
    readonly: true,
    onkeydown,
    oninput() {
      paint();
      onchange(area.value);
    },
  });
  let painted = [],
    marked = [],
    escaped = false;

  /** Only the lines between the unchanged start and the unchanged end are made again. */
  function paint() {
    mark([]);
    const lines = area.value.split("\n");
    const most = Math.min(lines.length, painted.length);
    let start = 0,
      end = 0;
    while (start < most && lines[start] === painted[start]) start++;
    while (end < most - start && lines.at(-1 - end) === painted.at(-1 - end)) end++;
    for (const old of [...copy.children].slice(start, painted.length - end)) old.remove();
    const fresh = document.createDocumentFragment();
    for (const line of lines.slice(start, lines.length - end)) fresh.append(coloured(line));
    copy.insertBefore(fresh, copy.children[start] ?? null);
    painted = lines;
  }

  /** Each fault has a `line`, and a `column` and a `width` in characters. */
  function mark(faults, style = "fail") {
    for (const line of marked) copy.children[line].replaceWith(coloured(painted[line]));
    marked = faults.map(({ line, column, width }) => {
      const place = Math.min(line, painted.length) - 1;
      const letters = [...painted[place]];
      const piece = (from, to) => letters.slice(from, to).join("");
      const [from, to] = [column - 1, column - 1 + width];
      copy.children[place].replaceWith(
        h(`div.${style}`, {}, piece(0, from), h("mark", {}, piece(from, to)), piece(to)),
      );
      return place;
    });
  }

  function goTo(line, column = 1) {
    const offset = painted.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0) + column - 1;
    area.setSelectionRange(offset, offset);
    area.focus({ preventScroll: true });
    copy.children[Math.min(line, painted.length) - 1].scrollIntoView({ block: "center" });
  }

  // Deprecated, but the only way to insert text that the browser's undo knows of.
  const insert = (text) => document.execCommand("insertText", false, text);

  function indent(outward) {
    const { value, selectionStart, selectionEnd } = area;
    if (selectionStart === selectionEnd && !outward) return insert(INDENT);
    const start = value.slice(0, selectionStart).lastIndexOf("\n") + 1;
    const before = value.slice(start, selectionEnd);
    const after = outward ? before.replace(/^ {1,2}/gm, "") : before.replace(/^(?=.)/gm, INDENT);
    if (after === before) return;
    area.setSelectionRange(start, selectionEnd);
    insert(after);
    if (selectionStart !== selectionEnd) area.setSelectionRange(start, start + after.length);
  }

  /** Tab indents, except straight after Escape, when it leaves the editor. */
  function onkeydown(event) {
    const leaving = escaped;
    if (event.key !== "Shift") escaped = event.key === "Escape";
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.key === "Tab" && !leaving) indent(event.shiftKey);
    else if (event.key === "Enter")
      insert(`\n${area.value.slice(0, area.selectionStart).split("\n").at(-1).match(/^ */)[0]}`);
    else return;
    event.preventDefault();
  }

  return {
    element: h("div.code", {}, h("div.layers", {}, copy, area)),
    mark,
    goTo,
    get text() {
      return area.value;
    },
    set text(text) {
      Object.assign(area, { value: text, readOnly: false });
      paint();
    },
  };
}
