// Beside the editor: what `check` finds in the drafts, and what they do to the open case.
import { mark } from "./code.js";
import { byId, element, sentence, words } from "./dom.js";
import { draftTexts } from "./drafts.js";
import { Refusal, ask, follower } from "./server.js";
import { editionOf, state } from "./state.js";

const PAUSE = 400;
let problems = [];

const note = (text, className = "hint") => element("p", { className }, text);
const draftKeys = () => ({ edition: state.edited.edition, drafts: draftTexts(state.edited.edition) });

export const markProblems = () => mark(problems.filter(({ name }) => name === state.edited.file));

function problemItem({ name, file, line, column, severity, message, suggestion }) {
  const place = element("code", {}, file ? `${name ?? file}:${line}` : "");
  const item = element("button", { type: "button", className: "problem", disabled: !name }, place);
  item.append(element("span", {}, message), element("span", { className: "hint" }, sentence(suggestion ?? "")));
  Object.assign(item.dataset, { severity, file: name, line, column });
  return item;
}

const check = follower(
  byId("problems"),
  PAUSE,
  async () => (editionOf(state.edited.edition).own ? ask("/page/check", draftKeys()) : null),
  (answer) => {
    problems = answer?.problems ?? [];
    const calm = answer ? note(words("no_problems", answer), "sound") : note(words("not_checked"));
    byId("problems").replaceChildren(...(problems.length ? problems.map(problemItem) : [calm]));
    markProblems();
  },
);

const effect = follower(
  byId("effect"),
  PAUSE,
  async () => (state.case.find.length ? ask("/page/effect", { ...draftKeys(), case: state.case }) : null),
  (answer) => {
    const box = byId("effect");
    if (answer instanceof Refusal) box.replaceChildren(note(answer.message, "callout fault"));
    else if (!answer?.html) box.replaceChildren(note(words(answer ? "effect_faulty" : "effect_no_case")));
    else box.innerHTML = answer.html;
    if (answer && state.case.title) box.prepend(note(state.case.title));
  },
);

/** With `afresh`, what was found so far is about another edition. */
export function review({ afresh = false } = {}) {
  if (afresh) {
    problems = [];
    byId("problems").replaceChildren(note(words("checking")));
    byId("effect").replaceChildren();
  }
  effect();
  check();
}
