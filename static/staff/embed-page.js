// The Embed page: follows the choices, and copies the snippet.
"use strict";

const choices = document.getElementById("embed-choices");
const snippet = document.getElementById("snippet");
const copied = document.getElementById("copied");
const queryOf = (form) => `?${new URLSearchParams(new FormData(form))}`;
let latest = "";

async function update() {
  const query = (latest = queryOf(choices));
  const response = await fetch(query);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (query !== latest) return;
  snippet.value = page.getElementById("snippet").value;
  copied.textContent = "";
  document.getElementById("preview")?.replaceWith(page.getElementById("preview"));
  history.replaceState(null, "", query);
}

choices.addEventListener("change", update);
// A choice that was made before this script came would otherwise be missing from the snippet.
const served = choices.cloneNode(true);
served.reset();
if (queryOf(served) !== queryOf(choices)) update();

document.getElementById("copy").addEventListener("click", async ({ target }) => {
  snippet.select();
  // The clipboard API needs https; a site on plain http has only the older way.
  await (navigator.clipboard?.writeText(snippet.value) ?? document.execCommand("copy"));
  copied.textContent = target.dataset.done;
});
