// Redraws the form in place when a button or a choice changes what it shows.
// The server decides everything; without this script the same buttons reload the page.
"use strict";

const editor = () => document.getElementById("editor");
let unsaved = editor().hasAttribute("data-unsaved");
let edits = 0;
let queue = Promise.resolve();
let waiting = 0;

async function redrawn(action) {
  const before = edits;
  const body = new FormData(editor());
  body.set("action", action);
  const response = await fetch(location.href, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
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
  if (target === list) list.tabIndex = -1;
  target.focus();
  if (fresh.dataset.held) showPaste();
  if (target.id === focused && selectionStart) target.setSelectionRange(selectionStart, selectionStart);
}

function submit(action) {
  const form = editor();
  form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "action", value: action }));
  unsaved = false;
  form.submit();
}

function run(action) {
  waiting += 1;
  editor().setAttribute("aria-busy", "true");
  queue = queue.then(async () => {
    const fresh = action === "save" ? null : await redrawn(action).catch(() => null);
    waiting -= 1;
    if (!fresh) return submit(action);
    unsaved = true;
    replace(fresh, action);
    fresh.toggleAttribute("aria-busy", waiting > 0);
  });
}

showPaste();

document.addEventListener("input", ({ target }) => {
  if (target.form !== editor()) return;
  edits += 1;
  unsaved = true;
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("#editor [data-refresh]")) run("refresh");
});

document.addEventListener("submit", (event) => {
  if (event.target !== editor()) return;
  event.preventDefault();
  run(event.submitter.value);
});

document.addEventListener("click", ({ target }) => {
  if (target.matches(".save a")) unsaved = false;
});

addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
