// The menu of files to take away, with the heading of the note.

import { HEADING } from "../address.js";
import { download } from "../api.js";
import { button, fill, h, menu, textField } from "../dom.js";
import { hasDrafts } from "../drafts.js";
import { errorBanner } from "../text.js";
import { t } from "../words.js";

const NOTES = [
  ["docx", "Word"],
  ["pdf", "PDF"],
  ["pdf?frame=1", "framed"],
  ["html", "HTML"],
  ["md", "Markdown"],
];
const SUFFIXES = { job: "yaml", trace: "json" };

/** An error is shown in `notice`. */
export function downloadMenu(bench, notice) {
  const audited = bench.place.page === "audit";
  const notes = NOTES.filter(([, label]) => !(audited && label === "framed"));

  function item(format, label) {
    const name = format.split("?")[0];
    return button(".item", [t(label, { otherwise: label }), h("code", {}, `.${SUFFIXES[name] ?? name}`)], async () => {
      element.setAttribute("aria-busy", "true");
      const query = audited && !SUFFIXES[name] ? "?audit=1" : "";
      const error = await download(`/api/download/${format}${query}`, bench.job({ claimed: true }));
      element.removeAttribute("aria-busy");
      fill(
        notice,
        error &&
          errorBanner(
            error,
            button(".link", t("close"), () => fill(notice)),
          ),
      );
    });
  }

  const field = (key) =>
    h(
      "label",
      {},
      t(`heading ${key}`),
      textField(bench.inputs.heading.get(key), {
        oninput({ target }) {
          if (target.value.trim()) bench.inputs.heading.set(key, target.value);
          else bench.inputs.heading.delete(key);
          bench.keep();
        },
      }),
    );

  const unsaved = h("p.warning", {}, t("unsaved not in note"));
  const element = menu(
    ".downloads.primary",
    t("download"),
    unsaved,
    h(
      "div",
      {},
      h("h3", {}, t(audited ? "audit note" : "note")),
      notes.map(([format, label]) => item(format, label)),
      h("h3", {}, t("data")),
      item("job", "job"),
      item("trace", "trace"),
    ),
    h("div.heading", {}, h("h3", {}, t("note heading")), HEADING.map(field)),
  );
  element.addEventListener("click", () => (unsaved.hidden = !hasDrafts(bench.method.files)));
  bench.on("outcome", () => fill(notice));
  return element;
}
