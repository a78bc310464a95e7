// Folds all steps at once, and opens those that a link leads to or that are about to be printed.
const steps = (within) => [...within.querySelectorAll("details.step")];

document.documentElement.classList.add("can-fold");

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button[data-steps]");
  if (button) {
    for (const step of steps(button.closest(".report"))) step.open = button.dataset.steps === "unfold";
  }
  const link = target.closest("a.symbol");
  const place = link && document.getElementById(link.hash.slice(1));
  if (place?.matches("details")) place.open = true;
});

let folded = [];
addEventListener("beforeprint", () => {
  folded = steps(document).filter((step) => !step.open);
  for (const step of folded) step.open = true;
});
addEventListener("afterprint", () => {
  for (const step of folded) step.open = false;
});
