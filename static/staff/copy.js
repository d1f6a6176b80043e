// A Copy button copies the text before it, and says so after it.
"use strict";

document.addEventListener("click", async ({ target }) => {
  if (!target.matches("button.copy")) return;
  const text = target.previousElementSibling;
  getSelection().selectAllChildren(text);
  // The clipboard API needs https; a site on plain http has only the older way.
  await (navigator.clipboard?.writeText(text.textContent) ?? document.execCommand("copy"));
  target.nextElementSibling.textContent = target.dataset.done;
});
