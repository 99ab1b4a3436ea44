import { ask, byId, card, choices, drawEditions, element, fill, latestOnly, listing, options, say, state, table } from "./common.js";

const TYPING_PAUSE_MS = 150;
let values = {};
let form = { inputs: [], example: {}, editions: [] };
let system = null;
let pause = null;

const record = () => Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim()));
const wipe = () => ["headline", "outcome"].forEach((id) => fill(byId(id)));

function field(input) {
  const id = `input-${input.name}`;
  const oninput = ({ target }) => {
    values[input.name] = target.value;
    clearTimeout(pause);
    pause = setTimeout(rate, TYPING_PAUSE_MS);
  };
  const shared = { id, name: input.name, oninput, title: input.description || null, "aria-describedby": `${id}-hint` };
  const words = input.choices.map(({ key, label }) => [key, label]);
  const value = values[input.name] ?? "";
  // A word kept from another edition is shown, so that the form never hides what is being rated.
  if (value && input.only_choices && !words.some(([key]) => key === value)) words.push([value, value]);
  const control = input.only_choices
    ? element("select", shared, options([["", input.default && say("usualEdition", input.default)], ...words], value))
    : element("input", { ...shared, value, placeholder: input.default, list: words.length > 0 && `${id}-words` });
  const list = !input.only_choices && words.length > 0 && element("datalist", { id: `${id}-words` }, words.map(([, label]) => element("option", { value: label })));
  return element("div", { class: "field" }, element("label", { for: id }, input.label), control, element("small", { id: `${id}-hint` }), list);
}

function markFields(invalid) {
  for (const input of form.inputs) {
    const error = invalid[input.name];
    const hint = byId(`input-${input.name}-hint`);
    byId(`input-${input.name}`).setAttribute("aria-invalid", Boolean(error));
    const usual = input.allowed && input.choices.length ? say("orWord", input.allowed) : input.allowed;
    hint.textContent = error ? error.slice(error.indexOf(":") + 2) : usual;
    hint.className = error ? "error" : "";
  }
}

function moves(chosen, usual) {
  const before = new Map(usual.shown.map((each) => [each.name, each.text]));
  const moved = chosen.shown.filter(({ name, text }) => text !== (before.get(name) ?? ""));
  const rows = moved.map(({ name, label, text }) => [label, before.get(name) || "-", text || "-"]);
  const body = rows.length ? table([say("quantity"), say("before"), say("after")], rows) : element("p", {}, say("noMoves"));
  return element("div", { id: "moves" }, element("h2", {}, say("moves")), body);
}

function draw(answers) {
  markFields(answers?.[0].invalid ?? {});
  if (!answers) {
    fill(byId("headline"));
    return fill(byId("outcome"), element("p", { class: "quiet" }, say("start")));
  }
  const [answer, usual] = answers;
  const headline = answer.shown.filter((each) => each.headline).filter((each, at) => each.text || at === 0);
  const others = answer.shown.filter((each) => !each.headline && each.text);
  const ignored = answer.ignored.filter((name) => usual && !usual.ignored.includes(name));
  fill(byId("headline"), headline.map(({ name, label, text, colour }) =>
    element("div", { class: "tile", colour, "data-result": name }, element("span", {}, label), element("b", {}, text || "-"))));
  const steps = answer.steps.map((step) => [step.label, step.value, [step.how, element("div", { class: "quiet" }, step.ruleset)]]);
  fill(
    byId("outcome"),
    listing(say("errors"), answer.errors, "error"),
    listing(say("notes"), [...answer.notes, ...(ignored.length ? [say("ignored", ignored.join(", "))] : [])]),
    usual && usual.rules !== answer.rules && moves(answer, usual),
    answer.tables.length > 0 && [element("h2", {}, say("matched")), element("div", { class: "cards" }, answer.tables.map((each) => card(each, answer.lit)))],
    others.length > 0 && [element("h2", {}, say("results")), table([say("quantity"), say("value")], others.map((each) => [each.label, each.text]))],
    steps.length > 0 && [element("h2", {}, say("calculation")), table([say("quantity"), say("value"), say("from")], steps)],
    element("p", { class: "quiet" }, say("rules", answer.rules)),
  );
}

const rate = latestOnly(
  () => {
    const given = record();
    if (!form.inputs.some(({ name }) => name in given)) return null;
    // Every input is named, so that the request has the form's columns however few are filled in.
    const body = { ...choices(), system, record: { ...Object.fromEntries(form.inputs.map(({ name }) => [name, null])), ...given } };
    return Promise.all([ask("rate", body), body.use.length ? ask("rate", { ...body, use: [] }).catch(() => null) : null]);
  },
  draw,
  wipe,
);

function drawForm() {
  const others = form.inputs.filter((input) => !input.usual);
  fill(byId("usual"), form.inputs.filter((input) => input.usual).map(field));
  fill(byId("others"), others.map(field));
  byId("more").hidden = !others.length;
  byId("more").open ||= others.some(({ name }) => values[name]);
  markFields({});
  return rate();
}

export const showStation = latestOnly(
  () => {
    const { systems } = state.catalogue;
    // The system with the most tables of its own makes the best first sight.
    const size = ({ name }) => state.catalogue.families.filter((family) => family.name.startsWith(`${name}/`)).length;
    system ??= systems.reduce((most, each) => (size(each) > size(most) ? each : most)).name;
    fill(byId("system"), options(systems.map(({ name, title }) => [name, title]), system));
    return ask("form", { ...choices(), system });
  },
  (answer) => {
    form = answer;
    drawEditions(byId("station-editions"), form.editions, showStation);
    return drawForm();
  },
  () => {
    wipe();
    drawEditions(byId("station-editions"), form.editions, showStation);
  },
);

byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("system").addEventListener("change", ({ target }) => {
  system = target.value;
  showStation();
});
for (const [id, fresh] of [["example", () => ({ ...form.example })], ["clear", () => ({})]]) {
  byId(id).addEventListener("click", () => {
    values = fresh();
    drawForm();
  });
}
