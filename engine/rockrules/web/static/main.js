import { ask, byId, latestOnly, say, state } from "./common.js";
import { showSheet } from "./sheet.js";
import { showStation } from "./station.js";
import { showTables } from "./tables.js";

const VIEWS = { station: showStation, sheet: showSheet, tables: showTables };

function draw(catalogue) {
  state.catalogue = catalogue;
  document.documentElement.lang = byId("lang").value = state.lang = catalogue.lang;
  for (const each of document.querySelectorAll("[data-say]")) each.textContent = say(each.dataset.say);
  const current = Object.keys(VIEWS).find((name) => location.hash === `#${name}`) ?? "station";
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== current;
    const link = document.querySelector(`nav a[href="#${name}"]`);
    if (name === current) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  return VIEWS[current]();
}

// The catalogue is asked for each time, so that a ruleset added meanwhile appears.
const show = latestOnly(
  () => {
    const lang = localStorage.getItem("lang") ?? (navigator.language.startsWith("es") ? "es" : null);
    return ask(lang ? `rulesets?lang=${lang}` : "rulesets");
  },
  draw,
  () => {},
);

byId("lang").addEventListener("change", ({ target }) => {
  localStorage.setItem("lang", target.value);
  show();
});
window.addEventListener("hashchange", show);
show();
