// The address keeps the whole state of a page: #/ru/run/shafts/key?d=18&T=3&:want=sigma

import { encodePath } from "./api.js";
import { LANGUAGES, language } from "./words.js";

export const HEADING = ["title", "author", "organisation", "date"];
let retry;

/** Maps, because a quantity may have any key. A value is a text, or a list of them for a column of rows. */
export const emptyInputs = () => ({ given: new Map(), want: [], claimed: new Map(), heading: new Map() });

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function readAddress() {
  const [path, query = ""] = location.hash.replace(/^#\/?/, "").split(/\?(.*)/s);
  const [lang, page, ...id] = path.split("/").map(decoded);
  const place = { lang: LANGUAGES.includes(lang) ? lang : null, page: page || "methods", id: id.join("/") };
  const inputs = emptyInputs();
  for (const [name, value] of new URLSearchParams(query)) {
    const [, group, key, list] = name.match(/^(?:(\w*):)?(.*?)(\[\])?$/s);
    if (group === undefined) inputs.given.set(key, list ? [inputs.given.get(key) ?? [], value].flat() : value);
    else if (group === "claimed") inputs.claimed.set(key, value);
    else if (key === "want") inputs.want = value.split(",").filter(Boolean);
    else if (HEADING.includes(key)) inputs.heading.set(key, value);
    else if (key === "file" || key === "q") place[key] = value;
  }
  return { ...place, inputs };
}

export function addressOf({ lang = language(), page, id = "", inputs = emptyInputs(), file, q }) {
  const pairs = [
    ...[...inputs.given].flatMap(([key, value]) =>
      Array.isArray(value) ? value.map((cell) => [`${key}[]`, cell]) : [[key, value]],
    ),
    ...[...inputs.claimed].map(([key, value]) => [`claimed:${key}`, value]),
    ...[["want", inputs.want.join(",")], ...inputs.heading, ["file", file], ["q", q]]
      .filter(([, value]) => value)
      .map(([key, value]) => [`:${key}`, value]),
  ];
  const query = String(new URLSearchParams(pairs)).replace(/%(3A|2F|2C|5B|5D)/g, decodeURIComponent);
  return `#/${lang}/${page}${id && `/${encodePath(id)}`}${query && `?${query}`}`;
}

/** Without a new entry in the history, and without the page being built again. */
export function keepAddress(place) {
  clearTimeout(retry);
  try {
    history.replaceState(null, "", addressOf(place));
  } catch {
    const before = location.hash; // Safari refuses more than about three changes a second
    retry = setTimeout(() => location.hash === before && keepAddress(place), 2000);
  }
}
