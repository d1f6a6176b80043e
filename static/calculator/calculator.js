// Asks for the price as one types. The last answer is fresh, waiting or failed.
const calculator = (() => {
  const root = document.documentElement;
  const byId = (id) => document.getElementById(id);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const on = (type, listener) => document.addEventListener(type, listener);
  const form = () => byId("inputs");
  const PAUSE_MS = 150;
  const HALF_TYPED_PAUSE_MS = 700;
  const ANNOUNCE_AFTER_MS = 1200;
  let asking, announcing;
  let isUnpriced = false;
  let isHeldBack = false;
  let cause = null;
  let linkToFollow = null;

  function mark(state) {
    root.dataset.state = state;
    byId("result").ariaBusy = state === "waiting" && !isHeldBack ? "true" : null;
  }

  function announce(selector) {
    clearTimeout(announcing);
    const text = all(selector).map((part) => part.textContent.trim().replace(/\.$/, "")).join(". ");
    announcing = setTimeout(() => (byId("announcement").textContent = `${text}.`), ANNOUNCE_AFTER_MS);
  }

  // An answer that is still on its way is about other figures, so it is dropped.
  function recalculate({ pause = 0, cell } = {}) {
    [asking, announcing].forEach(clearTimeout);
    htmx.trigger(form(), "htmx:abort");
    isHeldBack = false;
    mark("waiting");
    asking = setTimeout(() => htmx.trigger(form(), "recalculate", { cell }), pause);
  }

  on("input", ({ target }) => {
    if (target.form !== form()) return;
    cause = target.name;
    typing.start(target);
    recalculate({ pause: target.matches("input") && /^\d$|[.,]$/.test(target.value) ? HALF_TYPED_PAUSE_MS : PAUSE_MS });
  });

  on("htmx:configRequest", ({ target, detail }) => {
    if (target !== form()) return;
    const { type, submitter, detail: asked } = detail.triggeringEvent;
    clearTimeout(asking);
    isUnpriced = isHeldBack = false;
    if (type === "submit") typing.stop();
    if (asked?.cell) detail.parameters.cell = asked.cell;
    // Until the other field has come, a figure meant for it would be taken for this one.
    form().inert = submitter?.name === "_switch";
    mark("waiting");
  });

  // An error waits until its field is left, since the figure may be half typed.
  on("unpriced", () => (isUnpriced = true));
  on("htmx:beforeSwap", ({ detail }) => {
    if (detail.target.id !== "answer" || !isUnpriced || !typing.isOn()) return;
    detail.shouldSwap = false;
    isHeldBack = true;
    mark("waiting");
  });
  on("heatbill:left", () => isHeldBack && recalculate());

  on("htmx:afterSwap", ({ target, detail }) => {
    if (target.id === "page") return start();
    if (target.id !== "answer") return;
    showAnswer();
    if (form().inert) {
      form().inert = false;
      byId(`id_${detail.requestConfig.parameters._switch}`)?.focus();
    }
    all(".pane").forEach((pane) => pane.classList.add("outdated"));
    refreshPanes();
    // The link that was clicked has been replaced by one with the last figure in it.
    if (linkToFollow) all("a").find((link) => link.textContent === linkToFollow)?.click();
    linkToFollow = null;
  });

  function showAnswer() {
    mark("fresh");
    for (const note of all(".remarks > [data-placeholder]")) {
      const input = byId(note.parentElement.id.replace("remark_", "id_"));
      if (input.type === "text") input.placeholder = note.dataset.placeholder;
      input.ariaInvalid = note.nextElementSibling?.matches(".error") ? "true" : null;
      if (input.ariaInvalid) unfold(input);
    }
    for (const unit of byId("id_unit") ? all("[data-heat-unit]") : []) unit.textContent = byId("id_unit").value;
    record(byId("answer").firstElementChild.dataset.address);
    announce("#answer :is(#answer-title, .total, .sentence, .early, .faults li), .remark.error");
    document.dispatchEvent(new Event("heatbill:shown"));
  }

  for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
    on(failure, ({ target, detail }) => {
      if (target.matches("[data-meter]")) return;
      form().inert = false;
      linkToFollow = null;
      if (target === form()) record(detail.pathInfo.finalRequestPath);
      mark("failed");
      announce("#freshness > *");
      byId("freshness").lastElementChild.scrollIntoView({ block: "nearest" });
    });
  }

  // htmx's own history would keep the readings in the browser's storage.
  // Back undoes one field at a time. In an embed the history is the host's, so it gets no step.
  let recordedCause = null;
  let recordedSearch = location.search;
  function record(address) {
    const isStep = cause !== recordedCause && !root.matches(".embed");
    history[isStep ? "pushState" : "replaceState"](null, "", address);
    [recordedCause, recordedSearch] = [cause, location.search];
  }
  addEventListener("popstate", () => location.search !== recordedSearch && location.reload());

  // A costly pane follows the figures only while its fold is open.
  const refreshPanes = () => all("[open] > .pane.outdated").forEach((pane) => htmx.trigger(pane, "refresh"));
  document.addEventListener("toggle", refreshPanes, true);
  on("htmx:afterSwap", ({ target }) => target.classList.remove("outdated"));

  function unfold(part) {
    for (let fold = part.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }

  function reveal(part) {
    unfold(part);
    (part.matches("details") ? part.firstElementChild : part).focus({ preventScroll: true });
    part.scrollIntoView({ block: "nearest" });
  }

  // This comes before the embed's own listener, which follows every link that is left to it.
  document.addEventListener("click", (event) => {
    const control = event.target.closest("a:not([target]), button");
    if (control?.matches("[data-print]")) return print();
    // The button is about to go.
    if (control?.matches("#freshness button")) return byId("result").focus();
    if (!control?.matches("a") || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (control.matches("[href^='#']")) {
      reveal(byId(control.hash.slice(1)));
    } else if (control.matches("[data-undo]")) {
      recalculate();
    } else if (root.dataset.state === "waiting") {
      linkToFollow = control.textContent;
      typing.stop();
    } else {
      return;
    }
    event.preventDefault();
  }, true);

  const openTheBill = () => byId("bill-fold")?.setAttribute("open", "");
  const openTheBillIfThereIsRoom = () => !root.matches(".embed") && matchMedia("(width >= 56rem)").matches && openTheBill();
  // Not every browser lets the stylesheet for print open the fold.
  addEventListener("beforeprint", openTheBill);

  // Runs again when the meter's figures have replaced the whole page.
  function start() {
    clearTimeout(asking);
    cause = {};
    typing.stop();
    openTheBillIfThereIsRoom();
    showAnswer();
  }

  root.classList.add("scripting");
  mark("fresh");
  openTheBillIfThereIsRoom();
  // On a slow line, typing can begin before this script has come.
  const isEdited = (input) => (input.options ? !input.selectedOptions[0].defaultSelected : input.value !== input.defaultValue);
  if ([...form().elements].some((input) => input.matches("input, select") && isEdited(input))) addEventListener("DOMContentLoaded", () => recalculate());

  function tryCell(cell) {
    cause = "cell";
    recalculate({ cell });
  }

  return { tryCell, reveal };
})();
