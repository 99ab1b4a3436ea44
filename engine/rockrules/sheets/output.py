"""Write results: whole or not at all, never over an input, and with users' text kept as text."""

import operator
import os
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import BinaryIO

import polars as pl

from rockrules.errors import SheetError
from rockrules.sheets.cells import cell_text
from rockrules.sheets.rater import Rater

FORMATS = {".csv": "csv", ".tsv": "tsv", ".json": "json", ".xlsx": "xlsx", ".parquet": "parquet"}
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_HARMLESS = r"^([-+]?[0-9.,]+([eE][-+]?[0-9]+)?|-+)$"


def refuse_overwriting(path: Path, inputs: Iterable[str | Path]) -> None:
    for other in map(Path, inputs):
        if path.resolve() == other.resolve() or (path.exists() and other.exists() and path.samefile(other)):
            raise SheetError(f"{path}: this run also reads or writes that file. Choose another name.")


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file that takes `path`'s place only once it is complete."""
    draft = path.resolve().with_name(f".{path.name[:100]}.{os.getpid()}.part")
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as device:
                yield device
            return
        with draft.open("wb") as file:
            yield file
        draft.replace(path.resolve())
    except OSError as error:
        hint = " Is it open in Excel?" if isinstance(error, PermissionError) else ""
        raise SheetError(f"{path}: cannot be written ({error.strerror or error}).{hint}") from None
    finally:
        if draft.is_file():
            draft.unlink()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SheetError(f"{folder}: the folder cannot be made ({error.strerror}).") from None


def write_text(path: Path, text: str) -> None:
    with whole_file(path) as file:
        file.write(text.encode())


def write_frames(frames: Iterable[pl.DataFrame], file: BinaryIO, form: str, rater: Rater | None = None) -> None:
    if form == "xlsx":
        from rockrules.sheets.result_workbook import write_workbook

        write_workbook(frames, file, rater)
    elif form == "parquet":
        _write_parquet(frames, file)
    elif form == "json":
        _write_json(frames, file, rater)
    else:
        separator = "\t" if form == "tsv" else ","
        harmless = _harmless_results(rater) if rater else set()
        for number, frame in enumerate(frames):
            if number == 0:
                _inert(pl.Series(frame.columns)).to_frame().transpose().write_csv(
                    file, include_header=False, separator=separator
                )
            inert = pl.DataFrame([cells if cells.name in harmless else _inert(cells) for cells in frame.iter_columns()])
            inert.write_csv(file, include_header=False, separator=separator)


def _harmless_results(rater: Rater) -> set[str]:
    """The columns that need no looking at, since the rulesets say all that they can hold."""
    choices = [rater.plan[name] for name in rater.task.results if rater.columns and rater.plan[name].type == "choice"]
    return {
        "rules",
        *(node.name for node in choices if not any(key.startswith(_FORMULA_STARTS) for key in node.choices)),
    }


def as_flat(cells: pl.Series) -> pl.Series:
    """A Parquet file's lists and other structures, as text."""
    if not cells.dtype.is_nested() and cells.dtype not in (pl.Binary, pl.Object, pl.Duration):
        return cells
    return pl.Series(cells.name, [None if raw is None else cell_text(raw) for raw in cells.to_list()], dtype=pl.String)


def _inert(cells: pl.Series) -> pl.Series:
    """A leading apostrophe keeps a spreadsheet from running a text as a formula."""
    cells = as_flat(cells)
    if cells.dtype not in (pl.String, pl.Categorical, pl.Enum) or not cells.count():
        return cells
    cells = cells.cast(pl.String)
    # A column's lowest text rules out most of the signs, and often all.
    lowest = str(cells.min())[:1]
    starts = [start for start in _FORMULA_STARTS if start >= lowest]
    if not any(cells.str.starts_with(start).any() for start in starts):
        return cells
    risky = reduce(operator.or_, (cells.str.starts_with(start) for start in starts)) & ~cells.str.contains(_HARMLESS)
    return ("'" + cells).zip_with(risky.fill_null(False), cells).alias(cells.name)


def _write_json(frames: Iterable[pl.DataFrame], file: BinaryIO, rater: Rater | None) -> None:
    numeric = rater.number_columns if rater and rater.reader.marks.dot == "decimal" else ()
    file.write(b"[")
    started = False
    for frame in frames:
        columns = [_as_numbers(cells) if cells.name in numeric else as_flat(cells) for cells in frame.iter_columns()]
        if lines := pl.DataFrame(columns).write_ndjson().rstrip("\n"):
            file.write(((",\n" if started else "\n") + lines.replace("\n", ",\n")).encode())
            started = True
    file.write(b"\n]\n")


def _as_numbers(cells: pl.Series) -> pl.Series:
    numbers = cells.cast(pl.Float64, strict=False) if cells.dtype == pl.String else None
    return numbers if numbers is not None and numbers.is_finite().sum() == cells.count() else as_flat(cells)


def _write_parquet(frames: Iterable[pl.DataFrame], file: BinaryIO) -> None:
    """Polars cannot append to a Parquet file, so the batches wait on disk and are streamed into one."""
    with tempfile.TemporaryDirectory() as folder:
        parts: list[Path] = []
        try:
            for frame in frames:
                parts.append(Path(folder, f"{len(parts)}.parquet"))
                frame.write_parquet(parts[-1], compression="lz4", statistics=False)
            pl.scan_parquet(parts, low_memory=True).sink_parquet(file)
        except pl.exceptions.ComputeError as error:
            raise OSError(str(error)) from None
