// Keeps the preview in step with the form. Nothing is saved until Save is pressed.
"use strict";

const form = document.getElementById("settings");
const PAUSE_MS = 300;
let waiting;
let latest = 0;

async function update() {
  const number = ++latest;
  const body = new FormData(form);
  body.set("preview", "");
  const response = await fetch(location.href, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = page.getElementById("settings-preview");
  if (fresh && number === latest) document.getElementById("settings-preview").replaceWith(fresh);
}

form.addEventListener("input", () => {
  clearTimeout(waiting);
  waiting = setTimeout(update, PAUSE_MS);
});
