// The top bar, and the page that the address names.

import { addressOf, readAddress } from "./address.js";
import { button, fill, h } from "./dom.js";
import { cataloguePage } from "./pages/catalogue.js";
import { filePage } from "./pages/file.js";
import { methodPage, TABS } from "./pages/method.js";
import { verifyPage } from "./pages/verify.js";
import { LANGUAGES, language, setLanguage, t } from "./words.js";

const NAMES = { en: "English", ru: "Русский", uk: "Українська" };
const PAGES = { methods: cataloguePage, tables: cataloguePage, file: filePage, verify: verifyPage };
let page;

function drawBar(place) {
  const current = TABS.includes(place.page) ? "methods" : place.page === "file" ? place.id.split("/")[0] : place.page;
  const link = (name) =>
    h("a", { href: addressOf({ page: name }), "aria-current": name === current && "page" }, t(name));
  const switcher = (lang) =>
    button("", lang.toUpperCase(), () => location.replace(addressOf({ ...readAddress(), lang })), {
      lang,
      "aria-label": NAMES[lang],
      "aria-pressed": String(lang === language()),
      "data-focus": lang,
    });
  fill(
    document.getElementById("bar"),
    h("a.brand", { href: addressOf({ page: "methods" }) }, h("img", { src: "/static/icon.svg", alt: "" }), "metodika"),
    h("nav", {}, ["methods", "tables", "verify"].map(link)),
    h("div.languages", { role: "group", "aria-label": t("language") }, LANGUAGES.map(switcher)),
  );
}

function show() {
  const place = readAddress();
  setLanguage(place.lang);
  drawBar(place);
  page?.close();
  page = (
    TABS.includes(place.page) ? methodPage : Object.hasOwn(PAGES, place.page) ? PAGES[place.page] : cataloguePage
  )(place);
  fill(document.getElementById("page"), page.element);
  page.element.querySelector("[data-first]")?.focus();
}

addEventListener("hashchange", show);
show();
