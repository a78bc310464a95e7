// Cases and reports on their way in and out: examples, case files, downloads and the link.
import { byId, download, on, start, toast, words } from "./dom.js";
import { ask, send } from "./server.js";
import { reportKeys } from "./sheet.js";
import { blankCase, go, noSweep, state } from "./state.js";

const open = (opened) => go({ case: opened, sweep: noSweep() });

async function fetchFile(button, path, keys, extension) {
  const name = state.case.title.replace(/[\\/:*?"<>|]/g, " ").slice(0, 80) || words("case_name");
  button.ariaBusy = "true";
  try {
    download(await (await send(path, keys)).blob(), `${name}.${extension}`);
  } finally {
    button.ariaBusy = "false";
  }
}

async function base64(file) {
  const reader = new FileReader();
  await new Promise((resolve) => Object.assign(reader, { onloadend: resolve }).readAsDataURL(file));
  return reader.result.split(",")[1] ?? "";
}

on("click", "#new-case", () => open(blankCase(state.case.edition)));
on("click", "#show-examples", () => byId("examples").showModal());
on("click", "[data-example]", ({ dataset }) => {
  byId("examples").close();
  open(structuredClone(start.examples.find(({ id }) => id === dataset.example).case));
});

on("click", "#open-case", () => byId("case-file").click());
on("change", "#case-file", async (input) => {
  const [file] = input.files;
  const keys = { name: file.name, content: await base64(file), edition: state.case.edition };
  input.value = "";
  const opened = await ask("/page/open-case", keys);
  if (opened.lacking) toast(words("lacking_edition", { name: opened.lacking }));
  open(opened.case);
});

on("click", "#save-case", (button) => fetchFile(button, "/page/case-file", state.case, "yaml"));
on("click", "[data-report]", (button) => {
  const type = button.dataset.report;
  return fetchFile(button, "/api/report", { ...reportKeys(), type }, type);
});

on("click", "#copy-link", async () => {
  if (!navigator.clipboard) return prompt(words("copy_link"), location.href);
  await navigator.clipboard.writeText(location.href);
  toast(words("link_copied"));
});
