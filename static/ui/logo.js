export const LOGO = /** @type {HTMLLinkElement} */ (document.querySelector("link[rel=icon]")).href;
