"""A sheet, whatever file it came from, and how its table is found among titles and notes."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

import polars as pl

from rockrules.errors import SheetError
from rockrules.language import Text, shortened
from rockrules.sheets.units import NO_UNIT, is_unit, unit_key

# Hidden columns: the row's number in its file, and the cells that it has beyond the header's.
ROW, SURPLUS = "\x1frow", "\x1fsurplus"
MAX_COLUMNS = 2000
HEADER_SEARCH_ROWS = 50

_HEADER_ROW = Text("The headers are on row {row}.", "Los encabezados están en la fila {row}.")
_NOTE_ROW = Text('Row {row} is taken as a note: "{text}".', 'La fila {row} se toma como nota: "{text}".')

Grid = Sequence[Sequence[str]]
Recogniser = Callable[[str], bool]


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
        return replace(self, first=pl.concat(self.batches()), rest=())

    def changed(self, titles: dict[str, str], change: Callable[[pl.DataFrame], pl.DataFrame]) -> "Sheet":
        return replace(self, titles=titles, first=change(self.first), rest=map(change, self.rest) if self.rest else ())


@dataclass(frozen=True)
class Heading:
    start: int
    end: int
    titles: list[str]
    recognised: int


def find_heading(grid: Grid, recognises: Recogniser) -> Heading | None:
    """The row with the most known headers, with a row of group names above it and a row of units below."""
    rows = [[cell.strip() for cell in row[: MAX_COLUMNS + 1]] for row in grid[:HEADER_SEARCH_ROWS]]
    known: dict[str, bool] = {}

    def is_known(title: str) -> bool:
        if title not in known:
            known[title] = any(map(str.isalpha, title)) and recognises(title)
        return known[title]

    def heading(start: int, end: int, titles: list[str]) -> Heading:
        return Heading(start, end, titles, sum(map(is_known, set(titles))))

    candidates: list[Heading] = []
    for at, row in enumerate(rows):
        if any(row):
            candidates.append(heading(at, at + 1, row))
            if at and candidates[-1].recognised and any(rows[at - 1]) and not any(map(_is_number, row)):
                candidates.append(heading(at - 1, at + 1, _under_groups(rows[at - 1], row, is_known)))
            if sum(map(_is_number, row)) > 2 and any(each.recognised > 2 for each in candidates):
                break
    if not candidates:
        return None
    best = max(candidates, key=lambda each: (each.recognised, 0 if each.recognised else sum(map(bool, each.titles))))
    if best.end < len(rows) and _is_units_row(units := rows[best.end]):
        units = [*units, *[""] * len(best.titles)]
        titles = [_with_unit(title, unit, at) for at, (title, unit) in enumerate(zip(best.titles, units, strict=False))]
        return Heading(best.start, best.end + 1, titles, best.recognised)
    return best


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+<>]? ?[0-9][0-9.,]*", cell))


def _under_groups(above: list[str], row: list[str], is_known: Recogniser) -> list[str]:
    titles, group = [], ""
    for upper, lower in zip([*above, *[""] * len(row)], [*row, *[""] * (len(above) - len(row))], strict=False):
        group = upper or group
        if lower and is_unit(lower):
            titles.append(f"{upper} ({lower.strip('()[]')})")
        else:
            titles.append(f"{group} {lower}" if lower and group and is_known(f"{group} {lower}") else lower or upper)
    return titles


def _is_units_row(row: list[str]) -> bool:
    cells = [cell for cell in row if unit_key(cell) not in NO_UNIT]
    units = sum(map(is_unit, cells))
    return units > 0 and 2 * units >= len(cells) and not any(map(_is_number, cells))


def _with_unit(title: str, unit: str, position: int) -> str:
    """The unit joins the header, so that it stays with the column in the results."""
    is_row_label = position == 0 and not is_unit(unit)
    if unit_key(unit) in NO_UNIT or is_row_label or title.rstrip(")]").endswith(("(" + unit.strip("()[]"), "[" + unit)):
        return title
    return f"{title} ({unit.strip('()[]')})"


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


def without_blank_rows(frame: pl.DataFrame) -> pl.DataFrame:
    blank: pl.Series | None = None
    for cells in frame.drop(ROW).iter_columns():
        empty = (cells.str.strip_chars() == "").fill_null(True)
        blank = empty if blank is None else blank & empty
        if not blank.any():
            return frame
    return frame if blank is None else frame.filter(~blank)


def without_trailing_notes(frame: pl.DataFrame, notices: list[Text]) -> pl.DataFrame:
    """Drop remarks typed under the table. A station with only its name filled in stays, and gets its error."""
    tail = list(frame.tail(30).iter_rows(named=True))
    start = len(tail)
    while start > 1 and _is_remark(tail[start - 1], frame.width - 2):
        start -= 1
    for at in range(start, len(tail)):
        text = _filled(tail[at])[0]
        after_gap = tail[at][ROW] > tail[at - 1][ROW] + 1
        if text[0] in "#*" or ":" in text or len(text.split()) > 3 or (after_gap and not re.search(r"\d$", text)):
            notices += [_NOTE_ROW.filled(row=row[ROW], text=shortened(" ".join(_filled(row)), 60)) for row in tail[at:]]
            return frame.head(frame.height - len(tail) + at)
    return frame


def _filled(row: dict[str, str]) -> list[str]:
    return [cell.strip() for column, cell in row.items() if column != ROW and cell and cell.strip()]


def _is_remark(row: dict[str, str], width: int) -> bool:
    cells = _filled(row)
    return width > 1 and 2 * len(cells) <= width and not any(map(_is_number, cells)) and len(cells) <= 3


def sheet_from_grid(grid: Grid, name: str, recognises: Recogniser, rest: bool = False) -> Sheet:
    """With `rest`, more rows follow the grid's."""
    heading = find_heading(grid, recognises)
    if heading is None:
        raise SheetError(f"{name}: the sheet is empty.")
    titles = unique_columns(heading.titles, name)
    frame = without_blank_rows(frame_of(grid[heading.end :], list(titles), heading.end + 1))
    notices = [_HEADER_ROW.filled(row=heading.start + 1)] if heading.start else []
    if not rest:
        frame = without_trailing_notes(frame, notices)
        unused = [column for column, title in titles.items() if not title and not frame.get_column(column).count()]
        titles = {column: title for column, title in titles.items() if column not in unused}
        frame = with_columns_only(frame, {column: column for column in titles})
    return Sheet(name, titles, frame, notices=notices)


def blank_sheet(name: str, columns: Iterable[str]) -> Sheet:
    """Headers alone, for rating records that come one at a time."""
    titles = {column: column for column in columns}
    return Sheet(name, titles, pl.DataFrame(schema=dict.fromkeys(titles, pl.String)), typed=True)


def with_columns_only(frame: pl.DataFrame, columns: Mapping[str, str]) -> pl.DataFrame:
    """The columns under their new names, and the hidden ones. A header is never read as a pattern."""
    kept = {**columns, **{hidden: hidden for hidden in (ROW, SURPLUS) if hidden in frame.columns}}
    return pl.DataFrame([frame.get_column(old).alias(new) for old, new in kept.items()])
