// Sends the customer list and follows the answer: one JSON object on each line.
// The bills are put together here, because the server keeps nothing to come back for.
"use strict";

const form = document.getElementById("who-pays");
const outcome = document.getElementById("outcome");
const working = document.getElementById("working");
const [bar, status] = working.children;
let running = null;
let bills = "";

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
  const csv = [];
  for await (const line of lines(response)) {
    const event = JSON.parse(line);
    if ("html" in event) return [event.html, csv];
    csv.push(event.csv);
    status.textContent = event.text;
    if (event.share) bar.value = event.share;
  }
  throw new Error("The answer was cut short.");
}

async function compare(signal) {
  const body = new FormData(form);
  body.set("want", "stream");
  const response = await fetch(form.action, { method: "POST", body, signal });
  if (response.headers.get("Content-Type").includes("ndjson")) return follow(response);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return [page.getElementById("outcome").innerHTML, []];
}

function show(html, csv) {
  outcome.innerHTML = html;
  const link = outcome.querySelector("[data-download]");
  if (link) {
    link.href = bills = URL.createObjectURL(new Blob(csv, { type: "text/csv" }));
    link.parentElement.hidden = false;
  }
  outcome.focus();
}

function setWorking(on) {
  working.hidden = !on;
  outcome.hidden = on;
  for (const button of form.querySelectorAll(".main")) button.disabled = on;
  bar.removeAttribute("value");
  status.textContent = on ? working.dataset.start : "";
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  URL.revokeObjectURL(bills);
  running = new AbortController();
  setWorking(true);
  const result = await compare(running.signal).catch(() => null);
  setWorking(false);
  if (result) show(...result);
  else show(running.signal.aborted ? "" : document.getElementById("failed").innerHTML, []);
});

document.getElementById("stop").addEventListener("click", () => running.abort());
// The answers about one file, and its report, say nothing about the next.
form.elements.customers.addEventListener("change", () => outcome.replaceChildren());
