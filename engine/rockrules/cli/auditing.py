"""rockrules review, verify and rules diff"""

from dataclasses import replace
from pathlib import Path
from typing import Any

import typer

from rockrules.audit.diff import differences, moves, provenance_differences
from rockrules.audit.review import Difference, Review
from rockrules.audit.verify import verify
from rockrules.cli.console import show, tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import deliver, load_sheet, output_format, rows_frame, tell_failures, tell_reading
from rockrules.errors import RockrulesError
from rockrules.evaluate.remarks import SEPARATOR
from rockrules.language import Text
from rockrules.present.explanation import origin_of_value
from rockrules.present.terminal import render, rules_line, text_column, wrapped
from rockrules.rules.link import link_alone
from rockrules.rules.overlay import family_of
from rockrules.sheets.reshape import GIVEN, rules_column, without_columns
from rockrules.sheets.setup import Setup
from rockrules.sheets.sheet import ROW

MAX_MOVES = 500
_REVIEW_HEADINGS = {
    "station": Text("Station", "Estación"),
    "result": Text("Result", "Resultado"),
    "reported": Text("Reported", "Informado"),
    "computed": Text("Computed", "Calculado"),
    "starts_at": Text("Starts at", "Empieza en"),
    "calculation": Text("By the tables", "Según las tablas"),
}
_SUMMARY = Text(
    "{differing} of {checked} reported values differ by more than their rounding.",
    "{differing} de {checked} valores informados difieren más que su redondeo.",
)
_UNCHECKED = Text(
    "Not checked, for lack of valid inputs: {counts}.", "Sin comprobar, por falta de datos válidos: {counts}."
)
_BETTER = Text(
    "Editions that explain the reported values better:", "Ediciones que explican mejor los valores informados:"
)
_NO_BETTER = Text("No other edition explains them better.", "Ninguna otra edición los explica mejor.")
_EXPLAINS = Text(
    "{agreed} of {checked} {label} values (now {now})", "{agreed} de {checked} valores de {label} (ahora {now})"
)
_SAME = Text("No rule differs.", "Ninguna regla difiere.")
_MOVED = Text("{count} of {rows} rows move.", "Cambian {count} de {rows} filas.")


def verify_record(run: Run, record: Path, sheet: Path | None) -> None:
    differs = False
    try:
        for finding in verify(record, sheet, run.options.rules):
            show(wrapped(f"{finding.subject}: {finding.text}."))
            differs |= finding.differs
    except RockrulesError as error:
        if not differs:
            raise
        tell(str(error))
    show("Not verified." if differs else "Verified.")
    raise typer.Exit(int(differs))


def review_sheet(run: Run, path: str, output: Path | None) -> None:
    form = output_format(run, output, path)
    sheet = run.setup.open(path).loaded()
    if rules_column(sheet):
        # In our own output the results are what is under review, and the _given columns are left aside.
        measured = {name for name, node in run.setup.everything.nodes.items() if node.wins == "given"}
        headers = run.setup.headers
        stale = [
            column
            for column in run.setup.old_results(sheet)
            if not (meaning := headers.meaning(column))
            or meaning.name in measured
            or not sheet.first.get_column(column).count()
        ]
        stale += [name for name in sheet.titles if name.endswith(GIVEN) and name.removesuffix(GIVEN) not in measured]
        sheet = replace(without_columns(sheet, stale), notices=[])
    review = Review(run.setup, run.setup.tidy(sheet, ()))
    rater, lang = review.rater, review.rater.lang
    tell_reading(review.sheet, rater)
    review.require_something_checked()
    rows = [_difference_row(review, each) for each in review.differences]
    summary = _review_summary(review)

    def table(colour: bool) -> str:
        shown = [_in_words(review, each, row) for each, row in zip(review.differences, rows, strict=True)]
        columns = [
            text_column(text(lang), (row[key] for row in shown))
            for key, text in _REVIEW_HEADINGS.items()
            if key != "starts_at"
        ]
        return "\n\n".join([*([render(columns)] if rows else []), summary, rules_line(rater.plan, lang)])

    deliver([rows_frame(rows, _REVIEW_HEADINGS)], form, output, table, rater.labelling(_REVIEW_HEADINGS))
    if form != "table":
        tell(summary)
    errors = [SEPARATOR.join(rater.wording.sentences(trace.remarks())[1]) or None for trace in review.traces]
    tell_failures(review.sheet, lang, review.sheet.first.get_column(ROW), errors)
    raise typer.Exit(int(bool(rows)))


def _difference_row(review: Review, difference: Difference) -> dict[str, Any]:
    rater = review.rater
    how, origin = origin_of_value(rater.plan[difference.name], difference.trace, rater.lang)
    return {
        "station": rater.title(difference.row),
        "result": difference.name,
        "reported": difference.reported.value,
        "computed": difference.computed,
        "starts_at": ", ".join(difference.starts_at),
        "calculation": f"{how} ({origin})",
    }


def _in_words(review: Review, difference: Difference, row: dict[str, Any]) -> dict[str, str]:
    plan, lang = review.rater.plan, review.rater.lang
    node = plan[difference.name]
    earlier = ", ".join(plan[name].label(lang) for name in difference.starts_at if name != node.name)
    reasons = [Text("follows from {earlier}", "viene de {earlier}")(lang, earlier=earlier)] if earlier else []
    if node.name in difference.starts_at:
        how, _ = origin_of_value(node, difference.trace, lang, brief=True)
        reasons.append(Text("starts here: {how}", "empieza aquí: {how}")(lang, how=how))
    shown = {"reported": node.show(row["reported"], lang, 6), "computed": node.show(row["computed"], lang)}
    return {"station": row["station"], "result": node.label(lang), **shown, "calculation": "; ".join(reasons)}


def _review_summary(review: Review) -> str:
    plan, lang = review.rater.plan, review.rater.lang
    lines = [_SUMMARY(lang, differing=len(review.differences), checked=review.checked.total())]
    if unchecked := +review.unchecked:
        lines.append(
            _UNCHECKED(lang, counts=", ".join(f"{count} {plan[name].label(lang)}" for name, count in unchecked.items()))
        )
    explainers = review.explainers()
    if review.differences:
        lines.append((_BETTER if explainers else _NO_BETTER)(lang))
    for each in explainers:
        counts = (
            _EXPLAINS(
                lang, agreed=each.agreed[name], checked=checked, label=plan[name].label(lang), now=review.agreed[name]
            )
            for name, checked in review.checked.items()
            if each.agreed[name] != review.agreed[name]
        )
        lines.append(f"- {each.id}: {'; '.join(counts)}")
    return "\n".join(map(wrapped, lines))


def diff_rulesets(run: Run, first: str, second: str, path: str | None) -> None:
    lang = run.options.lang
    both = Setup(replace(run.options, use=(first, second, *run.options.use)))
    ids, library = both.options.use[:2], both.library
    plans = [link_alone(library, id_) for id_ in ids]
    if family_of(ids[0]) != family_of(ids[1]):
        raise RockrulesError(
            f"{ids[0]} and {ids[1]} are not editions of one family, so neither can stand for the other."
        )
    lines = differences(plans[0], plans[1], lang)
    show(f"{plans[0].editions[-1]} -> {plans[1].editions[-1]}")
    for line in [
        *(lines or [_SAME(lang)]),
        *provenance_differences(plans[0], plans[1], lang),
    ]:
        show(wrapped(f"- {line}"))
    if path:
        options = replace(both.options, use=both.options.use[2:])
        setups = [Setup(options.using(id_), library) for id_ in ids]
        sheet = load_sheet(replace(run, options=setups[0].options, library=library), path)
        raters = [setup.rater(sheet) for setup in setups]
        tell_reading(sheet, raters[0])
        found = moves(sheet.first, *raters)
        shown = found[:MAX_MOVES]
        nodes = {**raters[0].plan.nodes, **raters[1].plan.nodes}
        columns = [
            text_column(_REVIEW_HEADINGS["station"](lang), (move.station for move in shown)),
            text_column(_REVIEW_HEADINGS["result"](lang), (nodes[move.name].label(lang) for move in shown)),
            text_column("A", (nodes[move.name].show(move.old, lang) or "-" for move in shown)),
            text_column("B", (nodes[move.name].show(move.new, lang) or "-" for move in shown)),
        ]
        show("\n" + render(columns) + ("\n…" if len(found) > len(shown) else "") if found else "")
        show(_MOVED(lang, count=len({move.position for move in found}), rows=sheet.first.height))
    raise typer.Exit(int(bool(lines)))
