// A text area over a coloured copy of its lines, in which problems are marked.
import { byId, element } from "./dom.js";

export const source = byId("source");
const lines = byId("lines");
const INDENT = "  ";
const LINE = /^(\s*(?:- +)?)([^\s#{['"|][^:#|]*:(?=\s|$))?(.*?)((?:^|\s)#.*)?$/;
let drawn = [];
let tabLeaves = false;

function lineElement(text) {
  const isComment = text.trimStart().startsWith("#");
  const [, lead, key = "", rest, comment = ""] = (!isComment && text.match(LINE)) || [text, "", "", "", text];
  const span = (className, part) => element("span", { className }, part);
  return element("div", {}, lead, span(lead ? "key" : "clause", key), rest, span("comment", comment));
}

/** Only the lines between the unchanged head and tail are drawn again. */
export function draw() {
  const texts = source.value.split("\n");
  const most = Math.min(texts.length, drawn.length);
  let [head, tail] = [0, 0];
  while (head < most && texts[head] === drawn[head]) head += 1;
  while (head + tail < most && texts.at(-1 - tail) === drawn.at(-1 - tail)) tail += 1;
  for (const line of [...lines.children].slice(head, drawn.length - tail)) line.remove();
  const fresh = document.createDocumentFragment();
  for (const text of texts.slice(head, texts.length - tail)) fresh.append(lineElement(text));
  lines.insertBefore(fresh, lines.children[head] ?? null);
  drawn = texts;
  source.scrollTo(0, 0);
}

export function mark(problems) {
  for (const line of lines.querySelectorAll("[data-severity]")) {
    delete line.dataset.severity;
    delete line.dataset.message;
  }
  for (const { line: number, column, length, severity, message } of problems) {
    const line = lines.children[Math.min(number, drawn.length) - 1];
    if (line.dataset.severity === "error") continue;
    Object.assign(line.dataset, { severity, message });
    line.style.setProperty("--column", column - 1);
    line.style.setProperty("--length", Math.max(1, Math.min(length, line.textContent.length - column + 1)));
  }
}

export function moveTo(line, column = 1) {
  const offset = drawn.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  source.focus({ preventScroll: true });
  source.setSelectionRange(offset, offset);
  lines.children[line - 1]?.scrollIntoView({ block: "center" });
}

/** Unlike a change of the value, this can be undone with Ctrl+Z. */
const type = (text) => document.execCommand("insertText", false, text);

function shift(outwards) {
  const { value, selectionStart: from, selectionEnd: to } = source;
  if (from === to && !outwards) return type(INDENT);
  const first = from && value.lastIndexOf("\n", from - 1) + 1;
  const end = `${value}\n`.indexOf("\n", Math.max(from, to - 1));
  const block = value.slice(first, end);
  const shifted = outwards ? block.replace(/^ {1,2}/gm, "") : block.replace(/^(?=.)/gm, INDENT);
  if (shifted === block) return;
  source.setSelectionRange(first, end);
  type(shifted);
  if (from !== to) source.setSelectionRange(first, first + shifted.length);
}

source.addEventListener("input", draw);
source.addEventListener("keydown", (event) => {
  if (event.key === "Tab" && !tabLeaves && !source.readOnly) {
    event.preventDefault();
    shift(event.shiftKey);
  } else if (event.key === "Enter" && !source.readOnly && !event.isComposing) {
    event.preventDefault();
    const line = source.value.slice(0, source.selectionStart).split("\n").at(-1);
    type(`\n${" ".repeat(line.match(/^ *(- )?/)[0].length)}${/:( [|>])?$/.test(line) ? INDENT : ""}`);
  }
  if (event.key !== "Shift") tabLeaves = event.key === "Escape";
});
