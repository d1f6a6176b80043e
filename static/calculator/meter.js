// Sends the meter's readings or its file. The answer is a whole new page, or else their messages.
(() => {
  const byId = (id) => document.getElementById(id);

  // The figures go along as they are now, and not as they were when the page was made.
  document.addEventListener("htmx:configRequest", ({ target, detail }) => {
    if (!target.matches("[data-meter]")) return;
    for (const { name } of target.querySelectorAll("input.unscripted")) detail.formData.delete(name);
    detail.path = `${detail.path.split("?")[0]}?${new URLSearchParams(new FormData(byId("inputs")))}`;
  });

  document.addEventListener("htmx:afterSwap", ({ target }) => {
    if (target.id === "page") {
      byId("result").focus({ preventScroll: true });
      document.querySelector("h1").scrollIntoView({ block: "nearest" });
    } else if (target.id.endsWith("-outcome")) {
      calculator.reveal(target.querySelector("[aria-invalid], #id_question") ?? target);
    }
  });

  function showFailure(form) {
    const outcome = form.querySelector("[data-failure]");
    const remark = Object.assign(document.createElement("p"), { className: "remark error" });
    remark.textContent = outcome.dataset.failure;
    outcome.querySelector(":scope > .error")?.remove();
    outcome.append(remark);
    outcome.focus();
  }

  for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
    document.addEventListener(failure, ({ target }) => target.matches("[data-meter]") && showFailure(target));
  }

  // A file or an answer sends the form. The date does not: it changes with each digit typed.
  document.addEventListener("change", ({ target }) => {
    if (target.id === "id_file") {
      // Answers about the last file say nothing about this one.
      byId("file-outcome").replaceChildren();
      if (target.files[0]?.size > target.form.dataset.mostMegabytes * 1e6) return showFailure(target.form);
    }
    if (target.matches("#id_file, #id_question")) target.form.requestSubmit();
  });
})();
