// Talking to the server.

import { h } from "./dom.js";
import { t } from "./words.js";

const PAUSE = 40; // ms without a keystroke before a request is sent
const PATIENCE = 1000; // ms that a request may run before a later one breaks it off

const delay = (time) => new Promise((resolve) => setTimeout(resolve, time));

export const encodePath = (id) => id.split("/").map(encodeURIComponent).join("/");

async function send(path, { body, method = body === undefined ? "GET" : "POST", signal }, read) {
  try {
    const raw = body === undefined || body instanceof Blob ? body : JSON.stringify(body);
    const response = await fetch(path, { method, body: raw, signal, headers: { "Content-Type": "application/json" } });
    if (response.ok) return { data: await read(response) };
    return { error: { ...(await response.json()).error, status: response.status } };
  } catch {
    return { error: { kind: "request", cause: t("no server"), hint: t("no server hint") } };
  }
}

/** Gives `{data}` or `{error}`, and never throws. */
export const request = (path, options = {}) => send(path, options, (response) => response.json());

/** Saves the answer as a file, and gives the error if there is one. */
export async function download(path, body) {
  const { error } = await send(path, { body }, async (response) => {
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  return error;
}

/**
 * Requests of which only the latest matters. `element` is marked busy until that one is answered.
 * An earlier one is given a moment to end, so that the next finds its worker free and the method loaded.
 */
export function channel(element, pause = PAUSE) {
  let latest, controller, ending;
  const cancel = () => {
    latest = null;
    controller?.abort();
    element.removeAttribute("aria-busy");
  };
  const ask = async (path, body, receive) => {
    const mine = (latest = Symbol());
    element.setAttribute("aria-busy", "true");
    await Promise.all([delay(pause), ending]);
    if (latest !== mine) return;
    controller?.abort();
    controller = new AbortController();
    const answering = request(path, { body, signal: controller.signal });
    ending = Promise.race([answering, delay(PATIENCE)]);
    const answer = await answering;
    if (latest !== mine) return;
    element.removeAttribute("aria-busy");
    receive(answer);
  };
  return { ask, cancel };
}
