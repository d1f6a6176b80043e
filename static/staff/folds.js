// Opens the folded card that the address points to, as it does after Move up or Delete.
"use strict";

document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
