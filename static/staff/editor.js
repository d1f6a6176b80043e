// Redraws the form in place when a button or a choice changes what it shows.
// The server decides everything; without this script the same buttons reload the page.
"use strict";

const editor = () => document.getElementById("editor");
let unsaved = editor().hasAttribute("data-unsaved");
let edits = 0;
let queue = Promise.resolve();
let waiting = 0;
let released = Promise.resolve();

async function redrawn(action) {
  const before = edits;
  renewToken(editor());
  const body = new FormData(editor());
  body.set("action", action);
  const response = await fetch(location.href, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // A paste that is too large is refused whole, so the form stays as it is.
  if (response.status === 413) {
    document.getElementById("outcome")?.remove();
    editor().prepend(page.getElementById("outcome"));
    setTimeout(() => editor().scrollIntoView());
    return editor();
  }
  // A button that is replaced while it is pressed would lose its click.
  await released;
  // Typed while we waited: ask again, so that no keystroke is lost.
  return edits === before ? page.getElementById("editor") : redrawn(action);
}

// A paste is answered further down the page than where the button was.
function showPaste() {
  const list = document.getElementById(editor().dataset.held);
  (list?.querySelector(".box") ?? list)?.scrollIntoView({ block: "start" });
}

function replace(fresh, action) {
  const { id: focused, selectionStart } = document.activeElement;
  for (const open of editor().querySelectorAll("details[open][id]")) {
    fresh.querySelector(`details#${CSS.escape(open.id)}`)?.setAttribute("open", "");
  }
  editor().replaceWith(fresh);
  const [verb, path] = action.split("|");
  const list = document.getElementById(path || fresh.dataset.held);
  const target =
    (verb === "add" && list.querySelector(":scope > .list > :last-child :is(input, select)")) ||
    (fresh.dataset.held && list.querySelector("[type=radio], [aria-invalid]")) ||
    (!fresh.dataset.held && document.getElementById(focused)) ||
    list;
  if (!target) return;
  if (target === list && !list.matches("input")) list.tabIndex = -1;
  target.focus();
  if (fresh.dataset.held) showPaste();
  if (target.id === focused && selectionStart) target.setSelectionRange(selectionStart, selectionStart);
}

function submit(action) {
  const form = editor();
  form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "action", value: action }));
  unsaved = false;
  renewToken(editor());
  form.submit();
}

function run(action) {
  waiting += 1;
  editor().setAttribute("aria-busy", "true");
  queue = queue.then(async () => {
    const fresh = action.startsWith("save") ? null : await redrawn(action).catch(() => null);
    waiting -= 1;
    if (!fresh) return submit(action);
    unsaved = true;
    replace(fresh, action);
    fresh.toggleAttribute("aria-busy", waiting > 0);
    document.getElementById("workbench")?.dispatchEvent(new Event("redrawn"));
  });
}

// Keeps the tried cell of a wide grid in sight, without moving the page.
function showLitCell() {
  const cell = document.querySelector(".preview td.lit");
  const box = cell?.closest(".scroll");
  box?.scrollTo(cell.offsetLeft - box.clientWidth / 2, cell.offsetTop - box.clientHeight / 2);
}

// Opens the document at the first line that names the charge.
function showOwnLine() {
  const name = document.getElementById("part:label")?.value.trim().toLowerCase();
  const lines = name ? [...document.querySelectorAll(".source > span")] : [];
  const line = lines.find((one) => one.textContent.toLowerCase().includes(name));
  line?.parentElement.scrollTo(0, line.offsetTop);
}

showPaste();
showLitCell();
showOwnLine();
addEventListener("focus", () => renewToken(editor()));
document.getElementById("review")?.scrollIntoView({ block: "start" });

document.addEventListener("htmx:afterSwap", showLitCell);

// A lapsed login answers with the login page, which must not land in the preview.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const failed = detail.isError || new URL(detail.xhr.responseURL).pathname !== location.pathname;
  if (failed) detail.shouldSwap = false;
  document.getElementById("preview-failed").hidden = !failed;
});

document.addEventListener("htmx:sendError", () => {
  document.getElementById("preview-failed").hidden = false;
});

document.addEventListener("pointerdown", () => {
  released = new Promise((resolve) => {
    for (const name of ["pointerup", "pointercancel"]) addEventListener(name, () => setTimeout(resolve), { once: true });
    // A drop-down list keeps the pointerup to itself.
    setTimeout(resolve, 600);
  });
});

document.addEventListener("input", ({ target }) => {
  if (!editor().contains(target)) return;
  edits += 1;
  unsaved = true;
});

document.addEventListener("change", ({ target }) => {
  // A unit that was typed with a figure may change the units of other fields.
  const hasUnit = target.matches("#editor [inputmode]") && /[\p{L}%€£]/u.test(target.value);
  if (hasUnit || target.matches("#editor [data-refresh]")) run("refresh");
});

document.addEventListener("submit", (event) => {
  if (event.target !== editor()) return;
  event.preventDefault();
  run(event.submitter.value);
});

// Enter among the tried figures must not save the form.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches(".trial input")) event.preventDefault();
});

document.addEventListener("click", ({ target, detail }) => {
  // Arrow keys also click a radio button, on their way to the one that is meant.
  if (detail && target.matches("#editor [data-answer]")) run("refresh");
  if (target.matches(".skip button")) unsaved = false;
});

addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
