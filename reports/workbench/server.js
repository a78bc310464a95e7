// Requests to the server that sent this page.
import { sentence, words } from "./dom.js";

export class Refusal extends Error {
  constructor(problems) {
    super(problems.map(problemText).join("\n"));
    this.problems = problems;
  }
}

export function problemText({ file, line, message, suggestion }) {
  const text = file ? `${file}:${line}: ${message}` : /^\S*\./.test(message) ? message : sentence(message);
  return suggestion ? `${text.replace(/\.$/, "")}. ${suggestion}` : text;
}

export async function send(path, keys) {
  const response = await fetch(`${path}?lang=${document.documentElement.lang}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(keys),
  }).catch(() => {
    throw new Refusal([{ message: words("offline") }]);
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ problems: [{ message: words("failed") }] }));
  throw new Refusal(refusal.problems);
}

export const ask = async (path, keys) => (await send(path, keys)).json();

/**
 * A function to call after each change. One request is under way at a time, and only the answer to the latest state
 * is shown: `show` gets it, or else a Refusal. Meanwhile `region` is marked as busy.
 */
export function follower(region, pause, request, show) {
  let timer;
  let wanted = 0;
  let running = false;
  async function run() {
    if (running) return;
    running = true;
    const asked = wanted;
    const answer = await request().catch((error) => new Refusal(error.problems ?? [error]));
    running = false;
    if (asked !== wanted) return run();
    clearTimeout(timer);
    region.ariaBusy = "false";
    show(answer);
  }
  return () => {
    wanted += 1;
    region.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(run, pause);
  };
}
