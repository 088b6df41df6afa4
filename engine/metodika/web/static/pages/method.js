// A method's page: its heading and tabs, the form, and the panel of the tab.

import { addressOf } from "../address.js";
import { channel, encodePath } from "../api.js";
import { Bench } from "../bench.js";
import { fill, h } from "../dom.js";
import { auditPanel } from "../panels/audit.js";
import { downloadMenu } from "../panels/downloads.js";
import { editPanel } from "../panels/edit.js";
import { formPanel } from "../panels/form.js";
import { graphPanel } from "../panels/graph.js";
import { resultsPanel } from "../panels/results.js";
import { whyPanel } from "../panels/why.js";
import { errorBanner } from "../text.js";
import { language, t } from "../words.js";

export const TABS = ["run", "graph", "audit", "edit"];
const PANELS = { run: resultsPanel, graph: graphPanel, audit: auditPanel };
let tabHadFocus = false;

export function methodPage(place) {
  const element = h("div.bench", {});
  const requests = channel(element, 0);
  const own = `methods/${place.id}.yaml`;
  let closers = [];

  function tab(page) {
    const href = () => addressOf({ ...place, page });
    const renew = () => (link.href = href()); // the inputs have changed since the link was made
    const link = h(
      "a",
      {
        href: href(),
        "aria-current": page === place.page && "page",
        onpointerdown: renew,
        onclick() {
          renew();
          tabHadFocus = page !== place.page;
        },
      },
      t(page),
    );
    return link;
  }

  function draw({ data: method, error }) {
    const bench = method && new Bench(method, place, element);
    const notice = h("div.notice", {});
    const head = h(
      "div.bench-head",
      {},
      h(
        "div.about",
        {},
        h("h1", {}, method?.title ?? place.id),
        h(
          "p",
          { title: method?.source },
          h("code", {}, place.id),
          method?.files.some((file) => file.own) && h("span.tag.own", {}, t("own files")),
          method?.source,
        ),
      ),
      h("nav.tabs", {}, TABS.map(tab)),
      bench && downloadMenu(bench, notice),
    );
    let panels;
    if (place.page === "edit") {
      panels = [editPanel({ key: place.file ?? own, own, bench, place })];
    } else if (bench) {
      const why = whyPanel(bench); // first, so that it has left before the form shows a field
      panels = [formPanel(bench), PANELS[place.page](bench), why];
      bench.calculate();
    } else {
      const mend = h("a", { href: addressOf({ ...place, page: "edit", file: error.file }) }, t("open editor"));
      panels = [{ element: h("div.pane", {}, errorBanner(error, error.file && mend)) }];
    }
    closers = [...panels.map((panel) => panel.close), bench?.requests.cancel];
    fill(
      element,
      head,
      notice,
      h(
        "div.work",
        {},
        panels.map((panel) => panel.element),
      ),
    );
    document.title = `${method?.title ?? place.id} · metodika`;
    if (tabHadFocus) element.querySelector(".tabs [aria-current]").focus();
    tabHadFocus = false;
  }

  requests.ask(`/api/methods/${encodePath(place.id)}?lang=${language()}`, undefined, draw);
  return { element, close: () => [requests.cancel, ...closers].forEach((close) => close?.()) };
}
