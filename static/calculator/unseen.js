// A keystroke does not ask for what nobody sees. That is emptied, and sent when it comes into view.
const unseen = (() => {
  const FOLDED = "details:not([open]) > :is(#bill, #more, #comparison), details:not([open]) #savings";
  // These price the home again, so they also wait while they are off the screen.
  const COSTLY = "#savings-line, #chart";
  const inSight = new Set();

  const watcher = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) inSight[isIntersecting ? "add" : "delete"](target.id);
    checkIfDue();
  });

  // A browser's own menu prints without warning, so the bill is fetched when the page loses focus.
  function isNeeded(part) {
    if (part.id === "bill" && !document.hasFocus()) return true;
    return part.matches(COSTLY) ? inSight.has(part.id) : !part.matches(FOLDED);
  }

  function checkIfDue() {
    if ([...document.querySelectorAll(".old")].some(isNeeded)) document.dispatchEvent(new Event("heatbill:due"));
  }

  document.addEventListener("toggle", checkIfDue, true);
  addEventListener("blur", checkIfDue);
  document.addEventListener("heatbill:shown", () => {
    watcher.disconnect();
    for (const part of document.querySelectorAll(COSTLY)) watcher.observe(part);
    setTimeout(checkIfDue);
  });

  // Gives the ids. An empty part hides its fold, so it could never come into view.
  function leaveOut() {
    const parts = [...document.querySelectorAll(`${FOLDED}, ${COSTLY}`)].filter((part) => part.firstChild && !isNeeded(part));
    for (const part of parts) {
      part.style.minHeight = `${part.offsetHeight}px`;
      part.replaceChildren("…");
      part.classList.add("old");
      part.dataset.version = "";
    }
    return parts.map((part) => part.id).join(".");
  }

  return { leaveOut };
})();
