// The cooling switch, the estimates and the meter file. Each brings a whole new workspace.
(() => {
  const byId = (id) => document.getElementById(id);
  let switchedTo = null;

  document.addEventListener("click", (event) => {
    const link = event.target.closest("[data-switch]");
    if (!link) return;
    event.preventDefault();
    switchedTo = link.dataset.switch;
    const query = address.query();
    query.set("_switch", switchedTo);
    const path = `${byId("inputs").getAttribute("action")}?${query}`;
    // Until the other field has come, a figure meant for it would be taken for this one.
    const field = link.closest(".entry").querySelector("input");
    field.readOnly = true;
    htmx
      .ajax("GET", path, { source: link, target: "#workspace", select: "#workspace", swap: "outerHTML" })
      .catch(() => {})
      .finally(() => (field.readOnly = false));
  }, true);

  document.addEventListener("htmx:configRequest", ({ target, detail }) => {
    if (target.id === "upload") detail.path = `${detail.path.split("?")[0]}?${address.query()}`;
  });

  // An answer that is still on its way is about the old fields.
  document.addEventListener("htmx:beforeSwap", ({ detail }) => detail.target.id === "workspace" && htmx.trigger("#inputs", "htmx:abort"));

  document.addEventListener("htmx:afterSwap", ({ target }) => {
    if (target.id === "workspace") {
      calculator.start();
      address.record({});
      calculator.announce("#answer-title", ".total", ".verdict", ".faults li");
      const field = switchedTo && byId(`id_${switchedTo}`);
      (field || byId("result")).focus({ preventScroll: !field });
      if (field) field.select();
      else target.scrollIntoView({ block: target.getBoundingClientRect().top < 0 ? "start" : "nearest" });
      switchedTo = null;
    } else if (target.id.endsWith("-outcome")) {
      if (target.closest("details:not([open])")) calculator.reveal(target);
      (target.querySelector("[aria-invalid], #id_question, .error[tabindex]") ?? target).focus();
    }
  });

  document.addEventListener("click", (event) => {
    const offer = event.target.closest(".way [data-sets]");
    if (!offer) return;
    event.preventDefault();
    const form = offer.closest("form");
    for (const [name, value] of new URLSearchParams(offer.dataset.sets)) form.elements[name].value = value;
    form.requestSubmit();
  });

  // What is already typed in the form need not be typed again.
  document.addEventListener("toggle", ({ target }) => {
    if (!target.matches(".way[open]")) return;
    for (const [name, source] of Object.entries({ _area: "area", _only_heat: "energy", _heat: "energy", _water: "volume" })) {
      const [input, typed] = [target.querySelector(`#id_${name}`), document.querySelector(`#id_${source}:not(.sample)`)];
      if (!input || input.value || !typed) continue;
      input.value = typed.value;
      if (source === "energy") input.form.elements.register_unit.value = byId("id_unit").value;
    }
  }, true);

  // With the area typed, there is nothing more to ask.
  document.addEventListener("click", (event) => {
    if (!event.target.closest("#answer-title [href='#area-way']")) return;
    event.preventDefault();
    event.stopPropagation();
    byId("id__area").value = byId("id_area").value;
    byId("id__area").form.requestSubmit();
  }, true);

  function showFileFailure() {
    const outcome = byId("file-outcome");
    const remark = Object.assign(document.createElement("p"), { className: "remark error" });
    remark.textContent = outcome.dataset.failure;
    outcome.replaceChildren(remark);
    outcome.focus();
  }

  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, ({ target }) => target.id === "upload" && showFileFailure());
  }

  // A file or an answer sends the form. The date does not: it changes with each digit typed.
  document.addEventListener("change", ({ target }) => {
    if (target.id === "id_file") {
      // Answers about the last file say nothing about this one.
      byId("file-outcome").replaceChildren();
      if (target.files[0]?.size > target.form.dataset.mostMegabytes * 1e6) return showFileFailure();
    }
    if (target.matches("#id_file, #id_question")) target.form.requestSubmit();
  });
})();
