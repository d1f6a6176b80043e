// Moves the light in the grid, keeps it in view, and tries a cell on a click or from the keyboard.
(() => {
  const byId = (id) => document.getElementById(id);
  const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  const cellsOf = (row) => [...row.querySelectorAll("td")];
  let tried = null;

  // The server sends the table only when it changes; otherwise just where the light is.
  function light() {
    const table = document.querySelector("#grid .grid");
    const place = byId("cell-note")?.dataset;
    if (!table || !place) return;
    const old = table.querySelector(".lit");
    old.textContent = old.dataset.plain;
    old.classList.remove("lit");
    for (const name of ["aria-current", "data-zone"]) old.removeAttribute(name);
    for (const part of table.querySelectorAll(".mine, [tabindex]")) {
      part.classList.remove("mine");
      if (part !== document.activeElement) part.removeAttribute("tabindex");
    }
    const row = table.tBodies[0].rows[place.row];
    const cell = cellsOf(row)[place.column];
    Object.assign(cell.dataset, { plain: cell.textContent, zone: place.zone });
    Object.assign(cell, { textContent: place.text, tabIndex: 0, ariaCurrent: "true" });
    cell.classList.add("lit");
    row.classList.add("mine");
    const headings = [...table.tHead.rows[0].cells].flatMap((heading) => Array(heading.colSpan).fill(heading));
    headings[cell.cellIndex].classList.add("mine");
  }

  // scrollIntoView would move the page as well, so only the table's own box is scrolled.
  function centre() {
    for (const box of document.querySelectorAll(".scroller")) {
      const lit = box.querySelector(".lit");
      const [seen, frame] = [lit, box].map((part) => part.getBoundingClientRect());
      const left = lit.parentElement.querySelector(":scope > th")?.offsetWidth ?? 0;
      const top = box.querySelector("thead")?.offsetHeight ?? 0;
      // A cell that was just tried stays under the pointer.
      if (box.parentElement.id === tried) {
        lit.focus({ preventScroll: true });
        if (box.scrollHeight <= box.clientHeight + 1 && seen.left >= frame.left + left && seen.right <= frame.right) continue;
      }
      box.scrollLeft += seen.left - frame.left - (box.clientWidth + left - seen.width) / 2;
      box.scrollTop += seen.top - frame.top - (box.clientHeight + top - seen.height) / 2;
    }
    tried = null;
  }

  function refuse(cause) {
    byId("cell-note").textContent = byId("announcement").textContent = cause;
    byId("cell-note").scrollIntoView({ block: "nearest" });
    // The answer on the page is no longer the one that the server sent.
    byId("answer").dataset.version = "";
  }

  async function tryCell(cell) {
    const { tryAt, noTrying } = byId("workspace").dataset;
    if (noTrying) return refuse(noTrying);
    const query = address.query();
    const place = [cell.parentElement.sectionRowIndex, cellsOf(cell.parentElement).indexOf(cell)];
    query.set("cell", [cell.closest("table").dataset.key, ...place].join());
    let answer = {};
    try {
      answer = await (await fetch(`${tryAt}?${query}`)).json();
    } catch {
      // Recalculating below shows the failure, if it lasts.
    }
    if (answer.refusal) return refuse(answer.refusal);
    tried = cell.closest(".part").id;
    calculator.tryOut(Object.entries(answer.fields ?? {}));
  }

  document.addEventListener("click", (event) => {
    const { target } = event;
    if (target.matches(".grid td")) {
      tryCell(target);
    } else if (target.matches("[data-undo]")) {
      event.preventDefault();
      tried = "grid";
      calculator.undo();
    } else if (target.matches("[data-whole]")) {
      event.preventDefault();
      steady.releaseResult();
      target.ariaExpanded = byId("result").classList.toggle("whole");
      centre();
      byId("grid").scrollIntoView({ block: "nearest" });
    }
  });

  document.addEventListener("keydown", (event) => {
    const cell = event.target;
    if (!cell.matches(".grid td")) return;
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      cell.click();
    } else if (event.key in MOVES) {
      event.preventDefault();
      const [down, right] = MOVES[event.key];
      const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + down];
      const next = row?.cells[cell.cellIndex + right];
      if (next?.matches("td")) {
        cell.removeAttribute("tabindex");
        next.tabIndex = 0;
        next.focus();
      }
    }
  });

  document.addEventListener("heatbill:shown", () => {
    light();
    document.querySelector("[data-whole]")?.setAttribute("aria-expanded", byId("result").matches(".whole"));
    centre();
  });
  document.addEventListener("toggle", ({ target }) => target.querySelector(".scroller") && centre(), true);

  // A lazy frame may get its width only after this script has run.
  let width = null;
  new ResizeObserver(() => {
    if (width !== document.body.offsetWidth) centre();
    width = document.body.offsetWidth;
  }).observe(document.body);
})();
