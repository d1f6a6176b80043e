// Sends the customer list and follows the answer: one JSON object on each line.
// The server keeps nothing, so each button sends the chosen file again, and downloads are put
// together here.
"use strict";

const form = document.getElementById("who-pays");
const working = document.getElementById("working");
const compare = document.getElementById("compare");
const [bar, status] = working.children;
const regions = [...form.querySelectorAll("[data-region]")];
const [solution, letters, outcome] = regions;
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

async function send(body, region, signal) {
  const response = await fetch(form.action, { method: "POST", body, signal });
  if (response.headers.get("Content-Type").includes("ndjson")) return follow(response);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  document.getElementById("links").replaceWith(document.adoptNode(page.getElementById("links")));
  return [page.getElementById(region.id).innerHTML, []];
}

function clear(region) {
  for (const link of region.querySelectorAll("[data-download]")) URL.revokeObjectURL(link.href);
  region.replaceChildren();
}

function show(region, html, file) {
  clear(region);
  region.innerHTML = html;
  for (const element of region.querySelectorAll("[data-download], [data-print]")) element.hidden = false;
  const link = region.querySelector("[data-download]");
  if (!link) return;
  link.href = URL.createObjectURL(new Blob(file, { type: "application/octet-stream" }));
  if (link.dataset.download === "now") link.click();
}

function setWorking(region, on) {
  working.hidden = !on;
  region.hidden = on;
  for (const button of form.querySelectorAll("button:not(#stop)")) button.disabled = on;
  bar.removeAttribute("value");
  status.textContent = on ? working.dataset.start : "";
}

async function run(button) {
  const region = button.closest("section")?.querySelector("[data-region]") ?? outcome;
  const body = new FormData(form);
  body.set("want", "stream");
  body.set("task", button.value);
  if (button.value === "apply") body.delete("customers");
  running = new AbortController();
  setWorking(region, true);
  const result = await send(body, region, running.signal).catch(() => null);
  setWorking(region, false);
  if (result) show(region, ...result);
  else show(region, running.signal.aborted ? "" : document.getElementById("failed").innerHTML, []);
  return region;
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const button = event.submitter ?? compare;
  const region = await run(button);
  region.focus();
  if (button.value === "apply" && solution.querySelector("[data-applied]")) {
    // The report and the letters were the old draft's.
    [letters, outcome].forEach(clear);
    await run(compare);
  }
});

form.addEventListener("click", (event) => event.target.closest("[data-print]") && print());
document.getElementById("stop").addEventListener("click", () => running.abort());
form.addEventListener("change", (event) => {
  // The answers about one file, and its report, say nothing about the next.
  if (event.target === form.elements.customers) regions.forEach(clear);
  // A value that was found for another target must not be put into the draft.
  else if (!event.target.closest("[data-region]")) solution.querySelector(".box.good")?.remove();
});
