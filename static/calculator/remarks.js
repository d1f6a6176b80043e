// Shows the server's fields and remarks without moving anything under the thumb.
const remarks = (() => {
  const byId = (id) => document.getElementById(id);
  const setAside = new Map();
  const visited = new Set();
  const homes = new Map();
  let typingIn = null;
  let answered = false;

  // The inputs are never replaced, so focus and caret stay. True if a field with a figure came back.
  function updateFields() {
    const update = byId("fields-update").content;
    let cameBack = false;
    for (const fresh of update.children) {
      const list = byId(fresh.id);
      let previous = null;
      for (const field of fresh.children) {
        let own = byId(field.id);
        if (!own) {
          cameBack ||= setAside.has(field.id);
          own = setAside.get(field.id) ?? field.cloneNode(true);
          list.insertBefore(own, previous ? previous.nextSibling : list.firstChild);
          htmx.process(own);
        }
        if (!typingIn) own.className = field.className;
        previous = own;
      }
      for (const field of typingIn ? [] : [...list.children]) {
        if (!update.getElementById(field.id)) setAside.set(field.id, list.removeChild(field));
      }
    }
    return cameBack;
  }

  function unfold(part) {
    for (let fold = part.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }

  // An error waits until its field is left, and one between two fields until the typing stops.
  function isDue(said, input) {
    if (!said.matches(".error")) return true;
    if (!input.value && !visited.has(input.name)) return false;
    return !typingIn || (input !== typingIn && "atFault" in said.dataset);
  }

  function show() {
    if (!answered) return;
    for (const [remark, home] of homes) home.replaceWith(remark);
    homes.clear();
    for (const remark of byId("inputs").querySelectorAll(".remark")) {
      const input = byId(remark.id.replace("remark_", "id_"));
      let said = byId("remarks").content.getElementById(remark.id);
      const stands = said?.matches(".error") && remark.matches(".error");
      if (said && !stands && !isDue(said, input)) said = null;
      const height = remark.style.height || (remark.textContent && remark.offsetHeight && !remark.dataset.afloat ? `${remark.offsetHeight}px` : "");
      // What is only good to know does not cover the small print, so it waits too.
      if (typingIn && !height && said?.matches(".understood:not(:has(a))")) said = null;
      remark.className = said?.className ?? "remark";
      if (remark.innerHTML !== (said?.innerHTML ?? "")) remark.replaceChildren(...(said?.cloneNode(true).childNodes ?? []));
      remark.style.cssText = typingIn && height ? `height: ${height}` : "";
      // A longer remark lies over what follows it, rather than being cut off.
      const extra = remark.scrollHeight - remark.clientHeight;
      if (extra > 0) Object.assign(remark.style, { minHeight: `${remark.scrollHeight}px`, marginBottom: `-${extra}px` });
      delete remark.dataset.afloat;
      const isError = remark.matches(".error");
      input.ariaInvalid = isError || null;
      if (isError) unfold(input);
      if (typingIn && !height && remark.textContent && !isError) float(remark);
    }
  }

  // A new hint lies over the small print at the total until the field is left.
  function float(remark) {
    const home = document.createComment("");
    remark.dataset.afloat = "yes";
    remark.replaceWith(home);
    homes.set(remark, home);
    byId("live-remark")[remark.matches(".hint") ? "prepend" : "append"](remark);
  }

  function settle() {
    typingIn = null;
    steady.releaseResult();
    updateFields();
    show();
  }

  // Leaving a field by pressing something must not move that thing before the press ends.
  let pressed = false;
  addEventListener("mousedown", () => (pressed = true), true);
  addEventListener("mouseup", () => (pressed = false), true);
  document.addEventListener("focusout", ({ target, relatedTarget }) => {
    if (target.form?.id !== "inputs" || relatedTarget?.closest("#live-remark")) return;
    visited.add(target.name);
    const leave = () => (typingIn === target && document.activeElement !== target ? settle() : show());
    setTimeout(() => steady.underTheThumb(leave), pressed ? 300 : 0);
  });

  let keyIsDown = false;
  addEventListener("keydown", () => (keyIsDown = true), true);
  for (const end of ["keyup", "pointerdown"]) addEventListener(end, () => (keyIsDown = false), true);

  return {
    typing(input) {
      // A date from the picker is whole, and the picker leaves the focus in its field.
      if (!input.matches("input") || (input.type === "date" && !keyIsDown)) return settle();
      if (typingIn && typingIn !== input) steady.underTheThumb(settle);
      typingIn = input;
      steady.holdResult();
    },
    submitted() {
      for (const input of byId("inputs").elements) visited.add(input.name);
      settle();
    },
    answered() {
      answered = true;
      const cameBack = updateFields();
      steady.underTheThumb(show);
      return cameBack;
    },
    // What was said of the figures before may not be true of those that got no answer.
    unanswered() {
      if (typingIn) byId("remarks").content.getElementById(`remark_${typingIn.name}`)?.remove();
      show();
    },
    settle,
    unfold,
    forget() {
      [setAside, visited, homes].forEach((known) => known.clear());
      [typingIn, answered] = [null, false];
    },
  };
})();
