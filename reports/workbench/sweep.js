// The choice of an input along which the compared editions are charted.
import { byId, element, on, words } from "./dom.js";
import { changed, state, watch } from "./state.js";

const select = byId("sweep");
let offered = new Map();
let isAwaited = false;

/** A sweep as `compare --over` takes it; none until a number has both its ends. */
export function sweepOver() {
  const { name, from, to, whole } = state.sweep;
  return whole ? name : name && from && to ? `${name}=${from}..${to}` : undefined;
}

function showRange() {
  byId("sweep-range").hidden = !state.sweep.name || state.sweep.whole;
  byId("sweep-unit").textContent = offered.get(state.sweep.name)?.unit ?? "";
}

export function offerSweeps(form) {
  const fields = [...form.querySelectorAll(".field:not(.record *)")].map((field) => field.dataset);
  const fit = ({ name, kind, section }) =>
    name === state.sweep.name || (section !== "unused" && ["number", "choice", "truth"].includes(kind));
  offered = new Map(fields.filter(fit).map((field) => [field.name, field]));
  const option = (value, title) => element("option", { value }, title);
  const options = [...offered.values()].map(({ name, title }) => option(name, title));
  if (state.sweep.name && !offered.has(state.sweep.name)) options.push(option(state.sweep.name, state.sweep.name));
  select.replaceChildren(option("", words("no_sweep")), ...options);
  select.value = state.sweep.name;
  showRange();
}

/** A chart that was just asked for lies far down the sheet. On a narrow screen, going there would hide the form. */
export function revealChart() {
  const [paper, chart] = [byId("paper"), document.querySelector("#document figure:has(polyline)")];
  if (isAwaited && paper.scrollHeight > paper.clientHeight) chart?.scrollIntoView({ block: "center" });
  isAwaited = false;
}

function showEnds() {
  byId("sweep-from").value = state.sweep.from;
  byId("sweep-to").value = state.sweep.to;
}

watch((replaced) => replaced && showEnds());

on("input", "#sweep", () => {
  const kind = offered.get(select.value)?.kind ?? "number";
  state.sweep = { name: select.value, from: "", to: "", whole: kind !== "number" };
  showEnds();
  showRange();
  isAwaited = true;
  changed();
});

on("input", "#sweep-range input", () => {
  Object.assign(state.sweep, { from: byId("sweep-from").value.trim(), to: byId("sweep-to").value.trim() });
  isAwaited = true;
  changed();
});
