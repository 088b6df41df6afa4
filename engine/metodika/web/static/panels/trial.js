// What an edit comes to before it is saved: whether the file loads, what it changes, and how the examples fare.

import { channel, encodePath } from "../api.js";
import { button, fill, h } from "../dom.js";
import { banner, causeOf, errorBanner, lines, MARKS } from "../text.js";
import { language, t } from "../words.js";

export function trialPanel({ key, editor, bench, addressOfFile }) {
  const element = h("section.pane.trial.stack", { "aria-live": "polite" });
  const requests = channel(element, 250);
  const isHere = (fault) => fault.file === key && fault.line;
  let brokenText = null; // the answer may be about a text that has been mended since

  function link(fault) {
    if (isHere(fault))
      return button(".link", t("line", { what: fault.line }), () => editor.goTo(fault.line, fault.column));
    return fault.file && fault.file !== key && h("a", { href: addressOfFile(fault.file) }, t("open editor"));
  }

  function changes(view) {
    if (!view) return null;
    let content;
    if (view.error?.kind === "missing") content = h("p.hint", {}, t("no inputs"));
    else if (view.error) content = errorBanner(view.error);
    else content = [banner(view.status, h("strong", {}, view.verdict)), lines(view.lines)];
    return h("section.card.changes", {}, h("h2", {}, t("changes")), content);
  }

  function examples(all) {
    const several = new Set(all.map(({ method }) => method)).size > 1 || !bench;
    const item = ({ method, name, line, faults }) =>
      h(
        faults.length ? "li.fail" : "li.pass",
        {},
        h(
          "span.mark",
          { role: "img", "aria-label": t(faults.length ? "check fail" : "check pass") },
          MARKS[faults.length ? "fail" : "pass"],
        ),
        h(
          "div",
          {},
          name || `${t("example")}, ${t("line", { what: line })}`,
          several && [" ", h("code", {}, method)],
          faults.map((fault) =>
            h("p.message", {}, causeOf(fault), fault.hint && `: ${fault.hint}`, " ", isHere(fault) && link(fault)),
          ),
        ),
      );
    const held = all.filter(({ faults }) => !faults.length).length;
    return (
      all.length > 0 &&
      h(
        "section.card.trials",
        {},
        h("h2", {}, t("examples"), h("span.count", {}, `${held} / ${all.length}`)),
        h("ul", {}, all.map(item)),
      )
    );
  }

  function draw(text, { data, error }) {
    const fault = error ?? data.fault;
    brokenText = data?.fault ? text : null;
    if (fault) {
      editor.mark([fault].filter(isHere));
      return fill(element, errorBanner({ ...fault, file: isHere(fault) ? null : fault.file }, link(fault)));
    }
    editor.mark(data.examples.flatMap(({ faults }) => faults).filter(isHere), "warning");
    const rows = editor.text.match(/^rows:\s*["']?([^\s"'#]+\.csv)/m)?.[1];
    fill(
      element,
      h("p.sound", {}, `${MARKS.pass} ${t("loads")}`),
      rows && h("p", {}, t("rows in"), " ", h("a", { href: addressOfFile(key.replace(/[^/]*$/, () => rows)) }, rows)),
      changes(data.view),
      examples(data.examples),
    );
  }

  return {
    element,
    run() {
      const body = { text: editor.text, job: bench?.job() };
      requests.ask(`/api/check/${encodePath(key)}?lang=${language()}`, body, (answer) => draw(body.text, answer));
    },
    isBroken: () => brokenText === editor.text,
    close: requests.cancel,
  };
}
