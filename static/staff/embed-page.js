// The Embed page: follows the choices, and copies the snippet.
"use strict";

const choices = document.getElementById("embed-choices");
const snippet = document.getElementById("snippet");
const copied = document.getElementById("copied");
let latest = "";

choices.addEventListener("change", async () => {
  const query = (latest = `?${new URLSearchParams(new FormData(choices))}`);
  const response = await fetch(query);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (query !== latest) return;
  snippet.value = page.getElementById("snippet").value;
  copied.textContent = "";
  document.getElementById("preview")?.replaceWith(page.getElementById("preview"));
  history.replaceState(null, "", query);
});

document.getElementById("copy").addEventListener("click", async ({ target }) => {
  snippet.select();
  // The clipboard API needs https; a site on plain http has only the older way.
  await (navigator.clipboard?.writeText(snippet.value) ?? document.execCommand("copy"));
  copied.textContent = target.dataset.done;
});
