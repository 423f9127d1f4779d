/** The Copy button beside a new API key or invitation link. */
const secret = /** @type {HTMLInputElement} */ (document.getElementById("secret"));
const button = /** @type {HTMLButtonElement} */ (document.getElementById("copy"));

button.addEventListener("click", async () => {
  secret.select();
  // Plain HTTP on a network has no clipboard API.
  if (navigator.clipboard) await navigator.clipboard.writeText(secret.value);
  else document.execCommand("copy");
  button.textContent = button.dataset.done ?? "";
});

export {};
