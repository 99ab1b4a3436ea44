import { ask, byId, choices, drawEditions, element, fill, latestOnly, listing, options, request, say, showProblem, state, table } from "./common.js";

const ENDINGS = { workbook: "-results.xlsx", report: "-report.html", record: "-record.json" };
let file = null;
let map = {};
let editions = [];

function upload() {
  const system = byId("sheet-system").value || [];
  const body = new FormData();
  body.append("file", file);
  body.append("options", JSON.stringify({ ...choices(), system, map, sheet: byId("worksheet").value || null, bounds: byId("bounds").checked }));
  return body;
}

function matchingField({ header, name, sample }, at, targets) {
  const onchange = ({ target }) => {
    map[header] = target.value;
    rate();
  };
  const select = element("select", { id: `column-${at}`, onchange }, options([["", say("notRead")], ...targets.map((each) => [each.name, each.label])], name));
  return element("div", { class: "field" }, element("label", { for: select.id }, header || "-"), select, element("small", {}, sample && say("sample", sample.slice(0, 40))));
}

function resultsTable(columns) {
  const aligned = ({ numeric }) => ({ class: numeric && "number" });
  const rows = columns[0].cells.map((_, at) =>
    columns.map((column) => ({ text: column.cells[at][0], attributes: { ...aligned(column), colour: column.cells[at][1] } })));
  return table(columns.map((column) => ({ text: column.heading, attributes: aligned(column) })), rows);
}

function draw(answer) {
  editions = answer.editions ?? editions;
  drawEditions(byId("sheet-editions"), editions, rate);
  fill(byId("columns"), answer.columns.map((column, at) => matchingField(column, at, answer.targets)));
  byId("matching").open ||= answer.columns.some(({ name }) => !name) || Boolean(answer.problem);
  byId("downloads").hidden = Boolean(answer.problem);
  byId("sheet-status").className = answer.problem || answer.failed ? "error" : "";
  byId("sheet-status").textContent = answer.problem ?? say("rated", file.name, answer.count, answer.failed);
  if (answer.problem) return fill(byId("sheet-outcome"));
  const faults = answer.faulty.flatMap(({ row, station, cells }) =>
    cells.map(({ column, value, error }) => [row, station, column, { text: value, attributes: { class: value && "lit" } }, error]));
  const shown = answer.results[0].cells.length;
  fill(
    byId("sheet-outcome"),
    faults.length > 0 && element("div", { id: "cell-errors" }, element("h2", {}, say("errors")), table(["row", "station", "column", "cell", "errors"].map((key) => say(key)), faults)),
    element("h2", {}, say("results")),
    shown < answer.count && element("p", { class: "quiet" }, say("firstRows", shown)),
    element("div", { id: "sheet-results" }, resultsTable(answer.results)),
    listing(say("notes"), answer.notes),
    listing(say("reading"), answer.notices, "quiet"),
    element("p", { class: "quiet" }, say("rules", answer.rules)),
  );
}

const rate = latestOnly(
  () => {
    byId("sheet-options").hidden = false;
    byId("sheet-status").textContent = say("working");
    return ask("sheet", upload());
  },
  draw,
  () => {
    ["sheet-status", "sheet-outcome"].forEach((id) => fill(byId(id)));
    byId("downloads").hidden = true;
    drawEditions(byId("sheet-editions"), editions, rate);
  },
);

export function showSheet() {
  const systems = state.catalogue.systems.map(({ name, title }) => [name, title]);
  fill(byId("sheet-system"), options([["", say("allSystems")], ...systems], byId("sheet-system").value));
  return file && rate();
}

function take(chosen) {
  if (!chosen) return;
  // The same sheet, mended and dropped again, keeps its matching.
  if (chosen.name !== file?.name) {
    map = {};
    byId("worksheet").value = "";
    fill(byId("columns"));
  }
  file = chosen;
  rate();
}

async function download(button) {
  const kind = button.dataset.download;
  button.disabled = true;
  button.textContent = say("working");
  try {
    const href = URL.createObjectURL(await (await request(`sheet/${kind}`, upload())).blob());
    element("a", { href, download: file.name.replace(/\.[^.]*$/, "") + ENDINGS[kind] }).click();
    URL.revokeObjectURL(href);
  } catch (error) {
    showProblem(error.message);
  }
  button.disabled = false;
  button.textContent = say(kind);
  button.focus();
}

byId("file").addEventListener("click", ({ target }) => (target.value = ""));
byId("file").addEventListener("change", ({ target }) => take(target.files[0]));
for (const type of ["dragover", "dragleave", "drop"]) {
  byId("sheet-view").addEventListener(type, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
    if (type === "drop") take(event.dataTransfer.files[0]);
  });
}
for (const id of ["sheet-system", "worksheet", "bounds"]) byId(id).addEventListener("change", rate);
for (const button of document.querySelectorAll("[data-download]")) button.addEventListener("click", () => download(button));
