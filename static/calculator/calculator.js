// Keeps the answer, the field messages and the address in step with the form.
(() => {
  const root = document.documentElement;
  const form = document.getElementById("inputs");
  const byId = (id) => document.getElementById(id);
  const embedded = root.classList.contains("embed");
  const ANNOUNCE_AFTER_MS = 1200;
  root.classList.add("scripting");

  function query() {
    const filled = [...new Map(new FormData(form))].filter(([, value]) => value !== "");
    return new URLSearchParams(filled).toString();
  }

  // The address

  let shownSearch = location.search;
  let editing = null;
  let recorded = null;

  function record() {
    const address = `${form.getAttribute("action")}?${query()}`;
    // One step Back for each field that was changed. In an embed the history is the host's.
    const isStep = !embedded && editing !== recorded;
    history[isStep ? "pushState" : "replaceState"](null, "", address);
    recorded = editing;
    shownSearch = location.search;
    for (const link of document.querySelectorAll("a[data-carries]")) {
      const carried = new URLSearchParams(query());
      if (link.hreflang) {
        carried.set("typed_in", root.lang);
        carried.set("lang", link.hreflang);
      } else if (!link.ariaCurrent) {
        carried.set("fill", "1");
      }
      link.search = carried;
    }
  }

  // A link that is followed before the answer has come must still take the last key along.
  document.addEventListener("click", ({ target }) => {
    if (target.closest("a") && root.classList.contains("stale")) record();
  }, true);

  addEventListener("popstate", () => {
    if (location.search !== shownSearch) location.reload();
  });

  // The fields

  const setAside = new Map();

  // The inputs themselves are never replaced, so focus and caret stay where they are.
  function updateFields(update) {
    const fields = byId("fields");
    const fresh = update?.content;
    let cameBack = false;
    if (fresh) {
      for (const field of [...fields.children]) {
        if (!fresh.getElementById(field.id)) setAside.set(field.id, fields.removeChild(field));
      }
      let previous = null;
      for (const field of fresh.children) {
        let own = byId(field.id);
        if (!own) {
          cameBack ||= setAside.has(field.id);
          own = setAside.get(field.id) ?? field.cloneNode(true);
          fields.insertBefore(own, previous ? previous.nextSibling : fields.firstChild);
        }
        previous = own;
      }
    }
    for (const remark of fields.querySelectorAll(".remark")) {
      const said = fresh?.getElementById(remark.id);
      remark.className = said?.className ?? "remark";
      remark.textContent = said?.textContent ?? "";
      const input = byId(remark.id.replace("remark_", "id_"));
      if (remark.classList.contains("error")) {
        input.setAttribute("aria-invalid", "true");
        input.closest("details")?.setAttribute("open", "");
      } else {
        input.removeAttribute("aria-invalid");
      }
    }
    update?.remove();
    return cameBack;
  }

  // The answer

  let asked = null;
  let announcing = null;
  let unfolded = [];
  let tallest = 0;
  let answerInView = true;

  function markStale() {
    root.classList.add("stale");
    byId("answer").setAttribute("aria-busy", "true");
    clearTimeout(announcing);
  }

  function showFresh() {
    root.classList.remove("stale");
    const answer = byId("answer");
    answer.removeAttribute("aria-busy");
    // On a phone the form is below the answer, and must not jump under the thumb.
    answer.style.minHeight = `${tallest}px`;
    const parts = answer.querySelectorAll("h2, [data-total], [data-verdict], li, h2 + p");
    const words = [...parts].map((part) => part.textContent.trim().replace(/\.$/, ""));
    byId("running-total").textContent = answer.querySelector("[data-total]") ? words[1] : words[0];
    announcing = setTimeout(() => {
      byId("announcement").textContent = `${words.join(". ")}.`;
    }, ANNOUNCE_AFTER_MS);
    watchAnswer();
  }

  function showFailure() {
    const answer = byId("answer");
    answer.replaceChildren(byId("failure").content.cloneNode(true));
    answer.querySelector("h2").id = "answer-title";
    byId("details").replaceChildren();
    showFresh();
  }

  const watcher = new IntersectionObserver(([seen]) => {
    answerInView = seen.isIntersecting;
    placeRunningTotal();
  });

  // A frame cannot pin anything to the screen, so there the total sits under the field in use.
  function placeRunningTotal() {
    const total = byId("running-total");
    const control = document.activeElement.closest("#fields .control");
    const room = !embedded || (control && !control.nextElementSibling.textContent);
    total.hidden = answerInView || !room || !total.textContent;
    if (embedded && room) total.style.top = `${scrollY + control.getBoundingClientRect().bottom + 6}px`;
  }

  for (const change of ["focusin", "focusout"]) document.addEventListener(change, placeRunningTotal);

  function watchAnswer() {
    watcher.disconnect();
    watcher.observe(byId("answer").querySelector("[data-total]") ?? byId("answer-title"));
  }

  function recalculate(cause) {
    editing = cause;
    markStale();
    htmx.trigger(form, "recalculate");
  }

  document.addEventListener("input", ({ target }) => {
    if (target.form !== form) return;
    editing = target.name;
    markStale();
    if (!form.contains(target)) recalculate(target.name);
  });

  form.addEventListener("heatbill:changed", () => recalculate({}));
  addEventListener("resize", () => {
    tallest = 0;
  });

  document.addEventListener("htmx:configRequest", ({ target, detail }) => {
    if (target === form) {
      asked = query();
      record();
    } else if (target.id === "upload") {
      detail.path = `${detail.path.split("?")[0]}?${query()}`;
    }
  });

  document.addEventListener("htmx:beforeSwap", () => {
    unfolded = [...document.querySelectorAll("#details details[open]")].map((fold) => fold.id);
    tallest = Math.max(tallest, byId("answer").offsetHeight);
  });

  document.addEventListener("htmx:afterRequest", ({ target, detail }) => {
    if (target !== form) return detail.successful ? afterMeter(target) : meterFailed(target);
    if (!detail.successful) return;
    for (const id of unfolded) byId(id)?.setAttribute("open", "");
    const current = asked === query();
    if (updateFields(byId("fields-update"))) recalculate(editing);
    else if (current) showFresh();
    document.dispatchEvent(new Event("heatbill:shown"));
  });

  for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
    form.addEventListener(failure, showFailure);
  }

  // The meter

  function afterMeter(source) {
    const filled = byId("meter-report").children.length > 0;
    if (filled) {
      byId("filled-in")?.remove();
      editing = {};
      record();
    }
    showFresh();
    document.dispatchEvent(new Event("heatbill:shown"));
    const trouble = source.querySelector("[aria-invalid], #id_question") ?? byId("file-outcome");
    (filled ? byId("meter-report") : trouble).focus();
  }

  function meterFailed(source) {
    if (source.id === "upload") showFileFailure();
    else showFailure();
  }

  function showFileFailure() {
    const outcome = byId("file-outcome");
    const remark = Object.assign(document.createElement("p"), { className: "remark error" });
    remark.textContent = outcome.dataset.failure;
    outcome.replaceChildren(remark);
    outcome.focus();
  }

  byId("id_file")?.addEventListener("change", (event) => {
    // Answers about the last file say nothing about this one.
    byId("file-outcome").replaceChildren();
    const most = Number(event.target.form.dataset.mostMegabytes) * 1e6;
    if (event.target.files[0]?.size > most) {
      event.stopPropagation();
      showFileFailure();
    }
  });

  // Buttons, and links within the page

  document.addEventListener("click", (event) => {
    const control = event.target.closest("button, a[href^='#']");
    if (!control) return;
    if (control.matches("#answer button")) {
      // The button is about to go; htmx gives the focus back to the new answer.
      byId("answer").focus();
    } else if (control.matches("[data-print]")) {
      print();
    } else if (control.matches("[data-clear-months]")) {
      for (const input of control.parentElement.querySelectorAll("input")) input.value = "";
      recalculate({});
    } else if (control.hash) {
      event.preventDefault();
      byId(control.hash.slice(1))?.focus();
    }
  });

  byId("running-total").textContent = byId("answer").querySelector("[data-total]")?.textContent ?? "";
  watchAnswer();
})();
