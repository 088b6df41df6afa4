// The outcome of a calculation: verdict, results, checks, the designer's decisions, figures and steps.

import { channel } from "../api.js";
import { button, fill, h, textField } from "../dom.js";
import { hasDrafts } from "../drafts.js";
import { banner, errorBanner, MARKS, symbol } from "../text.js";
import { t } from "../words.js";
import { exampleButtons } from "./form.js";
import { trouble } from "./trouble.js";

const card = (name, title, ...content) => h(`section.card.${name}`, {}, h("h2", {}, title), content);

export function resultsPanel(bench) {
  const verdict = h("div.verdict.stack", { role: "status" });
  const summary = h("div.stack", {});
  const figures = h("div.note", {});
  const figureCard = card("figures", t("figures"), figures);
  const steps = h("div.note", { onclick: explainClicked });
  const stepCard = card("steps", t("steps"), h("p.hint", {}, t("steps hint")), steps);
  const element = h("section.pane.outcome.stack", {}, verdict, summary, figureCard, stepCard);
  const drawings = channel(figures, 250);
  let redrawing = false;
  let scrolled = 0;

  function explainClicked(event) {
    if (event.target.closest("a")) event.preventDefault();
    const letter = event.target.closest("[data-key]") ?? event.target.closest(".link")?.querySelector("[data-key]");
    const key = letter?.dataset.key ?? event.target.closest("[data-gives]")?.dataset.gives.split(" ")[0];
    if (key && getSelection().isCollapsed) bench.tell("why", key);
  }

  function result(key, { trace, view }) {
    const { origin, value } = trace.values[key];
    return button(
      Array.isArray(value) ? ".result.list" : ".result",
      [
        h("span.name", {}, bench.nameOf(key), origin !== "computed" && h("span.tag", {}, t(origin))),
        h("span.stated", {}, bench.stated(key, view.values[key])),
      ],
      () => bench.tell("why", key),
      { "data-result": key, "data-focus": `result-${key}`, title: t("why") },
    );
  }

  const check = ({ name, status, text, remark, message }) =>
    h(
      `li.${status}`,
      {},
      h("span.mark", { role: "img", "aria-label": t(`check ${status}`) }, MARKS[status]),
      h("span.name", {}, bench.rich(name)),
      h("span.amounts", {}, bench.rich(text)),
      h("span.remark", {}, remark),
      message && h("p.message", {}, bench.rich(message)),
    );

  function decision({ key, proposed, how }) {
    const accept = () => {
      if (!redrawing && control.value !== (bench.inputs.given.get(key) ?? "")) bench.override(key, control.value);
    };
    const typing = document.activeElement.dataset.accept === key; // a result may arrive in the middle of a number
    const control = textField(typing ? document.activeElement.value : bench.inputs.given.get(key), {
      placeholder: proposed,
      "aria-label": `${t("accept")}: ${bench.nameOf(key)}`,
      "data-focus": `accept-${key}`,
      "data-accept": key,
      onblur: accept,
      onkeydown: (event) => event.key === "Enter" && accept(),
    });
    return h(
      "li",
      {},
      h("span.name", {}, bench.nameOf(key), h("small", {}, how)),
      symbol(bench.symbolOf(key)),
      control,
      h("span.unit", {}, bench.quantities.get(key)?.view.unit),
      bench.inputs.given.has(key)
        ? button(".link", `↺ ${proposed}`, () => bench.override(key, ""), { title: t("undo accept") })
        : h("span", {}),
    );
  }

  function drawFigures(count) {
    figureCard.hidden = !count;
    if (!count) return drawings.cancel();
    drawings.ask("/view/figures", bench.job(), ({ data, error }) => {
      if (error) fill(figures, errorBanner(error));
      else figures.innerHTML = data.html; // markup of the engine's own, in which every text is escaped
    });
  }

  function draw() {
    const { data, error } = bench.outcome;
    const untouched = !bench.inputs.given.size && bench.method.examples.length > 0;
    const starters = untouched && card("starters", t("start from"), exampleButtons(bench));
    stepCard.hidden = !data;
    drawFigures(data?.trace.figures.length);
    if (!data) {
      fill(verdict, error && trouble(bench, error));
      fill(summary, starters, bench.method.note && h("p.method-note", {}, bench.rich(bench.method.note)));
      return;
    }
    const { trace, view } = data;
    // Where everything was asked for, the bookkeeping that the steps leave out is no result either.
    const printed = trace.asked === "all" ? trace.want.filter((key) => view.worked.includes(key)) : [];
    const shown = (printed.length ? printed : trace.want).filter((key) => Object.hasOwn(trace.values, key));
    const tiles = shown.map((key) => result(key, data));
    const warnings = view.warnings.map((text) => h("p", {}, bench.rich(text)));
    const decisions = [h("p.hint", {}, t("decisions hint")), h("ul", {}, view.decisions.map(decision))];
    fill(verdict, banner(trace.verdict, h("strong", {}, view.verdict)));
    fill(
      summary,
      starters,
      hasDrafts(bench.method.files) && banner("warning", t("unsaved not in result")),
      warnings.length > 0 && banner("warning", warnings),
      tiles.length > 0 && card("results", t("results"), h("div.tiles", {}, tiles)),
      view.checks.length > 0 && card("checks", t("checks"), h("ul", {}, view.checks.map(check))),
      view.decisions.length > 0 && card("decisions", t("decisions"), decisions),
    );
    steps.innerHTML = view.steps; // as the figures
    for (const step of steps.querySelectorAll("section[data-gives]")) {
      step.prepend(h("button.link.ask", { type: "button" }, t("why")));
    }
  }

  // A half-typed number is an error for a moment, and the reader keeps their place across it.
  bench.on("outcome", () => {
    if (!stepCard.hidden) scrolled = element.scrollTop;
    redrawing = true;
    draw();
    redrawing = false;
    element.scrollTop = bench.outcome.data ? scrolled : 0;
  });
  draw();
  return { element, close: drawings.cancel };
}
