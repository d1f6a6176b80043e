// Sends the customer list and follows the answer: one JSON object on each line.
// The server keeps nothing, so each button sends the chosen file again, and downloads are put
// together here.
"use strict";

const form = document.getElementById("who-pays");
const working = document.getElementById("working");
const compare = document.getElementById("compare");
const [bar, status] = working.children;
const regions = [...form.querySelectorAll("[data-region]")];
const [outcome, solution, letters] = regions;
const printButton = form.querySelector("[data-print]");
let running = null;

async function* lines(response) {
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const whole = (rest + decoder.decode(part.value, { stream: true })).split("\n");
    rest = whole.pop();
    yield* whole;
  }
}

async function follow(response) {
  const file = [];
  for await (const line of lines(response)) {
    const event = JSON.parse(line);
    if ("html" in event) return [event.html, file];
    file.push(event.letters ? Uint8Array.from(atob(event.letters), (byte) => byte.charCodeAt(0)) : event.csv);
    status.textContent = event.text;
    if (event.share) bar.value = event.share;
    else bar.removeAttribute("value");
  }
  throw new Error("The answer was cut short.");
}

class LoggedOut extends Error {}

async function pageOf(response) {
  if (response.redirected) throw new LoggedOut();
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

// Another tab may have changed the draft or the budget, or have logged in anew.
async function refresh(signal) {
  const before = new URLSearchParams({ before: form.elements.before?.value ?? "" });
  const page = await pageOf(await fetch(`?${before}`, { signal, cache: "no-store" }));
  for (const own of form.querySelectorAll("#standing, #links, [id$=_helptext], [name=csrfmiddlewaretoken]")) {
    own.replaceWith(own.id ? page.getElementById(own.id) : page.querySelector(`[name=${own.name}]`));
  }
  for (const own of form.querySelectorAll("[placeholder]")) own.placeholder = page.getElementById(own.id).placeholder;
  const { stored } = document.getElementById("standing").dataset;
  if (form.elements.result?.dataset.stored !== stored) outdate();
  // While it is being put into the draft, the server says why it is outdated.
  if (!solution.hidden) solution.querySelector(`[data-solution]:not([data-solution="${stored}"])`)?.remove();
}

async function send(task, region, signal) {
  await refresh(signal);
  if (region === letters && !form.elements.result) return [message("outdated"), []];
  const body = new FormData(form);
  body.set("want", "stream");
  body.set("task", task);
  if (task === "apply") body.delete("customers");
  const response = await fetch(form.action, { method: "POST", body, signal });
  if (response.headers.get("Content-Type").includes("ndjson")) return follow(response);
  return [(await pageOf(response)).getElementById(region.id).innerHTML, []];
}

const message = (id) => document.getElementById(id).innerHTML;
const failure = (error) => [message(error instanceof LoggedOut ? "logged-out" : "failed"), []];

// An outdated result is taken away, so that nothing of it can be printed or sent.
function outdate() {
  if (!form.elements.result) return;
  const answers = outcome.querySelectorAll("input[name^='answer:']");
  show(outcome, message("outdated"), []);
  outcome.append(...answers);
  clear(letters);
}

function enableButtons() {
  const hasResult = form.querySelector(".board-paper");
  for (const button of form.querySelectorAll("button:not(#stop)")) {
    button.disabled = !working.hidden || (!hasResult && button.closest("#letters") !== null);
  }
}

function clear(region) {
  for (const link of region.querySelectorAll("[data-download]")) URL.revokeObjectURL(link.href);
  region.replaceChildren();
}

function show(region, html, file) {
  clear(region);
  region.innerHTML = html;
  enableButtons();
  const link = region.querySelector("[data-download]");
  if (!link) return;
  link.hidden = false;
  link.href = URL.createObjectURL(new Blob(file, { type: "application/octet-stream" }));
  if (link.dataset.download === "now") link.click();
}

function setWorking(region, on) {
  working.hidden = !on;
  region.hidden = on;
  enableButtons();
  bar.removeAttribute("value");
  status.textContent = on ? working.dataset.start : "";
}

async function run(button) {
  const region = button.closest("section")?.querySelector("[data-region]") ?? outcome;
  running = new AbortController();
  setWorking(region, true);
  const { signal } = running;
  const result = await send(button.value, region, signal).catch((error) => (signal.aborted ? ["", []] : failure(error)));
  setWorking(region, false);
  if (region === outcome) clear(letters);
  show(region, ...result);
  return region;
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const button = event.submitter ?? compare;
  const region = await run(button);
  region.focus();
  if (button.value === "apply" && solution.querySelector("[data-applied]")) (await run(compare)).focus();
});

printButton.hidden = false;
printButton.addEventListener("click", async () => {
  try {
    await refresh();
  } catch (error) {
    return show(letters, ...failure(error));
  }
  if (form.elements.result) print();
  else show(letters, message("outdated"), []);
});
document.getElementById("stop").addEventListener("click", () => running.abort());
// The browser's own Print cannot wait for an answer, so the page asks whenever it comes into use.
addEventListener("focus", () => form.elements.result && working.hidden && refresh().catch(() => {}));
form.addEventListener("change", ({ target }) => {
  // The answers about one file, and its report, say nothing about the next.
  if (target === form.elements.customers) regions.forEach(clear);
  // A value that was found for another target must not be put into the draft.
  else if (!target.closest("[data-region]")) solution.querySelector("[data-solution]")?.remove();
  if (!target.closest("section, [data-region]")) outdate();
  enableButtons();
});
enableButtons();
