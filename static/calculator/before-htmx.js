// As it loads, htmx writes the address, readings and all, to sessionStorage; no setting stops it.
// So the storage is hidden until the deferred scripts have run.
(() => {
  const storage = Object.getOwnPropertyDescriptor(window, "sessionStorage");
  if (storage && Reflect.defineProperty(window, "sessionStorage", { value: null })) {
    addEventListener("DOMContentLoaded", () => Object.defineProperty(window, "sessionStorage", storage));
  }
})();
