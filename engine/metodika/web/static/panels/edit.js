// Editing one file of the library: opening it, keeping the draft, and saving.

import { addressOf } from "../address.js";
import { encodePath, request } from "../api.js";
import { codeEditor } from "../code.js";
import { button, choice, fill, h, menu, textField } from "../dom.js";
import { drafts } from "../drafts.js";
import { banner, errorBanner } from "../text.js";
import { t } from "../words.js";
import { trialPanel } from "./trial.js";

const route = (key) => `/api/files/${encodePath(key)}`;

/** On a method's page, `own` is the key of the method's file, and `bench` is absent if the method does not load. */
export function editPanel({ key, own, bench, place }) {
  const editor = codeEditor(edited);
  const addressOfFile = (file) => addressOf(place ? { ...place, file } : { page: "file", id: file });
  const trial = trialPanel({ key, editor, bench, addressOfFile });
  const state = h("span.state", { role: "status" });
  const notice = h("div.notice", {});
  const target = h("p.target", {});
  const save = button(".button.primary", t("save"), () => store(), { title: "Ctrl+S", disabled: true });
  const discard = button(".button", t("discard"), () => confirm(t("discard?")) && reopen(), { disabled: true });
  const original = button(".button", t("original"), restore, { title: t("original hint"), hidden: true });
  let file;
  let saving = Promise.resolve();

  function edited(text) {
    const base = drafts.get(key)?.base ?? file.sha256;
    if (text === file.text) drafts.delete(key);
    else drafts.set(key, { text, base });
    drawState();
    trial.run();
  }

  function drawState(saved = false) {
    save.disabled = discard.disabled = !drafts.has(key);
    original.hidden = !(file.own && file.bundled);
    const [style, name] = drafts.has(key)
      ? ["warning", "unsaved"]
      : saved
        ? ["pass", "saved"]
        : file.own
          ? ["own", "own"]
          : ["", "bundled"];
    fill(state, h(`span.tag.${style}`, {}, t(name)));
    fill(
      target,
      h("span", {}, t(file.own ? "saved in" : "copy in"), " ", h("code", {}, file.target)),
      h("span", {}, t("keys")),
    );
  }

  async function open() {
    const { data, error } = await request(route(key));
    fill(notice, error && errorBanner(error));
    if (error) return;
    file = data;
    editor.text = drafts.get(key)?.text ?? file.text;
    edited(editor.text);
  }

  function reopen() {
    drafts.delete(key);
    return open();
  }

  async function restore() {
    if (drafts.has(key) && !confirm(t("discard?"))) return;
    const { data, error } = await request(`${route(key)}?bundled=1`);
    if (error) return fill(notice, errorBanner(error));
    edited((editor.text = data.text));
  }

  /** A save that is asked for during another waits for it. */
  const store = () => (saving = saving.then(storeDraft, storeDraft));

  async function storeDraft() {
    if (!drafts.has(key) || (trial.isBroken() && !confirm(t("save broken?")))) return;
    const sent = drafts.get(key);
    const { data, error } = await request(route(key), { method: "PUT", body: sent });
    const conflict =
      error?.status === 409 && banner("fail", h("strong", {}, t("conflict")), h("p", {}, t("conflict hint")));
    fill(notice, conflict || (error && errorBanner(error)));
    if (error) return;
    file = data;
    drafts.delete(key);
    if (editor.text === sent.text && file.text !== sent.text) editor.text = file.text; // as it is read back
    edited(editor.text);
    drawState(true);
  }

  async function storeAs(event) {
    event.preventDefault();
    const [, kind, suffix] = key.match(/^(\w+)\/.*(\.\w+)$/);
    const id = newId.value.trim().replace(/\.(ya?ml|csv)$/, "");
    const { data, error } = await request(route(`${kind}/${id}${suffix}`), {
      method: "PUT",
      body: { text: editor.text, base: null },
    });
    if (error) return fill(notice, errorBanner(error));
    drafts.delete(key);
    location.hash = addressOf(
      kind === "methods" ? { page: "edit", id, inputs: place?.inputs } : { page: "file", id: data.key },
    );
  }

  function onkeydown(event) {
    if (!(event.ctrlKey || event.metaKey) || event.code !== "KeyS") return;
    event.preventDefault();
    store();
  }

  const newId = textField(key.replace(/^\w+\/|\.\w+$/g, ""), { required: true });
  const keys = [...new Set([own, ...(bench?.method.files.map((one) => one.key) ?? []), key].filter(Boolean))];
  const picker =
    keys.length > 1
      ? choice(
          keys.map((one) => [one, one]),
          key,
          { "aria-label": t("file"), onchange: () => (location.hash = addressOfFile(picker.value)) },
        )
      : h(own ? "code" : "h1", {}, key);
  addEventListener("keydown", onkeydown);
  open();
  const element = h(
    "div.editing",
    {},
    h(
      "section.pane.editor",
      {},
      h(
        "div.toolbar",
        {},
        picker,
        state,
        h("span.spacer", {}),
        original,
        discard,
        menu(
          ".save-as",
          t("save as"),
          h(
            "form",
            { onsubmit: storeAs },
            h("label", {}, t("new id"), newId),
            h("button.button.primary", {}, t("save copy")),
          ),
        ),
        save,
      ),
      notice,
      editor.element,
      target,
    ),
    trial.element,
  );
  return {
    element,
    close() {
      trial.close();
      removeEventListener("keydown", onkeydown);
    },
  };
}
