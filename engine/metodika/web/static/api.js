// Talking to the server.

import { h } from "./dom.js";
import { t } from "./words.js";

const PAUSE = 60; // ms without a keystroke before a request is sent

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

/** Requests of which only the latest matters. `element` is marked busy until that one is answered. */
export function channel(element, pause = PAUSE) {
  let timer, controller;
  const cancel = () => {
    clearTimeout(timer);
    controller?.abort();
    element.removeAttribute("aria-busy");
  };
  const ask = (path, body, receive) => {
    cancel();
    element.setAttribute("aria-busy", "true");
    const { signal } = (controller = new AbortController());
    timer = setTimeout(async () => {
      const answer = await request(path, { body, signal });
      if (signal.aborted) return;
      element.removeAttribute("aria-busy");
      receive(answer);
    }, pause);
  };
  return { ask, cancel };
}
