// Drop in a trace, and see whether it is what its method and inputs give.

import { addressOf, emptyInputs } from "../address.js";
import { channel } from "../api.js";
import { fill, h } from "../dom.js";
import { banner, errorBanner, lines } from "../text.js";
import { language, t } from "../words.js";

let lastFile; // kept so that a change of language does not lose it

export function verifyPage() {
  const outcome = h("div.stack", { "aria-live": "polite" });
  const requests = channel(outcome, 0);

  function verify(file) {
    if (!file) return;
    lastFile = file;
    fill(outcome);
    requests.ask(`/api/verify?lang=${language()}`, file, async ({ data, error }) => {
      if (error) return fill(outcome, h("h2", {}, file.name), errorBanner(error));
      const [first, ...rest] = data.view.lines;
      const href = data.library.status !== "absent" && addressOfTrace(JSON.parse(await file.text()));
      fill(
        outcome,
        h("h2", {}, `${file.name}: ${data.view.title}`),
        banner(first.style, h("strong", {}, first.label)),
        h("div.card", {}, lines(rest)),
        href && h("p", {}, h("a", { href }, t("open inputs"))),
      );
    });
  }

  const picker = h("input", {
    type: "file",
    accept: ".json,application/json",
    onchange() {
      verify(picker.files[0]);
      picker.value = ""; // so that the same file can be picked again once it has changed
    },
  });
  const zone = h("label.drop", {}, h("strong", {}, t("drop")), h("span", {}, t("drop hint")), picker);
  const dragging = (over) => (event) => {
    event.preventDefault();
    zone.classList.toggle("over", over);
    if (event.type === "drop") verify(event.dataTransfer.files[0]);
  };
  const element = h(
    "div.sheet.narrow",
    { ondragover: dragging(true), ondragleave: dragging(false), ondrop: dragging(false) },
    h("div.sheet-head", {}, h("h1", {}, t("verify"))),
    zone,
    outcome,
  );
  document.title = `${t("verify")} · metodika`;
  verify(lastFile);
  return { element, close: requests.cancel };
}

function addressOfTrace(trace) {
  const typed = ([key, value]) => [key, Array.isArray(value) ? value.map(String) : String(value)];
  const given = new Map(Object.entries(trace.given).map(typed));
  const inputs = { ...emptyInputs(), given, want: trace.asked === "want" ? trace.want : [] };
  return addressOf({ page: "run", id: trace.method, inputs });
}
