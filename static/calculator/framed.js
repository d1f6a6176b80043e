// Runs inside an embed: reports its height and any events to /embed.js, and keeps out of the host's history.
(() => {
  if (parent === window) return;

  // A height is no secret, and the host can be any site.
  function report() {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    if (height) parent.postMessage({ heatbill: "height", height }, "*");
  }

  // With `events=1`, the host may count use. An event names the page, and never has a figure.
  const page = document.documentElement.dataset.events;
  const tell = (event) => page && parent.postMessage({ heatbill: "event", event, page }, "*");
  let isPriced = false;
  function tellOfAPrice() {
    if (isPriced || !document.querySelector('[data-kind="price"], [data-kind="estimate"]')) return;
    isPriced = true;
    tell("price");
  }
  tell("page");
  tellOfAPrice();
  document.addEventListener("heatbill:shown", tellOfAPrice);
  document.addEventListener("click", ({ target }) => target.closest("[data-contact]") && tell("contact"));

  new ResizeObserver(report).observe(document.body);

  addEventListener("message", ({ source, data }) => {
    if (source !== parent) return;
    if (data?.heatbill === "measure") report();
    // A scrollbar that came and went would rewrap the text and make the frame shake.
    if (data?.heatbill === "sized") document.documentElement.classList.add("sized");
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not([target], [href^='#'])");
    if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    // The new page starts at the frame's top, which the host may have scrolled far past.
    document.querySelector("h1").scrollIntoView({ block: "nearest" });
    location.replace(link.href);
  });
})();
