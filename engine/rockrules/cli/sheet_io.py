"""What the commands that read a sheet have in common: opening it, saying how it was read, delivering results."""

import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import polars as pl
import typer

from rockrules.cli.console import tell
from rockrules.cli.options import Run
from rockrules.errors import RockrulesError
from rockrules.evaluate.remarks import SEPARATOR
from rockrules.language import Lang, Text, shortened
from rockrules.sheets.fields import Field
from rockrules.sheets.output import FORMATS, refuse_overwriting, whole_file, write_frames
from rockrules.sheets.rater import Rater
from rockrules.sheets.sheet import Sheet

MAX_ERRORS_TOLD = 20
_READ = Text("Read: {columns}.", "Se leen: {columns}.")
_PASSED = Text("Passed through: {columns}.", "Se copian sin leer: {columns}.")
_NEAR = Text('"{column}" (did you mean {name}?)', '"{column}" (¿quiso decir {name}?)')
_FAILED = Text("{failed} of {rows} rows have errors.", "{failed} de {rows} filas tienen errores.")


def load_sheet(run: Run, path: str) -> Sheet:
    """The whole sheet in memory, for the commands that go over it more than once."""
    return run.setup.tidy(run.setup.open(path)).loaded()


def tell_reading(sheet: Sheet, rater: Rater) -> None:
    lang = rater.lang
    for found in sheet.notices:
        tell(found(lang))
    sheet.notices.clear()
    if rater.fields:
        tell(_READ(lang, columns=", ".join(_reading(field, rater) for field in rater.fields)))
    if rater.passed:
        passed = (
            _NEAR(lang, column=column, name=name) if name else f'"{shortened(column)}"'
            for column, name in rater.passed.items()
        )
        tell(_PASSED(lang, columns=", ".join(passed)))
    for notice in (*rater.dropped, *rater.notices):
        tell(notice)


def _reading(field: Field, rater: Rater) -> str:
    meaning = field.meaning
    if field.header == meaning.name and not meaning.convention:
        return meaning.name
    name = meaning.name + (f" ({meaning.unit})" if meaning.unit else "")
    if meaning.convention:
        parts = [meaning.convention.direction or "dip_direction", "dip"]
        name = f"{meaning.name} {'/'.join(reversed(parts) if meaning.convention.dip_first else parts)}"
    return f'"{field.header}" {Text("as", "como")(rater.lang)} {name}'


class Failures:
    """Counts the rows with errors, and tells the first of them."""

    def __init__(self, sheet: Sheet, lang: Lang) -> None:
        self.name = sheet.name
        self.lang = lang
        self.rows = 0
        self.failed = 0
        self._told: list[str] = []

    def add(self, numbers: pl.Series, errors: pl.Series) -> None:
        self.rows += len(errors)
        if errors.count() and self.failed < MAX_ERRORS_TOLD:
            places = errors.is_not_null().arg_true().head(MAX_ERRORS_TOLD - self.failed)
            for number, error in zip(numbers.gather(places), errors.gather(places), strict=True):
                where = f"{self.name}, {Text('row', 'fila')(self.lang)} {number}"
                self._told += [f"{where}{',' if text[0].islower() else ':'} {text}" for text in error.split(SEPARATOR)]
        self.failed += errors.count()

    def finish(self) -> None:
        for line in self._told:
            tell(line)
        if self.failed:
            tell(_FAILED(self.lang, failed=self.failed, rows=self.rows))
            raise typer.Exit(1)


def tell_failures(sheet: Sheet, lang: Lang, numbers: pl.Series, errors: Iterable[str | None]) -> None:
    """For rows that are all at hand."""
    failures = Failures(sheet, lang)
    failures.add(numbers, pl.Series(list(errors), dtype=pl.String))
    failures.finish()


def output_format(run: Run, output: Path | None, *inputs: str | Path) -> str:
    if output is None:
        return run.format or run.default_format
    protect(run, output, *inputs)
    by_name = FORMATS.get(output.suffix.lower())
    if by_name in ("xlsx", "parquet") and run.format:
        raise RockrulesError(f"--format {run.format} does not go with a {output.suffix} file. Leave it out.")
    if form := run.format or by_name:
        return form
    raise RockrulesError(
        f"{output}: the ending does not say what to write. Allowed: {', '.join(FORMATS)}; or use --format."
    )


def protect(run: Run, output: Path, *inputs: str | Path) -> None:
    refuse_overwriting(output, [*inputs, *run.setup.library.ids_by_path])


def deliver(
    frames: Iterable[pl.DataFrame],
    form: str,
    output: Path | None,
    table: Callable[[bool], str],
    rater: Rater | None = None,
) -> None:
    """`table` is called once the frames have been run through, and is told whether it may use colour."""

    def write(file: Any) -> None:
        if form == "table":
            for _ in frames:
                pass
            file.write((table(output is None and sys.stdout.isatty()) + "\n").encode())
        else:
            write_frames(frames, file, form, rater)

    if output is None:
        sys.stdout.flush()
        write(sys.stdout.buffer)
        sys.stdout.buffer.flush()
        return
    with whole_file(output) as file:
        write(file)
    tell(f"Wrote {output}.")


def rows_frame(rows: list[Mapping[str, Any]] | list[dict[str, Any]], columns: Iterable[str]) -> pl.DataFrame:
    series = [pl.Series(name, [row.get(name) for row in rows], strict=False) for name in columns]
    return pl.DataFrame([each.cast(pl.String) if each.dtype == pl.Null else each for each in series])
