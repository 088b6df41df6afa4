// One open method: its inputs, the latest outcome, and the events by which the panels follow them.

import { keepAddress } from "./address.js";
import { channel } from "./api.js";
import { h } from "./dom.js";
import { subscripts, symbol } from "./text.js";
import { language } from "./words.js";

const isBlank = (value) => (Array.isArray(value) ? value.every(isBlank) : !String(value ?? "").trim());

/**
 * Events: `inputs` when they were changed from outside the form, `outcome` when a calculation is answered,
 * `why` and `reveal` with the key of a quantity to explain or to show in the form.
 */
export class Bench extends EventTarget {
  constructor(method, place, element) {
    super();
    Object.assign(this, { method, place, inputs: place.inputs, outcome: {}, requests: channel(element) });
    this.quantities = new Map(method.quantities.map((quantity) => [quantity.key, quantity]));
    this.rich = subscripts(method.quantities.map((quantity) => quantity.view.symbol));
    this.#shape();
  }

  /** Gives the function that ends the listening. */
  on(name, listener) {
    const handle = (event) => listener(event.detail);
    this.addEventListener(name, handle);
    return () => this.removeEventListener(name, handle);
  }

  tell(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  /** A base and an index, both empty for a quantity that goes by its name. */
  symbolOf(key) {
    const own = this.quantities.get(key)?.view.symbol ?? [key, ""];
    return (own[0] && this.outcome.data?.view.symbols[key]) || own;
  }

  /** The parts of `d = 18 mm`, for a value that is already written out. */
  stated(key, value) {
    const parts = this.symbolOf(key);
    const unit = this.quantities.get(key)?.view.unit ?? "";
    return [parts[0] && [symbol(parts), " = "], h("b", {}, value), unit !== "°" && " ", h("span.unit", {}, unit)];
  }

  nameOf(key) {
    return this.quantities.get(key)?.name || key;
  }

  /** The groups of lists that are entered as rows, by their names. */
  get tables() {
    return Map.groupBy(
      this.method.quantities.filter((one) => one.rows && one.input),
      (one) => one.rows,
    );
  }

  give(key, value) {
    if (isBlank(value) && !Array.isArray(value)) this.inputs.given.delete(key);
    else this.inputs.given.set(key, value);
    if (!isBlank(value)) this.inputs.want = this.inputs.want.filter((other) => other !== key);
    this.calculate();
  }

  /** The designer's value in place of the method's. What was wanted stays wanted. */
  override(key, value) {
    this.change((inputs) => (isBlank(value) ? inputs.given.delete(key) : inputs.given.set(key, value)));
  }

  toggleWant(key) {
    this.change((inputs) => {
      const wanted = inputs.want.includes(key);
      inputs.want = wanted ? inputs.want.filter((other) => other !== key) : [...inputs.want, key];
      if (!wanted) inputs.given.delete(key);
    });
  }

  load({ given = {}, want = [] }) {
    this.change((inputs) => Object.assign(inputs, { given: new Map(Object.entries(given)), want, claimed: new Map() }));
  }

  change(edit) {
    edit(this.inputs);
    this.#shape();
    this.tell("inputs");
    this.calculate();
  }

  /** A column of rows holds a list, in which a single value goes with every row; any other field holds one text. */
  #shape() {
    const { given } = this.inputs;
    const inRows = new Set();
    for (const columns of this.tables.values()) {
      const keys = columns.map(({ key }) => key).filter((key) => given.has(key));
      const count = Math.max(1, ...keys.map((key) => [given.get(key)].flat().length));
      for (const key of keys) {
        inRows.add(key);
        if (!Array.isArray(given.get(key))) given.set(key, Array(count).fill(given.get(key)));
      }
    }
    for (const [key, value] of given) {
      if (Array.isArray(value) && !inRows.has(key)) given.set(key, `[${value.join("; ")}]`);
    }
  }

  /** The inputs as a job. An empty row is left out, and an empty cell takes its column's default. */
  job({ claimed = false } = {}) {
    const given = new Map([...this.inputs.given].filter(([, value]) => !isBlank(value)));
    for (const columns of this.tables.values()) {
      const filled = columns.filter(({ key }) => given.has(key));
      const lists = filled.map(({ key }) => given.get(key));
      const count = Math.max(0, ...lists.map((list) => list.length));
      const rows = [...Array(count).keys()].filter((row) => lists.some((list) => !isBlank(list[row])));
      for (const [place, column] of filled.entries()) {
        given.set(
          column.key,
          rows.map((row) => (isBlank(lists[place][row]) ? (column.default ?? "") : lists[place][row])),
        );
      }
    }
    return {
      ...Object.fromEntries(this.inputs.heading),
      method: this.method.id,
      lang: language(),
      given: Object.fromEntries(given),
      ...(this.inputs.want.length && { want: this.inputs.want }),
      ...(claimed && this.inputs.claimed.size && { claimed: Object.fromEntries(this.inputs.claimed) }),
    };
  }

  keep() {
    keepAddress(this.place);
  }

  calculate() {
    this.keep();
    this.requests.ask("/api/run", this.job(), (outcome) => {
      this.outcome = outcome;
      const own = this.method.quantities.map((quantity) => quantity.view.symbol);
      this.rich = subscripts([...own, ...Object.values(outcome.data?.view.symbols ?? {})]);
      this.tell("outcome");
    });
  }
}
