// Keeps things where they are on the screen while the answer changes around them.
const steady = (() => {
  const heights = new Map();
  const holders = () => [...document.querySelectorAll(".fold[open] [data-holds]")];

  // A text may take a line more, but does not give it back, so what follows it does not bob.
  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    heights.clear();
    if (detail.target.id === "workspace") return;
    for (const part of holders()) heights.set(part.id, part.getBoundingClientRect().height);
  });
  document.addEventListener("heatbill:shown", () => {
    for (const part of holders()) part.style.minHeight = `${heights.get(part.id) ?? 0}px`;
  });

  // On a phone, a remark that takes a row above the field in use moves the page's top instead.
  function underTheThumb(change) {
    const field = document.activeElement;
    const top = field.getBoundingClientRect().top;
    change();
    if (field.matches("#inputs input") && matchMedia("(width < 56rem)").matches) {
      scrollBy(0, field.getBoundingClientRect().top - top);
    }
  }

  // Until the field is left, nothing in the result moves up, and longer amounts take no new line.
  function holdResult() {
    const result = document.getElementById("result");
    const amounts = result.querySelector(".besides > p");
    result.style.minHeight = `${result.getBoundingClientRect().height}px`;
    if (!amounts) return;
    result.style.setProperty("--amounts", `${amounts.getBoundingClientRect().height}px`);
    result.style.gridTemplateRows = getComputedStyle(result).gridTemplateRows.replace(/\S+/g, "minmax($&, auto)");
  }

  const releaseResult = () => (document.getElementById("result").style.cssText = "");

  return { underTheThumb, holdResult, releaseResult };
})();
