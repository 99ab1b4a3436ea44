"""rockrules explain"""

from typing import Any

import polars as pl
import typer

from rockrules.cli.console import show, tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import load_sheet, tell_reading
from rockrules.errors import RockrulesError, did_you_mean
from rockrules.language import shortened
from rockrules.present.explanation import Explanation, explain
from rockrules.sheets.rater import Rater
from rockrules.sheets.sheet import ROW, blank_sheet

MAX_ROWS = 50


def explain_rows(run: Run, path: str | None, station: str | None, row: int | None, wedge: str | None) -> None:
    if path is None:
        if not run.options.set or station or row or wedge:
            raise RockrulesError("Give a SHEET and --station ID, or give the inputs with --set NAME=VALUE.")
        rater = run.setup.rater(blank_sheet("--set", ()))
        for notice in rater.notices:
            tell(notice)
        explanations = [explain(rater, {}, rater.trace({}))]
    elif wedge:
        from rockrules.cli.slopes import explain_wedge

        explanations = [explain_wedge(run, path, station, wedge)]
    else:
        explanations = _of_rows(run, path, station, row)
    show("\n\n".join(map(str, explanations)))
    if any(explanation.errors for explanation in explanations):
        raise typer.Exit(1)


def _of_rows(run: Run, path: str, station: str | None, number: int | None) -> list[Explanation]:
    sheet = load_sheet(run, path)
    rater = run.setup.rater(sheet)
    tell_reading(sheet, rater)
    frame = sheet.first if number is None else sheet.first.filter(sheet.first.get_column(ROW) == number)
    if frame.is_empty():
        raise RockrulesError(f"{sheet.name}: row {number} holds no station.")
    rows = _of_station(frame, rater, station, sheet.name) if station else frame.head(MAX_ROWS + 1).to_dicts()
    if len(rows) > MAX_ROWS:
        raise RockrulesError(f"{sheet.name}: that is more than {MAX_ROWS} rows. Choose with --station ID or --row N.")
    label = rater.plan["station"].label(rater.lang)
    return [explain(rater, row, rater.trace(row), f"{label} {rater.title(row)}") for row in rows]


def _of_station(frame: pl.DataFrame, rater: Rater, station: str, where: str) -> list[dict[str, Any]]:
    field = rater.field_of("station")
    if field is None:
        raise RockrulesError(f"{where}: there is no station column. Choose with --row N.")
    names = frame.get_column(field.columns[0]).cast(pl.String).str.strip_chars()
    rows = frame.filter(names == station.strip()).head(MAX_ROWS + 1).to_dicts()
    if not rows:
        raise no_such_station(station, names.drop_nulls().unique(maintain_order=True).head(1000).to_list(), where)
    return rows


def no_such_station(station: str | None, known: list[str], where: str) -> RockrulesError:
    problem = f'there is no station "{station}".{did_you_mean(station, known)}' if station else "choose a --station."
    return RockrulesError(f"{where}: {problem} It has: {shortened(', '.join(known), 300)}.")
