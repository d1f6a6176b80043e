// Knows which field is being typed in, and keeps the page still until it is left.
const typing = (() => {
  const root = document.documentElement;
  const byId = (id) => document.getElementById(id);
  const remarks = () => [...document.querySelectorAll(".remarks")];
  let field = null;
  let isKeyDown = false;
  let isPressed = false;

  function start(input) {
    if (input === field) return;
    stop();
    // A choice is whole at once, and so is a date from the picker.
    if (!input.matches("input") || (input.type === "date" && !isKeyDown)) return;
    field = input;
    const heights = remarks().map((part) => [part, part.getBoundingClientRect().height]);
    for (const [part, height] of heights) part.style.height = `${height}px`;
    byId("result").style.minHeight = `${byId("result").getBoundingClientRect().height}px`;
    root.classList.add("typing");
  }

  function stop() {
    if (!field) return;
    field = null;
    const focused = document.activeElement;
    const top = focused.getBoundingClientRect().top;
    for (const part of [...remarks(), byId("result")]) part.style.cssText = "";
    root.classList.remove("typing");
    // On a phone, a remark above the next field moves the page's top rather than that field.
    if (focused.matches("input") && matchMedia("(width < 56rem)").matches) {
      scrollBy(0, focused.getBoundingClientRect().top - top);
    }
    document.dispatchEvent(new Event("heatbill:left"));
  }

  // Leaving a field by pressing something must not move that thing before the press ends.
  const stopIfLeft = () => setTimeout(() => !isPressed && document.activeElement !== field && stop());
  document.addEventListener("focusout", stopIfLeft);
  addEventListener("mousedown", ({ target }) => (isPressed = !target.matches("select")), true);
  addEventListener("mouseup", () => ((isPressed = false), stopIfLeft()), true);
  addEventListener("keydown", () => (isKeyDown = true), true);
  for (const end of ["keyup", "pointerdown"]) addEventListener(end, () => (isKeyDown = false), true);

  // A long form, or a field in a fold, can leave the total out of sight.
  const watcher = new IntersectionObserver(
    (changes) => root.classList.toggle("total-out-of-sight", changes.at(-1).intersectionRatio < 0.9),
    { threshold: 0.9 },
  );
  function watchTotal() {
    const total = document.querySelector(".total");
    byId("running-total").textContent = total ? `${byId("answer-title").textContent}: ${total.textContent}` : "";
    watcher.disconnect();
    if (total) watcher.observe(total);
  }
  document.addEventListener("heatbill:shown", watchTotal);
  watchTotal();

  return { start, stop, isOn: () => field !== null };
})();
