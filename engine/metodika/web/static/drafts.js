// Unsaved edits, by the key of their file. They outlive a change of tab, file or language, but not the page.

/** Each is `{text, base}`, where `base` is the SHA-256 of the text that was edited. */
export const drafts = new Map();

export const hasDrafts = (files) => files.some(({ key }) => drafts.has(key));

addEventListener("beforeunload", (event) => drafts.size && event.preventDefault());
