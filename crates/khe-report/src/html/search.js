// @ts-check
"use strict";

/** @param {string} selector @returns {HTMLElement[]} */
const all = (selector) => Array.from(document.querySelectorAll(selector), (it) => /** @type {HTMLElement} */ (it));

/** Without case or accents. @param {string | null | undefined} text */
const plain = (text) => (text ?? "").normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").toLowerCase();

const box = /** @type {HTMLInputElement} */ (document.getElementById("search"));

/** Shows the resources with such a name, or if there are none, whatever mentions it. */
function search() {
  const wanted = plain(box.value).trim();
  const named = all("[data-name]");
  const byName = named.some((it) => plain(it.dataset.name).includes(wanted));
  for (const it of named) it.hidden = !plain(byName ? it.dataset.name : it.textContent).includes(wanted);
  for (const it of all("[data-text]")) it.hidden = !plain(it.textContent).includes(wanted);
  for (const it of all("[data-group]")) it.hidden = !it.querySelector(":is([data-name], [data-text]):not([hidden])");
  if (wanted) for (const it of all("details[data-group]")) it.setAttribute("open", "");
  document.body.classList.toggle("searching", wanted !== "");
  const found = all(".timetable:not([hidden])").length || all(".sheet:first-of-type tr[data-name]:not([hidden])").length;
  all("#found")[0].textContent = wanted ? `${found} found` : "";
}

/** @param {string} text */
function searchFor(text) {
  box.value = text;
  search();
}

all("search")[0].hidden = false;
box.addEventListener("input", () => {
  search();
  window.scrollTo(0, 0);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== box) {
    event.preventDefault();
    box.select();
    box.focus();
  } else if (event.key === "Escape" && box.value) {
    searchFor("");
  }
});

// A link must not lead to something that the search has hidden, or that is folded away.
document.addEventListener("click", (event) => {
  const link = /** @type {Element} */ (event.target).closest("a");
  const target = link && document.getElementById(link.hash.slice(1));
  if (box.value && target && (target.closest("[hidden], .summary") || target.tagName === "ARTICLE")) searchFor("");
  target?.closest("details")?.setAttribute("open", "");
});

window.addEventListener("beforeprint", () => all(".defects details, .warnings details").forEach((it) => it.setAttribute("open", "")));
