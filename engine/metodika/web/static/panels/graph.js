// The dependency graph, with the way that the calculation took.

import { channel } from "../api.js";
import { button, choice, fill, h, svg } from "../dom.js";
import { layOut } from "../layout.js";
import { errorBanner, MARKS } from "../text.js";
import { t } from "../words.js";

const HEIGHT = 40; // of a node
const WHOLE = 70; // nodes, above which the graph opens at its first section
const LEAST_FIT = 0.85; // a smaller graph could not be read, so it scrolls instead
const STATES = ["given", "default", "accepted", "computed", "unused"];

const cut = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

export function graphPanel(bench) {
  const canvas = h("div.canvas", {});
  const parts = h("span", {});
  const requests = channel(canvas, 0);
  const onlyTaken = h("input", { type: "checkbox", onchange: draw });
  let graph, part, drawing, scale;

  /** The nodes of the chosen section, with what they are computed from. */
  function visible() {
    const nodes = graph.nodes.filter((node) => !onlyTaken.checked || node.state !== "unused");
    const ids = new Set(nodes.map(({ id }) => id));
    const own = new Set(nodes.filter((node) => !part || node.part === part).map(({ id }) => id));
    const edges = graph.edges
      .filter(([from, to, taken]) => ids.has(from) && own.has(to) && (taken || !onlyTaken.checked))
      .map(([from, to, taken]) => ({ from, to, taken }));
    const read = new Set(edges.map(({ from }) => from));
    return { nodes: nodes.filter(({ id }) => own.has(id) || read.has(id)).map(labelled), edges };
  }

  function labelled(node) {
    const value = node.key && bench.outcome.data?.view.values[node.key];
    const [letter, index] = node.key ? bench.symbolOf(node.key) : ["", ""];
    const base = letter || (node.key ? cut(node.name, 18) : `${MARKS[node.state] ?? "–"} ${cut(node.name, 30)}`);
    const amount = value ? `${cut(value, 14)} ${bench.quantities.get(node.key)?.view.unit ?? ""}`.trim() : "";
    const width = Math.max(44, 18 + Math.max(7.4 * base.length + 6 * index.length, 6.4 * amount.length));
    return { ...node, letter, base, index, amount, width };
  }

  function edgeElement({ points, upward, taken }) {
    const path = points.slice(1).map((lower, place) => {
      const upper = points[place];
      const [top, bottom] = [upper.y + HEIGHT / 2, lower.y - HEIGHT / 2];
      const middle = (top + bottom) / 2;
      return `${place ? "L" : "M"}${upper.x} ${top}C${upper.x} ${middle} ${lower.x} ${middle} ${lower.x} ${bottom}`;
    });
    return svg(`path.edge${taken ? ".taken" : ""}`, {
      d: path.join(""),
      [upward ? "marker-start" : "marker-end"]: "url(#arrow)",
    });
  }

  function nodeElement(node, edges) {
    const light = (on) => () => {
      for (const edge of edges)
        if (edge.from === node.id || edge.to === node.id) edge.element.classList.toggle("lit", on);
    };
    const explain = () => node.key && bench.tell("why", node.key);
    const label = [node.name, node.key, node.amount].filter(Boolean).join(" · ");
    return svg(
      `g.node.${node.state}${node.key ? "" : ".check"}`,
      {
        transform: `translate(${node.x} ${node.y})`,
        "data-node": node.id,
        "aria-label": label,
        role: node.key ? "button" : "img",
        tabindex: node.key && 0,
        onclick: explain,
        onkeydown: (event) => ["Enter", " "].includes(event.key) && (event.preventDefault(), explain()),
        onpointerenter: light(true),
        onpointerleave: light(false),
        onfocus: light(true),
        onblur: light(false),
      },
      svg("title", {}, label),
      svg("rect", {
        x: -node.width / 2,
        y: -HEIGHT / 2,
        width: node.width,
        height: HEIGHT,
        rx: node.key ? 5 : HEIGHT / 2,
      }),
      svg(
        node.letter ? "text.symbol" : "text",
        { y: node.amount ? -4 : 5 },
        node.base,
        node.index && svg("tspan", { dy: 3 }, node.index),
      ),
      node.amount && svg("text.amount", { y: 14 }, node.amount),
    );
  }

  function zoom(to) {
    if (!drawing) return;
    scale = Math.min(3, Math.max(0.05, to));
    const { width, height } = drawing.viewBox.baseVal;
    drawing.setAttribute("width", width * scale);
    drawing.setAttribute("height", height * scale);
  }

  const fitted = () => Math.min(1, (canvas.clientWidth - 16) / drawing.viewBox.baseVal.width);

  function draw() {
    if (!graph) return;
    const { nodes, edges } = visible();
    const { width, height } = layOut(nodes, edges);
    for (const edge of edges) edge.element = edgeElement(edge);
    const arrow = svg(
      "marker",
      {
        id: "arrow",
        viewBox: "0 0 8 8",
        refX: 8,
        refY: 4,
        markerWidth: 7,
        markerHeight: 7,
        markerUnits: "userSpaceOnUse",
        orient: "auto-start-reverse",
      },
      svg("path", { d: "M0 0L8 4L0 8z" }),
    );
    drawing = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": t("graph") },
      svg("defs", {}, arrow),
      edges.toSorted((a, b) => a.taken - b.taken).map(({ element }) => element),
      nodes.toSorted((a, b) => a.y - b.y || a.x - b.x).map((node) => nodeElement(node, edges)),
    );
    zoom(Math.max(LEAST_FIT, fitted()));
    const first = !canvas.firstChild;
    fill(canvas, drawing);
    if (first) canvas.scrollLeft = (canvas.scrollWidth - canvas.clientWidth) / 2;
  }

  function receive({ data, error }) {
    if (error) return fill(canvas, errorBanner(error));
    graph = data;
    const names = data.parts;
    part ??= data.nodes.length > WHOLE && names.length > 1 ? names[0] : "";
    fill(
      parts,
      names.length > 1 &&
        choice([["", t("whole method")], ...names.map((name) => [name, name])], part, {
          "aria-label": t("section"),
          "data-focus": "section",
          onchange({ target }) {
            part = target.value;
            fill(canvas);
            draw();
          },
        }),
    );
    draw();
  }

  const note = h("p.hint", {});
  bench.on("outcome", () => {
    fill(note, bench.outcome.error && t("no way"));
    requests.ask("/view/graph", bench.job(), receive);
  });
  const element = h(
    "section.pane.graph",
    {},
    h(
      "div.toolbar",
      {},
      parts,
      h("label", {}, onlyTaken, " ", t("only taken")),
      h("span.spacer", {}),
      button(".button", "−", () => zoom(scale / 1.25), { "aria-label": t("zoom out") }),
      button(".button", "+", () => zoom(scale * 1.25), { "aria-label": t("zoom in") }),
      button(".button", t("fit"), () => drawing && zoom(fitted())),
    ),
    note,
    canvas,
    h(
      "ul.key",
      {},
      STATES.map((state) => h(`li.${state}`, {}, t(state))),
    ),
  );
  return { element, close: requests.cancel };
}
