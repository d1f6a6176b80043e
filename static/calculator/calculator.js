// Asks for the price as one types, and marks the last one as out of date until it comes.
const calculator = (() => {
  const root = document.documentElement;
  const byId = (id) => document.getElementById(id);
  const form = () => byId("inputs");
  const PAUSE_MS = 150;
  const HALF_TYPED_PAUSE_MS = 1000;
  const DIM_AFTER_MS = 350;
  const ANNOUNCE_AFTER_MS = 1200;
  let cause = null;
  let asked = null;
  let unfolded = [];
  let asking, dimming, announcing;

  // State is "stale", "unpriced" (a field holds the price up), "failed" or "" for fresh.
  function mark(state) {
    clearTimeout(dimming);
    root.classList.toggle("stale", state !== "");
    byId("result").dataset.state = state;
    byId("result").ariaBusy = state === "stale" || null;
  }

  function announce(...parts) {
    clearTimeout(announcing);
    const words = parts.flatMap((part) => [...document.querySelectorAll(part)]);
    const text = words.map((part) => part.textContent.trim().replace(/\.$/, "")).join(". ");
    announcing = setTimeout(() => (byId("announcement").textContent = `${text}.`), ANNOUNCE_AFTER_MS);
  }

  function recalculate(newCause, pause = 0) {
    cause = newCause;
    [asking, dimming, announcing].forEach(clearTimeout);
    byId("result").ariaBusy = true;
    dimming = setTimeout(() => mark("stale"), pause > DIM_AFTER_MS ? 0 : DIM_AFTER_MS);
    asking = setTimeout(() => htmx.trigger(form(), "recalculate"), pause);
  }

  // Setting a field, by hand or by a tap, makes its figure the householder's own.
  function own(input) {
    input.classList.remove("sample");
    const name = input.name.replace(/_\d\d$/, "");
    for (const list of form().querySelectorAll("[data-list]")) {
      const others = list.value.split(",").filter((other) => other && other !== name);
      list.value = list.name === "_summed" && name !== input.name ? [...others, name] : others;
    }
    editBefore((before) => before.delete(input.name));
  }

  function set(fields, note = own) {
    for (const [name, text] of fields) {
      const input = form().elements[name];
      if (input) {
        note(input);
        input.value = text;
      }
    }
    showUnit();
    remarks.settle();
    recalculate({});
  }

  // The figures of a cell that is tried are nobody's own, so the form keeps what it had.
  const tryOut = (fields) => set(fields, ({ name, value }) => editBefore((before) => before.has(name) || before.set(name, value)));
  const undo = () => set(new URLSearchParams(form().elements._before.value), ({ name }) => editBefore((before) => before.delete(name)));

  function editBefore(edit) {
    const before = new URLSearchParams(form().elements._before.value);
    edit(before);
    form().elements._before.value = before;
  }

  function showUnit() {
    for (const unit of document.querySelectorAll("[data-heat-unit]")) unit.textContent = byId("id_unit").value;
  }

  function isHalfTyped({ value, dataset }) {
    const figure = Number(value.replace(",", "."));
    return /[.,]$/.test(value) || (value !== "" && figure < 10 && figure < Number(dataset.usualFrom));
  }

  // The example's heat is the same heat in another unit. A typed figure stays as typed.
  function convertSample(select) {
    const input = byId("id_energy");
    const perMwh = (unit) => select.querySelector(`[value="${unit}"]`).dataset.perMwh;
    if (input?.matches(".sample")) {
      const figure = (input.value.replace(",", ".") / perMwh(select.dataset.was)) * perMwh(select.value);
      input.value = figure.toLocaleString(root.lang, { useGrouping: false, maximumFractionDigits: 2 });
    }
    select.dataset.was = select.value;
    showUnit();
  }

  document.addEventListener("input", ({ target }) => {
    if (target.form !== form()) return;
    if (target.id === "id_unit") convertSample(target);
    own(target);
    remarks.typing(target);
    recalculate(target.name, isHalfTyped(target) ? HALF_TYPED_PAUSE_MS : PAUSE_MS);
  });

  // Typing replaces a figure of ours, rather than adding to its digits.
  function selectIfOurs(input) {
    const lists = [...form().querySelectorAll("[data-list]")];
    if (input.matches("#inputs input") && lists.some(({ value }) => value.split(",").includes(input.name))) input.select();
  }

  document.addEventListener("focusin", ({ target }) => selectIfOurs(target));
  document.addEventListener("submit", ({ target }) => target === form() && remarks.submitted(), true);

  document.addEventListener("htmx:configRequest", ({ target, detail }) => {
    if (target !== form()) return;
    clearTimeout(asking);
    asked = `${address.query()}`;
    address.record(cause);
    for (const { name, value } of form().querySelectorAll("[name^=_]")) if (!value) detail.formData.delete(name);
    if (document.querySelector("[data-total]")) {
      const versions = [...document.querySelectorAll(".part")].map((part) => part.dataset.version);
      detail.parameters._has = versions.join(".");
      detail.parameters._unseen = unseen.leaveOut();
    }
  });

  document.addEventListener("htmx:beforeSwap", () => {
    unfolded = [...document.querySelectorAll(".part details[open], .far details[open], #defaults[open], #bill-fold[open]")].map((fold) => fold.id);
  });

  function shown() {
    for (const id of unfolded) byId(id)?.setAttribute("open", "");
    const total = document.querySelector(".total");
    const whose = document.querySelector("#answer-title :is(.tag, b)");
    byId("running-total").replaceChildren(...[whose, total].filter(Boolean).map((part) => Object.assign(document.createElement("span"), { textContent: part.textContent })));
    watcher.disconnect();
    if (total) watcher.observe(total);
    document.dispatchEvent(new Event("heatbill:shown"));
  }

  document.addEventListener("htmx:afterRequest", ({ target, detail }) => {
    if (target !== form() || !detail.successful) return;
    const isCurrent = asked === `${address.query()}`;
    shown();
    if (remarks.answered()) return recalculate(cause);
    if (!isCurrent) return;
    follow(byId("remarks").dataset.sets);
    const isOld = !("priced" in byId("remarks").dataset) && document.querySelector("[data-total]");
    mark(isOld ? "unpriced" : "");
    if (isOld) announce("#freshness .tag", "#inputs .remark.error");
    else announce("#answer-title", ".total", ".verdict", ".faults li", ".remark.hint");
  });

  // Some fields follow from others, as a year does from its months.
  function follow(sets) {
    if (!sets) return;
    for (const [name, value] of new URLSearchParams(sets)) Object.assign(form().elements[name] ?? {}, { value });
    // A new value drops the selection.
    selectIfOurs(document.activeElement);
    address.record(cause);
  }

  function fail() {
    mark("failed");
    remarks.unanswered();
    announce("#freshness .tag", ".if-failed");
    byId("freshness").scrollIntoView({ block: "nearest" });
  }

  for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
    document.addEventListener(failure, ({ target }) => target.id !== "upload" && fail());
  }

  // A long form can push the total off the screen.
  const watcher = new IntersectionObserver((changes) => root.classList.toggle("total-out-of-sight", changes.at(-1).intersectionRatio < 0.9), { threshold: 0.9 });

  document.addEventListener("heatbill:due", () => root.matches(".stale") || byId("result").ariaBusy || recalculate(cause));

  // A link that is followed before the answer has come must still take the last key along.
  document.addEventListener("click", ({ target }) => {
    if (target.closest("a[data-carries]") && byId("result").ariaBusy) address.record(cause);
  }, true);

  document.addEventListener("click", (event) => {
    for (const tip of document.querySelectorAll(".tip[open]")) {
      if (!tip.firstElementChild.contains(event.target)) tip.open = false;
    }
    const control = event.target.closest("button, a");
    if (control?.matches("#freshness button")) {
      // The button is about to go.
      byId("result").focus();
    } else if (control?.matches("[data-print]")) {
      print();
    } else if (control?.matches("[data-clear-months]")) {
      set([...control.parentElement.querySelectorAll("input")].map((input) => [input.name, ""]));
    } else if (control?.matches("[data-sets]:not(.way *)")) {
      event.preventDefault();
      const field = byId(control.parentElement.id.replace("remark_", "id_"));
      const fields = new URLSearchParams(control.dataset.sets);
      set(fields);
      for (const name of fields.get("_assumed")?.split(",") ?? []) byId(`id_${name}`)?.classList.add("sample");
      (fields.has("unit") ? byId("id_unit") : (field ?? byId("result"))).focus();
    } else if (control?.matches("[href^='#']")) {
      event.preventDefault();
      reveal(byId(control.hash.slice(1)));
    }
  });

  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") document.querySelector(".tip[open]")?.removeAttribute("open");
  });

  function reveal(part) {
    remarks.unfold(part);
    (part.querySelector("summary") ?? part).focus({ preventScroll: true });
    part.scrollIntoView({ block: "nearest" });
  }

  addEventListener("beforeprint", () => document.querySelector("#bill-fold:not(:has(.old))")?.setAttribute("open", ""));

  // Runs again when an estimate or the cooling switch has replaced the whole workspace.
  function start() {
    for (const marker of form().querySelectorAll(":disabled")) marker.disabled = false;
    for (const input of document.querySelectorAll("input.unscripted")) input.remove();
    if (byId("id_unit")) byId("id_unit").dataset.was = byId("id_unit").value;
    if (!root.matches(".embed") && matchMedia("(width < 56rem)").matches) {
      for (const fold of document.querySelectorAll(".far > details, [data-try-at]:has(.gauge) .bill")) fold.open = false;
    }
    clearTimeout(asking);
    remarks.forget();
    mark("");
    shown();
    // On a slow line, typing can begin before this script has come.
    const typed = [...form().querySelectorAll(".control input")].filter((input) => input.value !== input.defaultValue && input.value);
    typed.forEach(own);
    if (typed.length) recalculate({});
  }

  root.classList.add("scripting");
  start();
  return { tryOut, undo, start, announce, reveal };
})();
