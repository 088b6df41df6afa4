// Symbols with their indices, the engine's printed lines, and its errors.

import { h } from "./dom.js";
import { language, t } from "./words.js";

export const MARKS = { pass: "✓", fail: "✗", skipped: "–", unchecked: "–", warning: "!" };

export const symbol = ([base, index]) => h("span.symbol", {}, base, index && h("sub", {}, index));

/** A function that sets the indices of these symbols in a printed line, and leaves any other underscore alone. */
export function subscripts(symbols) {
  const indexed = new Map(symbols.filter(([, index]) => index).map((parts) => [parts.join("_"), parts]));
  const unbroken = (text) => text.replace(/(?<=\d) (?=[\p{L}%])/gu, "\u00a0"); // a number stays with its unit
  if (!indexed.size) return unbroken;
  const names = [...indexed.keys()].sort((a, b) => b.length - a.length);
  const escaped = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|");
  const pattern = new RegExp(`(?<![\\p{L}_/.])(${escaped})(?![\\p{L}\\d_])`, "u");
  return (text) =>
    text.split(pattern).map((part, place) => {
      if (place % 2 === 0) return unbroken(part);
      const [base, index] = indexed.get(part);
      return [base, h("sub", {}, index)];
    });
}

/** Lines as the command line prints them: a label, a text and a remark. */
export function lines(printed, rich = (text) => text) {
  const rows = printed
    .filter((line) => line.label || line.text)
    .map(({ label, text, remark, style }) =>
      text
        ? h(
            `div.line.${style}`,
            {},
            h("span", {}, rich(label)),
            h("span.amounts", {}, rich(text)),
            h("small", {}, remark),
          )
        : h(`div.line.whole.${style}`, {}, rich(label)),
    );
  return h("div.lines", {}, rows);
}

export const banner = (style, ...content) =>
  h(`div.banner.${style}`, {}, h("span.mark", { "aria-hidden": "true" }, MARKS[style] ?? "…"), h("div", {}, content));

/** A method's own refusal comes in every language; the engine's errors are in English. */
export const causeOf = (error) => error.texts?.[language()] ?? error.cause;

/** The engine's messages quote what is to be typed in backticks. */
const quoting = (text) => text.split(/`([^`]+)`/).map((part, place) => (place % 2 ? h("code", {}, part) : part));

export function errorBanner(error, ...more) {
  const place = error.file && [error.file, error.line].filter(Boolean).join(":");
  return banner(
    "fail",
    h("strong", {}, t(error.kind === "impossible" ? "impossible" : "error")),
    h("p.cause", {}, quoting(causeOf(error))),
    error.hint && h("p.hint", {}, quoting(error.hint)),
    (place || more.some(Boolean)) && h("p.hint", {}, place && h("code", {}, place), " ", more),
  );
}
