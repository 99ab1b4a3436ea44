import { WORDS } from "./words.js";

// `use` holds the edition chosen for each family; it is shared by all the views.
export const state = { lang: "en", use: {}, catalogue: null };

export const byId = (id) => document.getElementById(id);
export const choices = () => ({ lang: state.lang, use: Object.values(state.use) });
export const familyOf = (id) => id.slice(0, id.lastIndexOf("/"));

export function say(key, ...values) {
  return WORDS[key][state.lang === "es" ? 1 : 0].replace(/\{(\d)\}/g, (_, at) => values[at]);
}

// Children are appended as nodes or as text, never as markup.
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "colour") made.style.background = value ?? "";
    else if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value);
  }
  return fill(made, children);
}

// Keeps the keyboard's place when the control that had it is drawn again.
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  parent.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  if (focused) byId(focused)?.focus();
  return parent;
}

export function options(pairs, chosen) {
  return pairs.map(([value, text]) => element("option", { value, selected: value === chosen }, text));
}

export function table(headers, rows) {
  const cell = (tag, content) => (content?.attributes ? element(tag, content.attributes, content.text) : element(tag, {}, content));
  const head = element("thead", {}, element("tr", {}, headers.map((header) => cell("th", header))));
  const body = element("tbody", {}, rows.map((row) => element("tr", {}, row.map((content) => cell("td", content)))));
  return element("div", { class: "scroll" }, element("table", {}, head, body));
}

export function listing(title, sentences, kind) {
  const items = sentences.map((sentence) => element("li", {}, sentence));
  return items.length ? [title && element("h2", {}, title), element("ul", { class: kind }, items)] : [];
}

export function card(ruleTable, lit = []) {
  const { title, headers, rows, keys, code, caption, ruleset } = ruleTable;
  const cells = rows.map((row, at) =>
    row.map((text, place) => {
      const matched = lit.includes(keys[at]?.[place]);
      return { text, attributes: { class: matched ? "lit" : code.includes(place) && "code", "aria-current": matched && "true" } };
    }),
  );
  const footnotes = [caption, ruleset].filter(Boolean).map((text) => element("p", { class: "quiet" }, text));
  const wide = headers.length > 3 || code.length > 0;
  return element("div", { class: wide ? "card wide" : "card" }, element("h3", {}, title), table(headers, cells), footnotes);
}

export function showProblem(message) {
  byId("problem").hidden = !message;
  byId("problem").textContent = message ?? "";
}

export async function request(path, body) {
  const json = body && !(body instanceof FormData);
  const headers = json ? { "Content-Type": "application/json" } : {};
  const response = await fetch(`/api/${path}`, { method: body ? "POST" : "GET", headers, body: json ? JSON.stringify(body) : body })
    .catch(() => Promise.reject(new Error(say("offline"))));
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).detail ?? response.statusText);
  return response;
}

export const ask = async (path, body) => (await request(path, body)).json();

// Answers can overtake one another. Only the latest is drawn, and a failure leaves no old numbers on show.
export function latestOnly(load, draw, wipe) {
  let asked = 0;
  return async () => {
    const turn = ++asked;
    try {
      const answer = await load();
      if (turn !== asked) return;
      showProblem(null);
      await draw(answer);
    } catch (error) {
      if (turn !== asked) return;
      wipe();
      showProblem(error.message);
    }
  };
}

export function drawEditions(holder, inForce, changed) {
  const current = new Map(inForce.map((id) => [familyOf(id), id]));
  const families = state.catalogue.families.filter(({ name, editions }) => editions.length > 1 && (current.has(name) || state.use[name]));
  const fields = families.map(({ name, editions }) => {
    const id = `${holder.id}-${name}`;
    const short = (edition) => edition.slice(name.length + 1);
    const usual = state.use[name] ? say("byDefault") : say("usualEdition", short(current.get(name)));
    const onchange = ({ target }) => {
      if (target.value) state.use[name] = target.value;
      else delete state.use[name];
      changed();
    };
    const select = element("select", { id, onchange }, options([["", usual], ...editions.map((each) => [each.id, short(each.id)])], state.use[name]));
    const about = editions.find((each) => each.id === (state.use[name] ?? current.get(name)));
    return element("div", { class: "field" }, element("label", { for: id }, name), select, element("small", {}, about?.evidence));
  });
  const chosen = families.map(({ name }) => state.use[name]).filter(Boolean);
  const summary = element("summary", {}, [say("editions"), chosen.join(", ")].filter(Boolean).join(": "));
  const open = holder.firstChild?.open ?? false;
  fill(holder, fields.length ? element("details", { open }, summary, element("div", { class: "fields" }, fields)) : null);
}
