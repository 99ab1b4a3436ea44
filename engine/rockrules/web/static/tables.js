import { ask, byId, card, element, fill, latestOnly, listing, options, say, state } from "./common.js";

function drawList() {
  const { families, systems } = state.catalogue;
  const chosen = byId("ruleset").value;
  const group = (title, isSystem) => {
    const editions = families.filter(({ name }) => systems.some((each) => each.name === name) === isSystem).flatMap((each) => each.editions);
    return element("optgroup", { label: title }, options(editions.map(({ id, title }) => [id, `${id}: ${title}`]), chosen));
  };
  fill(byId("ruleset"), group(say("systems"), true), group(say("tablesTab"), false));
}

function draw({ sections, changes, base }) {
  fill(byId("tables"), sections.map((section, at) => [
    element("h2", {}, section.title),
    element("p", { class: "quiet" }, `${section.origin}. ${section.about}`),
    section.description && element("p", {}, section.description),
    at === 0 && changes && listing(say("differs", base), changes),
    element("div", { class: "cards" }, section.tables.map((each) => card(each))),
  ]));
}

const load = latestOnly(() => ask(`rulesets/${byId("ruleset").value}?lang=${state.lang}`), draw, () => fill(byId("tables")));

export function showTables() {
  drawList();
  return load();
}

byId("ruleset").addEventListener("change", load);
