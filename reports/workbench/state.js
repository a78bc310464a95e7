// What the page shows. All of it is in the address, so that a link shares the case.
import { start, toast, words } from "./dom.js";

const VIEWS = ["calculate", "compare", "edit"];
export const editionOf = (id) => start.editions.find((edition) => edition.id === id);

export function blankCase(edition) {
  const usual = start.editions.find(({ own }) => own)?.id ?? start.examples[0]?.case.edition ?? start.editions[0].id;
  return { title: "", project: {}, edition: edition ?? usual, find: [], given: {}, per_edition: {} };
}

export const noSweep = () => ({ name: "", from: "", to: "", whole: false });

const blankState = () => ({
  view: VIEWS[0],
  case: blankCase(),
  editions: [],
  successive: false,
  sweep: noSweep(),
  digits: "4",
  units: "",
  margins: false,
  edited: { edition: "", file: "" },
});

export const state = blankState();
const listeners = [];

/** `listener` is told whether the state was replaced, as by opening a case, or only amended by typing. */
export const watch = (listener) => listeners.push(listener);

export function changed({ replaced = false, remembered = false } = {}) {
  const blank = blankState();
  const stated = Object.entries(state).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(blank[key]));
  const keys = { ...Object.fromEntries(stated), case: state.case };
  history[remembered ? "pushState" : "replaceState"](null, "", `#${encodeURIComponent(JSON.stringify(keys))}`);
  for (const listener of listeners) listener(replaced);
}

/** Take a step that the browser's Back button undoes. */
export function go(changes) {
  Object.assign(state, changes);
  changed({ replaced: true, remembered: true });
}

/** Anyone may have written the address, so only values of the expected kinds are taken from it. */
function fitted(blank, found) {
  const kind = (value) => Object.prototype.toString.call(value);
  if (kind(blank) !== kind(found)) return blank;
  if (typeof blank !== "object" || !Object.keys(blank).length) return found;
  return Object.fromEntries(Object.keys(blank).map((key) => [key, fitted(blank[key], found[key])]));
}

export function readAddress() {
  let keys = {};
  try {
    keys = JSON.parse(decodeURIComponent(location.hash.slice(1)) || "{}");
  } catch {
    toast(words("bad_address"));
  }
  Object.assign(state, fitted(blankState(), keys));
  if (!VIEWS.includes(state.view)) state.view = VIEWS[0];
  state.editions = state.editions.filter(editionOf);
  if (!editionOf(state.case.edition)) {
    toast(words("lacking_edition", { name: state.case.edition }));
    state.case.edition = blankCase().edition;
  }
  for (const listener of listeners) listener(true);
}
