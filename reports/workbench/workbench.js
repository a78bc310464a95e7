// Start the page, and switch its views and its language.
import { on, start, toast, words } from "./dom.js";
import { reloadAt } from "./editor.js";
import "./files.js";
import "./links.js";
import { Refusal } from "./server.js";
import { go, readAddress, state, watch } from "./state.js";

watch(() => {
  for (const part of document.querySelectorAll("[data-views]")) part.hidden = !part.dataset.views.includes(state.view);
  for (const tab of document.querySelectorAll("[data-view]")) tab.ariaCurrent = tab.dataset.view === state.view ? "page" : null;
  document.title = `${state.case.title || words(state.view)} · normtrace`;
});

/** The open edition with its neighbour in time, to begin a comparison with. */
function usualPair() {
  const ids = start.editions.map(({ id }) => id);
  const at = Math.max(1, ids.indexOf(state.case.edition));
  return ids.slice(at - 1, at + 1);
}

on("click", "[data-view]", ({ dataset: { view } }) =>
  go({ view, editions: view === "compare" && !state.editions.length ? usualPair() : state.editions }),
);
on("click", ".languages button", ({ lang }) => reloadAt(`?lang=${lang}${location.hash}`));
on("click", "[data-close]", (button) => button.closest("dialog").close());
on("mousedown", "dialog", (dialog, event) => event.target === dialog && dialog.close());

addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refusal)) return;
  event.preventDefault();
  toast(event.reason.message);
});
addEventListener("popstate", readAddress);
readAddress();
