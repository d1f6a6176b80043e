// Brings the lit cell into view, and tries a cell on a click or from the keyboard.
(() => {
  const form = document.getElementById("inputs");
  const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  let tried = null;

  // scrollIntoView would move the page as well, so only the grid's own box is scrolled.
  function centre() {
    for (const box of document.querySelectorAll(".scroller")) {
      const lit = box.querySelector(".lit");
      const heading = lit.parentElement.firstElementChild.offsetWidth;
      box.scrollLeft = lit.offsetLeft - (box.clientWidth + heading - lit.offsetWidth) / 2;
      box.scrollTop = lit.offsetTop - (box.clientHeight - lit.offsetHeight) / 2;
      if (box.id === tried?.id) keepUnderPointer(box, lit);
    }
    tried = null;
  }

  function keepUnderPointer(box, lit) {
    box.scrollLeft += lit.getBoundingClientRect().left - tried.place.left;
    box.scrollTop += lit.getBoundingClientRect().top - box.getBoundingClientRect().top - tried.depth;
    scrollBy(0, lit.getBoundingClientRect().top - tried.place.top);
    lit.focus({ preventScroll: true });
  }

  async function tryCell(cell) {
    const box = cell.closest(".scroller");
    const query = new URLSearchParams(new FormData(form));
    const place = [cell.parentElement.sectionRowIndex, cell.cellIndex - 1];
    query.set("cell", [cell.closest("table").dataset.key, ...place].join());
    try {
      const response = await fetch(`${form.getAttribute("action")}try/?${query}`);
      const { fields, refusal } = await response.json();
      if (refusal) {
        box.previousElementSibling.textContent = refusal;
        document.getElementById("announcement").textContent = refusal;
        return;
      }
      for (const [name, text] of Object.entries(fields)) {
        if (form.elements[name]) form.elements[name].value = text;
      }
      const seen = cell.getBoundingClientRect();
      tried = { id: box.id, place: seen, depth: seen.top - box.getBoundingClientRect().top };
    } catch {
      // Recalculating below shows the failure, if it lasts.
    }
    form.dispatchEvent(new Event("heatbill:changed"));
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches(".grid td")) tryCell(target);
  });

  document.addEventListener("keydown", (event) => {
    const cell = event.target;
    if (!cell.matches(".grid td")) return;
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      tryCell(cell);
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

  document.addEventListener("heatbill:shown", centre);
  // A lazy frame may get its width only after this script has run.
  let width = null;
  new ResizeObserver(() => {
    if (width !== document.body.offsetWidth) centre();
    width = document.body.offsetWidth;
  }).observe(document.body);
})();
