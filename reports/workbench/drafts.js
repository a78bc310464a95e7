// Edited files that are not saved yet, each with the revision that it began from. They outlive a reload of the tab.
const STORE = "normtrace-drafts";
const drafts = new Map(JSON.parse(sessionStorage.getItem(STORE) ?? "[]"));
const keyOf = ({ edition, file }) => JSON.stringify([edition, file]);

export const draftOf = (place) => drafts.get(keyOf(place));
export const hasDrafts = () => drafts.size > 0;

/** With no draft given, the file is as on disk. */
export function keepDraft(place, draft) {
  if (draft) drafts.set(keyOf(place), draft);
  else drafts.delete(keyOf(place));
  try {
    sessionStorage.setItem(STORE, JSON.stringify([...drafts]));
  } catch {
    sessionStorage.removeItem(STORE); // Too large to keep, and an older text must not come back in its place.
  }
}

/** The texts of an edition's drafts, by file name. */
export function draftTexts(edition) {
  const all = [...drafts].map(([key, { text }]) => [...JSON.parse(key), text]);
  return Object.fromEntries(all.filter(([id]) => id === edition).map(([, file, text]) => [file, text]));
}
