// Edit: open, change and save the rule files of an edition.
import { draw, moveTo, source } from "./code.js";
import { byId, download, element, on, sentence, start, words } from "./dom.js";
import { draftOf, draftTexts, hasDrafts, keepDraft } from "./drafts.js";
import { markProblems, review } from "./review.js";
import { ask } from "./server.js";
import { changed, editionOf, go, state, watch } from "./state.js";

const HEADER = "edition.yaml";
let opened = null; // The file in the editor: its place, and its text and revision on disk.
let names = [];
let wantedLine = null;
let turn = 0;
let isReloading = false;

/** Drafts survive a reload, so it needs no warning. */
export function reloadAt(address) {
  isReloading = true;
  history.replaceState(null, "", address);
  location.reload();
}

export function showLine(edition, file, line, column) {
  wantedLine = [line, column];
  go({ view: "edit", edited: { edition, file } });
}

function showStatus() {
  const drafts = draftTexts(opened.edition);
  const isChanged = opened.file in drafts;
  const option = (name) => element("option", { value: name }, name in drafts ? `${name} •` : name);
  byId("edited-file").replaceChildren(...names.map(option));
  byId("edited-file").value = opened.file;
  byId("saving").textContent = words(isChanged ? "unsaved" : "saved");
  byId("save-file").disabled = byId("revert").disabled = !isChanged;
}

async function open() {
  const mine = ++turn;
  const fallback = editionOf(state.case.edition).own ? null : start.editions.find(({ own }) => own);
  const { id: edition, own } = editionOf(state.edited.edition) ?? fallback ?? editionOf(state.case.edition);
  source.readOnly = true;
  const { files } = await ask("/page/files", { edition });
  const all = [...new Set([...files, ...Object.keys(draftTexts(edition))])];
  const file = all.includes(state.edited.file) ? state.edited.file : (all.find((name) => name !== HEADER) ?? HEADER);
  const onDisk = files.includes(file) ? await ask("/page/file", { edition, name: file }) : { text: null, revision: null };
  if (mine !== turn) return;
  const former = opened;
  [opened, names, state.edited] = [{ edition, file, ...onDisk }, all, { edition, file }];
  changed();
  source.value = draftOf(opened)?.text ?? onDisk.text ?? "";
  source.readOnly = !own;
  draw();
  if (former?.edition !== edition || former.file !== file) byId("code").scrollTo(0, 0);
  byId("edited-edition").value = edition;
  byId("read-only").hidden = own;
  byId("conflict").hidden = true;
  for (const part of document.querySelectorAll("[data-writes]")) part.hidden = !own;
  showStatus();
  review({ afresh: former?.edition !== edition });
  markProblems();
  if (wantedLine) moveTo(...wantedLine);
  wantedLine = null;
}

function noteEdit() {
  const { revision } = draftOf(opened) ?? opened;
  keepDraft(opened, source.value === opened.text ? null : { text: source.value, revision });
  showStatus();
  review();
}

async function save() {
  const [place, draft] = [opened, draftOf(opened)];
  if (!draft || place.isSaving) return;
  place.isSaving = true;
  try {
    const { revision } = await ask("/page/save", { edition: place.edition, name: place.file, ...draft });
    const { text } = draftOf(place) ?? place; // The user may have typed on meanwhile.
    Object.assign(place, { text: draft.text, revision });
    keepDraft(place, text === draft.text ? null : { text, revision });
    showStatus();
    review();
  } catch (refusal) {
    if (refusal.problems?.[0].code !== "conflict") throw refusal;
    byId("conflict-cause").textContent = `${sentence(refusal.problems[0].message)}.`;
    byId("conflict").hidden = false;
  } finally {
    place.isSaving = false;
  }
}

function revert() {
  if (!confirm(words("confirm_revert"))) return;
  keepDraft(opened, null);
  return open();
}

/** Ask for a name until `create` takes it. */
function askName({ title, about = "", label, usual }, create) {
  for (const [part, text] of Object.entries({ title, about, label, fault: "" })) byId(`naming-${part}`).textContent = text;
  byId("naming-name").value = usual;
  byId("naming-form").onsubmit = async (event) => {
    event.preventDefault();
    try {
      await create(byId("naming-name").value.trim());
      byId("naming").close();
    } catch (refusal) {
      byId("naming-fault").textContent = refusal.message;
    }
  };
  byId("naming").showModal();
}

async function createFile(typed) {
  const [{ edition }, file] = [opened, /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`];
  if (names.some((name) => name.toLowerCase() === file.toLowerCase())) throw new Error(words("file_exists"));
  await ask("/page/save", { edition, name: file, text: "" });
  showLine(edition, file, 1);
}

async function createOverlay(name) {
  const { edition } = await ask("/page/overlay", { edition: opened.edition, name });
  state.edited = { edition, file: "" };
  changed({ remembered: true });
  reloadAt(location.href); // The lists of editions come with the page.
}

watch((replaced) => replaced && state.view === "edit" && open());
source.addEventListener("input", noteEdit);
on("input", "#edited-edition", (select) => go({ edited: { edition: select.value, file: "" } }));
on("input", "#edited-file", (select) => go({ edited: { ...state.edited, file: select.value } }));
on("click", "#save-file", save);
on("click", "#revert, #load-theirs", revert);
on("click", "#download-mine", () => download(new Blob([source.value]), opened.file));
on("click", "#new-file", () => askName({ title: words("new_file"), label: words("file_name"), usual: "" }, createFile));

on("click", ".problem", ({ dataset: { file, line, column } }) =>
  file === opened.file ? moveTo(+line, +column) : showLine(opened.edition, file, +line, +column),
);

on("click", "#start-overlay", () => {
  const texts = { title: words("start_overlay"), about: words("overlay_about"), label: words("overlay_name") };
  if (start.hasFolder) return askName({ ...texts, usual: "my-rules" }, createOverlay);
  byId("overlay-commands").textContent = `normtrace new my-rules --extends ${opened.edition}\nnormtrace serve my-rules`;
  byId("no-folder").showModal();
});

addEventListener("keydown", (event) => {
  // The key's place, not its letter, which differs in a Russian layout.
  if (state.view === "edit" && (event.ctrlKey || event.metaKey) && event.code === "KeyS") {
    event.preventDefault();
    if (opened) save();
  }
});
addEventListener("beforeunload", (event) => hasDrafts() && !isReloading && event.preventDefault());
