"""A sheet, whatever file it came from."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

import polars as pl

from rockrules.errors import SheetError
from rockrules.language import Text
from rockrules.sheets.heading import MAX_COLUMNS, Grid
from rockrules.sheets.narrow_floats import widened_frame

# Hidden columns: the row's number in its file, and the cells that it has beyond the header's.
ROW, SURPLUS = "\x1frow", "\x1fsurplus"


@dataclass
class Sheet:
    name: str
    # Each column's header as the file has it. The keys are made unique.
    titles: dict[str, str]
    first: pl.DataFrame
    rest: Iterable[pl.DataFrame] = ()
    # A workbook, JSON or a frame, whose numbers are not text in some locale.
    typed: bool = False
    comma_separated: bool = False
    notices: list[Text] = field(default_factory=list)
    share_read: Callable[[], float] = lambda: 1.0

    def batches(self) -> Iterator[pl.DataFrame]:
        """Can be run through once."""
        return chain([self.first], self.rest)

    def loaded(self) -> "Sheet":
        """The same sheet in one batch, which can be read again and again."""
        return replace(self, first=widened_frame(pl.concat(self.batches())), rest=())

    def changed(self, titles: dict[str, str], change: Callable[[pl.DataFrame], pl.DataFrame]) -> "Sheet":
        return replace(self, titles=titles, first=change(self.first), rest=map(change, self.rest) if self.rest else ())


def unique_columns(titles: Sequence[str], name: str) -> dict[str, str]:
    if len(titles) > MAX_COLUMNS:
        raise SheetError(f"{name}: there are more than the limit of {MAX_COLUMNS} columns.")
    columns: dict[str, str] = {}
    for position, title in enumerate(titles, 1):
        column = title.replace("\x1f", "") or f"column {position}"
        while column in columns:
            column = f"{column} (column {position})"
        columns[column] = title
    return columns


def frame_of(rows: Grid, columns: Sequence[str], first_row: int) -> pl.DataFrame:
    width = len(columns)
    data = {
        column: pl.Series([(row[at] or None) if at < len(row) else None for row in rows], dtype=pl.String)
        for at, column in enumerate(columns)
    }
    surplus = [", ".join(row[width:]) if len(row) > width and "".join(row[width:]).strip() else None for row in rows]
    return numbered(pl.DataFrame(data), first_row).with_columns(pl.Series(SURPLUS, surplus, dtype=pl.String))


def numbered(frame: pl.DataFrame, first_row: int) -> pl.DataFrame:
    return frame.with_columns(pl.int_range(first_row, first_row + frame.height, dtype=pl.Int64, eager=True).alias(ROW))


def blank_sheet(name: str, columns: Iterable[str]) -> Sheet:
    """Headers alone, for rating records that come one at a time."""
    titles = {column: column for column in columns}
    return Sheet(name, titles, pl.DataFrame(schema=dict.fromkeys(titles, pl.String)), typed=True)


def with_columns_only(frame: pl.DataFrame, columns: Mapping[str, str]) -> pl.DataFrame:
    """The columns under their new names, and the hidden ones. A header is never read as a pattern."""
    kept = {**columns, **{hidden: hidden for hidden in (ROW, SURPLUS) if hidden in frame.columns}}
    return pl.DataFrame([frame.get_column(old).alias(new) for old, new in kept.items()])
