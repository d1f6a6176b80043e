// Tries a cell on a click or from the keyboard, and keeps the lit cell of a wide grid in view.
(() => {
  const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  const box = () => document.getElementById("grid");
  // Where the grid was scrolled to when a cell was tried or the trial undone.
  let scrolledTo = null;

  function tryCell(cell) {
    const { key, firstColumn } = cell.closest("table").dataset;
    const column = Number(firstColumn) + [...cell.parentElement.querySelectorAll("td")].indexOf(cell);
    // The householder's own cell undoes the trial.
    calculator.tryCell(cell.matches(".lit") ? undefined : [key, cell.parentElement.dataset.row, column].join());
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches("[data-key] td, [data-undo]")) scrolledTo = box()?.scrollLeft ?? null;
    if (target.matches("[data-key] td")) tryCell(target);
  });

  document.addEventListener("keydown", (event) => {
    const cell = event.target;
    if (!cell.matches("#grid td")) return;
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      cell.click();
    } else if (event.key in MOVES) {
      event.preventDefault();
      const [down, right] = MOVES[event.key];
      const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + down];
      const next = row?.cells[cell.cellIndex + right];
      if (!next?.matches("td") || !next.offsetParent) return;
      if (!next.matches(".lit")) next.tabIndex = -1;
      next.focus();
    }
  });

  // scrollIntoView would move the page as well, so only the table's own box is scrolled.
  function centre() {
    for (const lit of document.querySelectorAll(".scroller .lit")) {
      const scroller = lit.closest(".scroller");
      const [cell, frame] = [lit, scroller].map((part) => part.getBoundingClientRect());
      scroller.scrollLeft += cell.left + cell.width / 2 - frame.left - frame.width * 0.6;
    }
  }

  document.addEventListener("heatbill:shown", () => {
    centre();
    if (scrolledTo !== null && box()) {
      // A cell that was just tried stays under the pointer, and keeps the focus.
      box().scrollLeft = scrolledTo;
      (box().querySelector(".tried") ?? box().querySelector(".lit"))?.focus({ preventScroll: true });
    }
    scrolledTo = null;
  });
  document.addEventListener("htmx:afterSwap", ({ target }) => target.matches(".pane") && centre());
  document.addEventListener("toggle", ({ target }) => target.querySelector(".scroller") && centre(), true);
  centre();
})();
