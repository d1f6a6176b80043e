// Heatbill: sizes every <iframe data-heatbill> on this page to its content, and passes on its events.
(() => {
  if (window.heatbillEmbed) return;
  window.heatbillEmbed = true;

  const TALLEST = 50000;
  const frames = () => [...document.querySelectorAll("iframe[data-heatbill]")];
  const originOf = (frame) => new URL(frame.src, location.href).origin;

  addEventListener("message", ({ source, origin, data }) => {
    const frame = frames().find((candidate) => candidate.contentWindow === source);
    if (!frame || origin !== originOf(frame)) return;
    if (data?.heatbill === "event") {
      const detail = { event: data.event, page: data.page };
      frame.dispatchEvent(new CustomEvent("heatbill", { bubbles: true, detail }));
    }
    if (data?.heatbill !== "height" || !(data.height > 0)) return;
    // A browser paints a frame opaque if its colour scheme is not its host's.
    frame.style.colorScheme = "light";
    const boxed = getComputedStyle(frame).boxSizing === "border-box";
    const border = boxed ? frame.offsetHeight - frame.clientHeight : 0;
    frame.style.height = `${Math.min(Number(data.height), TALLEST) + border}px`;
    source.postMessage({ heatbill: "sized" }, origin);
  });

  // Frames that loaded before this script have already spoken. A lazy one has no origin yet.
  for (const frame of frames()) frame.contentWindow?.postMessage({ heatbill: "measure" }, "*");
})();
