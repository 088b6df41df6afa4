// The language of the page.

import { PHRASES } from "./phrases.js";

export const LANGUAGES = ["en", "ru", "uk"];
let current = "en";

export const language = () => current;

/** With none in the address: the one used last, or else the browser's. */
export function setLanguage(lang) {
  const preferred = [lang, localStorage.getItem("language"), ...navigator.languages.map((name) => name.slice(0, 2))];
  current = preferred.find((name) => LANGUAGES.includes(name)) ?? "en";
  localStorage.setItem("language", current);
  document.documentElement.lang = current;
}

/** `what` takes the place of {} in the phrase; `otherwise` stands for a phrase that there is not. */
export function t(name, { what = "", otherwise = name } = {}) {
  return Object.hasOwn(PHRASES, name) ? PHRASES[name][LANGUAGES.indexOf(current)].replace("{}", () => what) : otherwise;
}
