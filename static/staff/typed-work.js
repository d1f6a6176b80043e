// Keeps what was typed into a plain form from being lost by leaving, or to an ended login.
// The editor and Who pays look after their own.
"use strict";

// Logging in again, in another tab, replaces the token that this page came with.
function renewToken(form) {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  if (token) form.elements.csrfmiddlewaretoken.value = token;
}

{
  const { probe, loggedOut } = document.currentScript.dataset;
  const isWatched = (form) => form?.matches("#content form[method=post]:not(#editor, #who-pays)");
  let typedIn = null;

  // It waits for the answer, so that the form is still sent by the press itself.
  const isLoggedIn = () => {
    const request = new XMLHttpRequest();
    request.open("HEAD", probe, false);
    request.send();
    return new URL(request.responseURL).pathname === probe;
  };

  document.addEventListener("input", ({ target }) => {
    if (isWatched(target.form) && !target.matches("[type=checkbox], [type=radio]")) typedIn = target.form;
  });

  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (form !== typedIn) return;
    document.getElementById("login-ended")?.remove();
    if (isLoggedIn()) {
      renewToken(form);
      typedIn = null;
      return;
    }
    event.preventDefault();
    const box = { id: "login-ended", className: "box warn", role: "alert", textContent: loggedOut };
    form.append(Object.assign(document.createElement("p"), box));
    form.lastChild.scrollIntoView();
  });

  addEventListener("beforeunload", (event) => {
    if (typedIn) event.preventDefault();
  });
}
