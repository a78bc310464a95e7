// The dialog in which results or further inputs are picked from all the names of the editions.
import { byId, element, words } from "./dom.js";
import { ask } from "./server.js";

const folded = (text) => text.toLowerCase().replaceAll("ё", "е");

export const namesOf = async (editions) => (await ask("/page/names", { editions })).names;

function row(entry, control) {
  const [base, ...subscript] = entry.symbol.split("_");
  const symbol = element("span", { className: "symbol" }, element("i", {}, base), element("sub", {}, subscript.join()));
  const title = element("span", {}, `${entry.title} `, symbol, entry.unit && `, ${entry.unit}`);
  return element("label", { className: "tick" }, control, title, element("code", {}, entry.name));
}

/** `toggle` gets a name and whether it is now ticked. */
export function pick(title, entries, isTicked, toggle) {
  const [search, list] = [byId("picker-search"), byId("picker-list")];
  function draw() {
    const sought = folded(search.value).split(/\s+/);
    const matches = ({ title, name, topic }) => sought.every((word) => folded(`${title} ${name} ${topic}`).includes(word));
    const topics = new Map();
    for (const entry of entries.filter(matches)) {
      const box = element("input", { type: "checkbox", value: entry.name, checked: isTicked(entry.name) });
      box.onchange = () => toggle(entry.name, box.checked);
      const group = entry.group ?? entry.topic;
      if (!topics.has(group)) topics.set(group, element("fieldset", { className: "group" }, element("legend", {}, group)));
      topics.get(group).append(row(entry, box));
    }
    list.replaceChildren(...(topics.size ? topics.values() : [element("p", {}, words("nothing_found"))]));
    list.scrollTop = 0;
  }
  byId("picker-title").textContent = title;
  search.value = "";
  search.oninput = draw;
  byId("picker").showModal();
  draw();
}

byId("picker").addEventListener("keydown", (event) => {
  const stops = [...byId("picker").querySelectorAll("input")];
  const at = stops.indexOf(event.target);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (at < 0 || !(step || event.key === "Enter")) return;
  event.preventDefault();
  if (step) return stops[at + step]?.focus();
  const box = stops[Math.max(at, 1)];
  if (box && !box.checked && (at || stops[0].value)) box.click();
  byId("picker").close();
});
