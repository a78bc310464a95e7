// Searches SEARCH_INDEX as the reader types. It is no module, since a page opened from a file cannot load one.
"use strict";
const PAGE = 50;
const field = document.querySelector("input[name=q]");
const [edition, count, results, more] = ["edition", "count", "results", "more"].map((id) => document.getElementById(id));

const wordsOf = (text) => text.normalize("NFKC").toLowerCase().replaceAll("ё", "е").match(/[\p{L}\p{N}]+(\.\d+)*/gu) ?? [];
const spaced = (text) => ` ${wordsOf(text).join(" ")} `;

// A word matches from its start and without its ending, so «снеговая» finds «снеговой». A number matches whole.
function pattern(word) {
  if (/^\d/.test(word) || word.length === 1) return ` ${word} `;
  if (/^(таблиц|приложени).{0,3}$/.test(word)) return ` ${word.slice(0, 4)}`;
  const stem = word.replace(/(ого|его|ому|ему|[аяыи]ми|[аяыи]х|[аеиоуыюя][еиймюя]|ов|[аеиоуыьюя]|s)$/, "");
  return ` ${stem.length > 3 ? stem : word}`;
}

const items = SEARCH_INDEX.map(([address, source, heading, line, further]) => ({
  address, source, heading, line, texts: [heading, line, further].map(spaced),
}));

// Every word must be there. Words count for more in a heading, as a phrase, and in a short line.
function score({ texts }, patterns, typed, phrase) {
  const places = patterns.map((each) => texts.findIndex((text) => text.includes(each)));
  if (places.includes(-1)) return 0;
  const together = texts[0] === typed ? 20 : texts.some((text) => phrase.test(text)) ? 4 : 0;
  return places.reduce((sum, place) => sum + 3 - place, together) + 1 / texts[1].length;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function show(limit = PAGE) {
  const words = wordsOf(field.value);
  const patterns = words.map(pattern);
  const typed = spaced(field.value);
  const phrase = new RegExp(patterns.join("\\S*").replaceAll(" \\S* ", " ").replaceAll(".", "\\."));
  const found = items
    .filter(({ source }) => words.length && (edition.value === "" || String(source) === edition.value))
    .map((item) => [score(item, patterns, typed, phrase), item])
    .filter(([points]) => points)
    .sort(([a], [b]) => b - a);
  count.textContent = found.length ? `${count.dataset.found} ${found.length}` : words.length ? count.dataset.nothing : "";
  results.replaceChildren(...found.slice(0, limit).map(([, { address, source, heading, line }]) => element(
    "li", {},
    element("a", { href: address }, heading), " ",
    element("span", { className: "quiet" }, edition.options[source + 1].text),
    element("div", {}, line),
  )));
  more.hidden = found.length <= limit;
}

field.value = new URLSearchParams(location.search).get("q") ?? "";
field.focus();
field.addEventListener("input", () => show());
edition.addEventListener("change", () => show());
more.addEventListener("click", () => show(results.children.length + PAGE));
// Going back restores what was typed and chosen only after this script has run.
addEventListener("pageshow", () => show());
