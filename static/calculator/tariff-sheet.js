document.documentElement.classList.add("scripting");
document.querySelector("[data-print]").addEventListener("click", () => print());
