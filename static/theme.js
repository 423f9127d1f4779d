// A plain script in each page's head, so that the chosen theme is set before anything is painted.
try {
  document.documentElement.dataset.theme = localStorage.getItem("packweb:theme") ?? "system";
} catch {
  // Storage is turned off in this browser, so the system's theme holds.
}
