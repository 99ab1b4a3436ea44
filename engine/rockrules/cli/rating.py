"""rockrules rate"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import polars as pl

from rockrules.cli.console import progress, tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import Failures, deliver, output_format, protect, tell_reading
from rockrules.language import Text
from rockrules.sheets.files import open_path
from rockrules.sheets.output import whole_file
from rockrules.sheets.parallel import in_parallel
from rockrules.sheets.sheet import ROW

TABLE_ROWS = 200
_FIRST_ROWS = Text(
    "The table shows the first {shown} of {rows} rows; -o FILE writes all.",
    "La tabla muestra las primeras {shown} de {rows} filas; -o ARCHIVO las escribe todas.",
)


def rate_sheet(run: Run, path: str, output: Path | None, record: Path | None) -> None:
    form = output_format(run, output, path)
    file, name = open_path(path)
    recorder = None
    if record:
        from rockrules.audit.record import Recorder

        protect(run, record, path, *([output] if output else []))
        recorder = Recorder(run.setup, file, path, record)
    sheet = run.setup.read(file, name)
    dropped = run.setup.old_results(sheet)
    sheet = run.setup.tidy(sheet, dropped)
    rater = run.setup.rater(sheet)
    tell_reading(sheet, rater)
    failures = Failures(sheet, rater.lang)
    titles: list[str] = []
    shown: list[dict[str, Any]] = []

    def frames() -> Iterator[pl.DataFrame]:
        with progress(Text("Rating", "Valorando")(rater.lang), bool(sheet.rest)) as done:
            for frame, rated in in_parallel(lambda frame: (frame, rater.rate_batch(frame)), sheet.batches()):
                failures.add(frame.get_column(ROW), rated.get_column("error"))
                if recorder:
                    recorder.results.add(rated, rater)
                if form == "table" and (room := TABLE_ROWS - len(shown)):
                    titles.extend(map(rater.title, frame.head(room).iter_rows(named=True)))
                    shown.extend(rated.head(room).iter_rows(named=True))
                yield rated
                done(sheet.share_read())

    def table(colour: bool) -> str:
        from rockrules.present.terminal import results_table

        if failures.rows > len(shown):
            tell(_FIRST_ROWS(rater.lang, shown=len(shown), rows=failures.rows))
        return results_table(rater, titles, shown, colour)

    if recorder and record:
        # Opened first, so that a record that cannot be written stops the run before any result is.
        with whole_file(record) as record_file:
            deliver(frames(), form, output, table, rater)
            record_file.write(recorder.text(rater, dropped).encode())
        tell(f"Wrote {record}.")
    else:
        deliver(frames(), form, output, table, rater)
    for notice in sheet.notices:
        tell(notice(rater.lang))
    failures.finish()
