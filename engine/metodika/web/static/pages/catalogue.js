// The methods or the tables, by topic or by a search.

import { addressOf, keepAddress } from "../address.js";
import { channel } from "../api.js";
import { fill, h, textField } from "../dom.js";
import { errorBanner } from "../text.js";
import { language, t } from "../words.js";

const topicOf = (item) => (item.id.includes("/") ? item.id.split("/")[0] : "");

export function cataloguePage(place) {
  const kind = place.page === "tables" ? "tables" : "methods";
  const list = h("div.topics", {});
  const folder = h("p.folder", {});
  const requests = channel(list);
  const search = textField(place.q, {
    type: "search",
    placeholder: t("search"),
    "aria-label": t("search"),
    "data-first": true,
    oninput: load,
    onkeydown(event) {
      entered = event.key === "Enter";
      if (entered && !list.hasAttribute("aria-busy")) openFirst();
    },
  });
  const openFirst = () => list.querySelector("a")?.click();
  let entered = false; // Enter may come before the answer to the last letter

  function entry(item) {
    const target = kind === "methods" ? { page: "run", id: item.id } : { page: "file", id: `tables/${item.id}.yaml` };
    return h(
      "li",
      {},
      h(
        "a",
        { href: addressOf(target), title: item.source || null },
        h("span.title", {}, item.title || item.id),
        item.own && h("span.tag.own", {}, t("own")),
        item.fault && h("span.tag.fail", { title: item.fault }, t("unreadable")),
        item.status && item.status !== "cross-checked" && h("span.tag.warning", {}, t(item.status)),
        h("code", {}, search.value.trim() ? item.id : item.id.replace(/^[^/]*\//, "")),
      ),
    );
  }

  function draw({ data, error }) {
    if (error) return fill(list, errorBanner(error));
    const searching = Boolean(search.value.trim());
    const groups = Map.groupBy(data.items, searching ? () => t("found") : (item) => topicName(topicOf(item)));
    list.classList.toggle("searching", searching);
    fill(
      list,
      !groups.size && h("p.empty", {}, t("nothing found")),
      [...groups].map(([name, items]) =>
        h("section.card", {}, h("h2", {}, name, h("span.count", {}, items.length)), h("ul", {}, items.map(entry))),
      ),
    );
    fill(folder, t("folder"), " ", h("code", {}, data.folder));
    if (entered) openFirst();
  }

  function load() {
    keepAddress({ page: kind, q: search.value });
    requests.ask(`/api/${kind}?${new URLSearchParams({ q: search.value, lang: language() })}`, undefined, draw);
  }

  document.title = `${t(kind)} · metodika`;
  load();
  const element = h("div.sheet", {}, h("div.sheet-head", {}, h("h1", {}, t(kind)), search), list, folder);
  return { element, close: requests.cancel };
}

/** A folder of the user's own has no translation, and goes by its name. */
const topicName = (topic) => (topic ? t(`topic ${topic}`, { otherwise: topic }) : t("topic other"));
