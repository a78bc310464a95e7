// Calculate and Compare: the form on one side, and the document that follows it on the other.
import { byId, element, on, patch, start, words } from "./dom.js";
import { addRecord, leaveBehind, removeInput, removeRecord, setInput } from "./inputs.js";
import { namesOf, pick } from "./picker.js";
import { Refusal, ask, follower, problemText } from "./server.js";
import { changed, editionOf, state, watch } from "./state.js";
import { offerSweeps, revealChart, sweepOver } from "./sweep.js";

const form = byId("form");
const added = new Set(); // Names that the user asked to give, though the rules do not ask for them.
let assumed = []; // An assumption that is changed stays where it stands, until another case is opened.
let focusNext = "";

const isComparing = () => state.view === "compare";
const chosen = () => (isComparing() && state.editions.length ? state.editions : [state.case.edition]);

/** The case with all that shapes its report. */
export function reportKeys() {
  const keys = { ...state.case, digits: state.digits, units: state.units.split(",").filter(Boolean) };
  if (!isComparing()) return { ...keys, margins: state.margins };
  return { ...keys, editions: chosen(), successive: state.successive, over: sweepOver() };
}

function showRefusal(problems) {
  const lacksEditions = isComparing() && state.editions.length < 2 && state.case.find.length;
  const lines = problems.map((problem) => element("p", {}, problemText(problem)));
  const heading = form.querySelector("[aria-invalid]") ? [element("b", {}, words("mend_first"))] : [];
  const notice = lacksEditions
    ? element("div", { className: "notice" }, words("tick_two"))
    : element("div", { className: "notice fault" }, ...heading, ...lines);
  byId("refusal").replaceChildren(...(problems.length ? [notice] : []));
}

/** A field that has moved to another part of the form is a new element. */
function patchForm(html) {
  const { id, selectionStart, selectionEnd } = document.activeElement;
  patch(form, html);
  if (!id || document.activeElement !== document.body) return;
  byId(id)?.focus();
  byId(id)?.setSelectionRange?.(selectionStart, selectionEnd);
}

function show(answer) {
  if (!(answer instanceof Refusal)) patchForm(answer.form);
  assumed = [...form.querySelectorAll("#assumptions .field")].map((field) => field.dataset.name);
  offerSweeps(form);
  showRefusal(answer.problems);
  if (answer.document) patch(byId("document"), answer.document);
  byId("document").inert = !answer.document;
  byId("document").hidden = !state.case.find.length || !byId("document").hasChildNodes();
  patch(byId("outcome"), answer.outcome ?? "");
  byId("welcome").hidden = state.case.find.length > 0;
  byId("bar").hidden = !state.case.find.length;
  for (const button of document.querySelectorAll("[data-report]")) button.disabled = !answer.document;
  if (answer.document) revealChart();
  if (focusNext && !document.querySelector("dialog[open]")) focusField();
}

function focusField() {
  const place = byId(focusNext);
  if (!place) return;
  place.closest("details")?.setAttribute("open", "");
  (place.querySelector("input, select") ?? place.querySelector("button") ?? place).focus();
  focusNext = "";
}

function request() {
  // A field that is being emptied stays in the form, though nothing may ask for it any more.
  const typedIn = [...form.querySelectorAll("[name]:focus:not(#unused *)")].map(
    ({ name, dataset }) => `${dataset.scope}:${name}`,
  );
  return ask("/page/sheet", { ...reportKeys(), added: [...added, ...typedIn], assumed });
}

const refresh = follower(byId("paper"), 120, request, show);

function showSettings() {
  byId("edition").value = state.case.edition;
  for (const box of byId("editions").querySelectorAll("input")) box.checked = state.editions.includes(box.value);
  for (const key of ["successive", "margins"]) byId(key).checked = state[key];
  for (const key of ["digits", "units"]) byId(key).value = state[key];
  byId("case-title").value = state.case.title;
  for (const input of document.querySelectorAll("[data-project]")) input.value = state.case.project[input.dataset.project] ?? "";
}

watch((replaced) => {
  if (state.view === "edit") return;
  if (replaced) {
    added.clear();
    assumed = [];
    byId("paper").scrollTop = 0;
    showSettings();
  }
  const { title, standing } = editionOf(state.case.edition);
  byId("edition-about").textContent = title + (standing && ` (${standing})`);
  refresh();
});

// The user's own rules may have been edited in another window.
addEventListener("focus", () => state.view !== "edit" && chosen().some((id) => editionOf(id).own) && refresh());

/** Listen for an event that amends the state. */
function amend(type, selector, change) {
  on(type, selector, (target) => {
    change(target);
    changed();
  });
}

amend("input", "#form [name]", (control) => setInput(control.name, control.dataset.scope, control.value));
amend("input", "#case-title", (input) => (state.case.title = input.value.trim()));
amend("input", "[data-project]", ({ dataset, value }) => {
  if (value.trim()) state.case.project[dataset.project] = value.trim();
  else delete state.case.project[dataset.project];
});
amend("input", "#digits, #units", (select) => (state[select.id] = select.value));
amend("input", "#successive, #margins", (box) => (state[box.id] = box.checked));
amend("input", "#editions input", () => {
  state.editions = [...byId("editions").querySelectorAll(":checked")].map((box) => box.value);
});
amend("click", "[data-remove-input]", ({ dataset }) => {
  removeInput(dataset.removeInput);
  added.delete(dataset.removeInput);
  focusNext = "more";
});
amend("click", "[data-add-record]", ({ dataset }) => (focusNext = `field:${addRecord(dataset.addRecord)}`));
amend("click", "[data-remove-record]", ({ dataset }) => {
  removeRecord(dataset.removeRecord);
  added.clear();
  focusNext = `add:${dataset.removeRecord.replace(/\[\d+\]$/, "")}`;
});
amend("click", "[data-remove-result]", ({ dataset }) => {
  toggleResult(dataset.removeResult, false);
  focusNext = "pick-results";
});

on("input", "#edition", async (select) => {
  const [open, former] = [state.case, state.case.edition];
  open.edition = select.value; // At once, so that nothing is picked or downloaded under the former one.
  byId("paper").ariaBusy = "true";
  const known = async (edition) => new Set((await namesOf([edition])).map(({ name }) => name));
  const names = await Promise.all([former, open.edition].map(known)).catch(() => [new Set(), new Set()]);
  leaveBehind(open, former, ...names);
  added.clear();
  changed();
});

function toggleResult(name, isWanted) {
  state.case.find = [...state.case.find.filter((other) => other !== name), ...(isWanted ? [name] : [])];
}

async function pickResults() {
  const results = (await namesOf(chosen())).filter((entry) => entry.isResult && !entry.list);
  const isUsual = ({ name }) => start.examples.some((example) => example.case.find.includes(name));
  const usual = results.filter(isUsual).map((entry) => ({ ...entry, group: words("usual_results") }));
  const entries = [...usual, ...results.filter((entry) => !isUsual(entry))];
  pick(words("find"), entries, (name) => state.case.find.includes(name), (name, isTicked) => {
    toggleResult(name, isTicked);
    changed();
  });
}

/** `record` is the name of a list's record, or empty for the case's own inputs. */
async function pickInputs(record) {
  const list = record.replace(/\[\d+\]$/, "");
  const entries = (await namesOf(chosen()))
    .filter((entry) => (entry.list ?? "") === list && (entry.isRead || entry.isResult))
    .map((entry) => ({ ...entry, name: record + entry.name.slice(list.length) }));
  pick(words("add_value").replace("…", ""), entries, (name) => added.has(name), (name, isTicked) => {
    added[isTicked ? "add" : "delete"](name);
    focusNext = isTicked ? `field:${name}` : "";
    changed();
  });
}

on("click", "[data-pick]", ({ dataset }) =>
  dataset.pick === "results" ? pickResults() : pickInputs(dataset.pick === "inputs" ? "" : dataset.pick),
);
byId("picker").addEventListener("close", () => focusNext && focusField());
