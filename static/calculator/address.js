// Keeps the address and the links in step with the form.
const address = (() => {
  const root = document.documentElement;
  const form = () => document.getElementById("inputs");
  let shownSearch = location.search;
  let lastCause = null;

  function query() {
    const filled = [...new Map(new FormData(form()))].filter(
      // An empty cooling still says which field the form has.
      ([name, value]) => value !== "" || name === "cooling",
    );
    return new URLSearchParams(filled);
  }

  // Back undoes one field at a time. In an embed the history is the host's, so it gets no step.
  function record(cause) {
    const isStep = !root.classList.contains("embed") && cause !== lastCause;
    history[isStep ? "pushState" : "replaceState"](null, "", `${form().getAttribute("action")}?${query()}`);
    lastCause = cause;
    shownSearch = location.search;
    for (const link of document.querySelectorAll("a[data-carries]")) {
      const carried = query();
      if (link.hreflang) {
        carried.set("typed_in", root.lang);
        carried.set("lang", link.hreflang);
      } else if (!link.ariaCurrent) {
        carried.set("fill", "1");
      }
      link.search = carried;
    }
  }

  addEventListener("popstate", () => {
    if (location.search !== shownSearch) location.reload();
  });

  return { query, record };
})();
