// Links within a document. The address holds the case, so none of them may change it.
import { showLine } from "./editor.js";
import { byId, on, patch } from "./dom.js";
import { ask } from "./server.js";

const CITATION = "#cite?";

async function openClause(keys) {
  const clause = await ask("/page/clause", Object.fromEntries(keys));
  byId("clause-title").textContent = clause.title;
  patch(byId("clause-text"), clause.html);
  byId("clause-source").hidden = !clause.edition;
  byId("clause-source").onclick = () => {
    byId("clause").close();
    showLine(clause.edition, clause.file, clause.line);
  };
  byId("clause").showModal();
  byId("clause-text").scrollTop = 0;
}

function showPlace(place) {
  document.querySelector(".sought")?.classList.remove("sought");
  if (place.matches(".report *")) place.classList.add("sought");
  place.scrollIntoView({ block: place.id === "paper" ? "start" : "center" });
  place.scrollTop = 0;
  (place.querySelector(":scope > summary") ?? place).focus({ preventScroll: true });
}

on("click", 'a[href^="#"]', (link, event) => {
  event.preventDefault();
  const address = link.getAttribute("href");
  if (address.startsWith(CITATION)) return openClause(new URLSearchParams(address.slice(CITATION.length)));
  const place = byId(address.slice(1));
  if (place) showPlace(place);
});
