document.documentElement.classList.add("scripting");
document.querySelector("[data-print]").addEventListener("click", () => print());
// Not every browser lets the stylesheet for print open a fold.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
