"""rockrules slope, and explain --wedge"""

import re
from pathlib import Path
from typing import Any

import polars as pl

from rockrules.analysis.slopes import HEADINGS, Slopes
from rockrules.cli.explaining import no_such_station
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import deliver, load_sheet, output_format, rows_frame, tell_failures, tell_reading
from rockrules.errors import RockrulesError
from rockrules.present.explanation import Explanation, explain
from rockrules.present.faces import face_columns
from rockrules.present.terminal import rules_line, with_remarks
from rockrules.sheets.sheet import ROW


def rate_slopes(run: Run, path: str, output: Path | None, every_case: bool) -> None:
    form = output_format(run, output, path)
    sheet = load_sheet(run, path)
    slopes = Slopes(run.setup, sheet)
    rater = slopes.rater
    tell_reading(sheet, rater)
    rows: list[dict[str, Any]] = []
    numbers: list[int] = []
    for face in slopes.faces:
        rows += slopes.case_rows(face) if every_case else [slopes.governing_row(face)]
        numbers += [case.sets[0].row[ROW] for case in face.cases[: None if every_case else 1]]
    frame = rows_frame(rows, [name for name in slopes.columns if not (every_case and name == "qslope_set")])

    def table(colour: bool) -> str:
        titles = [f"{row['station']} / {row['set']}" if every_case else row["station"] for row in rows]
        shown = with_remarks(face_columns(slopes, rows, every_case), titles, rows, rater.lang, colour)
        return f"{shown}\n\n{rules_line(rater.plan, rater.lang)}"

    deliver([frame], form, output, table, rater.labelling(HEADINGS))
    tell_failures(sheet, rater.lang, pl.Series(numbers), frame.get_column("error"))


def explain_wedge(run: Run, path: str, station: str | None, pair: str) -> Explanation:
    sheet = load_sheet(run, path)
    slopes = Slopes(run.setup, sheet)
    rater = slopes.rater
    tell_reading(sheet, rater)
    face = next((face for face in slopes.faces if face.station.name == station), None)
    if face is None:
        raise no_such_station(station, [face.station.name for face in slopes.faces], sheet.name)
    wanted = sorted(re.split(r"\s*[+,]\s*", pair.strip()))
    case = next((case for case in face.cases if sorted(each.name for each in case.sets) == wanted), None)
    if case is None:
        known = ", ".join(case.name for case in face.cases)
        problem = slopes.governing_row(face)["error"] or ""
        raise RockrulesError(f'Station {station} has no wedge "{pair}". Its cases: {known}. {problem}'.strip())
    title = f"{rater.plan['station'].label(rater.lang)} {station} / {case.name}"
    if case.trace is None:
        why = [case.why_not(rater.lang)] if case.why_not else []
        return Explanation(title, [], [], why, [], rater.plan.fingerprint, rater.lang)
    return explain(rater, case.row, case.trace, title)
