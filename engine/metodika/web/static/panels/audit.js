// Someone's own figures typed beside the results, and what the audit finds of each.

import { addressOf } from "../address.js";
import { channel } from "../api.js";
import { choice, fill, h, textField } from "../dom.js";
import { banner, causeOf, errorBanner, lines } from "../text.js";
import { t } from "../words.js";
import { trouble } from "./trouble.js";

const VERDICT = "verdict"; // the claim that is the author's conclusion

export function auditPanel(bench) {
  const { inputs } = bench;
  const headline = h("div.verdict.stack", { role: "status" });
  const checks = h("div.stack", {});
  const body = h("tbody", {});
  const heads = ["quantity", "right value", "claimed", "finding"].map((name) => h("th", { scope: "col" }, t(name)));
  const sheet = h("section.card.claims", { hidden: true }, h("table", {}, h("thead", {}, h("tr", {}, heads)), body));
  const element = h(
    "section.pane.outcome.stack",
    {},
    headline,
    checks,
    sheet,
    h("p.hint", {}, h("a", { href: addressOf({ page: "verify" }) }, t("verify instead"))),
  );
  const requests = channel(element, 200);
  let rows = new Map();

  function claim(key, text) {
    if (text.trim()) inputs.claimed.set(key, text);
    else inputs.claimed.delete(key);
    bench.keep();
    audit();
  }

  function row(key) {
    const control = textField(inputs.claimed.get(key), {
      "aria-label": `${t("claimed")}: ${bench.nameOf(key)}`,
      "data-claim": key,
      "data-focus": `claim-${key}`,
      oninput: () => claim(key, control.value),
    });
    const [right, finding] = [h("td.amounts", {}), h("td.finding", {})];
    const element = h("tr", {}, h("th", { scope: "row" }, bench.nameOf(key)), right, h("td", {}, control), finding);
    return { element, control, right, finding };
  }

  /** The author may have worked out what the method's outputs do not need. */
  function another() {
    const others = bench.method.quantities.filter(({ key }) => !rows.has(key) && !inputs.given.has(key));
    const control = choice(
      [["", `+ ${t("another")}`], ...others.map(({ key, name }) => [key, `${key} — ${name}`])],
      "",
      {
        "aria-label": t("another"),
        onchange() {
          const added = row(control.value);
          rows.set(control.value, added);
          element.before(added.element);
          control.selectedOptions[0].remove();
          audit();
          added.control.focus();
        },
      },
    );
    const element = h("tr.another", {}, h("td", { colspan: 4 }, control));
    return others.length > 0 && element;
  }

  function conclusion() {
    const options = [
      ["", "—"],
      ["pass", t("author passes")],
      ["fail", t("author fails")],
    ];
    const control = choice(options, inputs.claimed.get(VERDICT), {
      "aria-label": t("author's verdict"),
      oninput: () => claim(VERDICT, control.value),
    });
    return h("tr", {}, h("th", { scope: "row", colspan: 2 }, t("author's verdict")), h("td", { colspan: 2 }, control));
  }

  function drawFindings({ data, error }) {
    fill(
      headline,
      error
        ? errorBanner(error)
        : data
          ? banner(data.view.style, h("strong", {}, data.view.headline))
          : banner("waiting", h("strong", {}, t("audit lead")), h("p.hint", {}, t("audit hint"))),
    );
    fill(checks, data?.view.checks.length > 0 && h("div.card", {}, lines(data.view.checks, bench.rich)));
    for (const [key, { element, control, right, finding }] of rows) {
      const value = data?.view.values[key] ?? bench.outcome.data.view.values[key]; // the audit's follows the author's choices
      fill(right, bench.stated(key, value ?? "—"));
      const found = data?.view.findings[key];
      element.className = found ? data.findings[key].status : "";
      control.setAttribute("aria-invalid", String(error?.quantity === key));
      fill(
        finding,
        error?.quantity === key && h("p.message", {}, causeOf(error)),
        found && [h("span.tag", {}, found.status), found.texts.map((text) => h("p", {}, bench.rich(text)))],
      );
    }
  }

  function audit() {
    if (inputs.claimed.size) return requests.ask("/api/audit", bench.job({ claimed: true }), drawFindings);
    requests.cancel();
    drawFindings({});
  }

  bench.on("outcome", () => {
    const { data, error } = bench.outcome;
    sheet.hidden = !data;
    if (error) {
      requests.cancel();
      fill(checks);
      return fill(headline, trouble(bench, error));
    }
    const concludes = !bench.quantities.has(VERDICT);
    const keys = [...data.view.worked.filter((key) => !inputs.given.has(key)), ...inputs.claimed.keys()];
    rows = new Map(keys.filter((key) => !(concludes && key === VERDICT)).map((key) => [key, row(key)]));
    fill(
      body,
      [...rows.values()].map((one) => one.element),
      another(),
      concludes && conclusion(),
    );
    drawFindings({});
    audit();
  });
  return { element, close: requests.cancel };
}
