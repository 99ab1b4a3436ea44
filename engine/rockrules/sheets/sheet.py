"""A sheet, whatever file it came from, and how its table is found among titles and notes."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

import polars as pl

from rockrules.errors import SheetError
from rockrules.language import Text, shortened
from rockrules.sheets.heading import MAX_COLUMNS, Grid, Heading, Recogniser, find_heading, is_number

# Hidden columns: the row's number in its file, and the cells that it has beyond the header's.
ROW, SURPLUS = "\x1frow", "\x1fsurplus"

_HEADER_ROW = Text("The headers are on row {row}.", "Los encabezados están en la fila {row}.")
_SHORT_ROWS = Text(
    "Rows with fewer cells than there are headers: {rows}. Check that no cell was left out before their end.",
    "Filas con menos celdas que encabezados: {rows}. Compruebe que no falte una celda antes del final.",
)
_MARKED = re.compile(r"[#*]|[^\W\d][\w ]*: ")
_NOTE_ROW = Text('Row {row} is taken as a note: "{text}".', 'La fila {row} se toma como nota: "{text}".')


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
    """Drop remarks typed under the table. A row that could hold data stays, and is rated or gets its error."""
    tail = frame.tail(30)
    rows, numbers = tail.drop(ROW).rows(), tail.get_column(ROW).to_list()
    start = len(rows)
    while start > 1 and (
        _prose(rows[start - 1]) or (_apart(numbers, start - 1) and len(_filled(rows[start - 1])) == 1)
    ):
        start -= 1
    for at in range(start, len(rows)):
        first, *others = _filled(rows[at])
        is_sentence = not others and len(re.findall(r"[^\W\d]{2,}", first)) > 3
        if (
            _MARKED.match(first)
            or is_sentence
            or (_apart(numbers, at) and _prose(rows[at]) and not first[-1].isdigit())
        ):
            texts = (shortened(" ".join(_filled(row)), 60) for row in rows[at:])
            notices += [
                _NOTE_ROW.filled(row=number, text=text) for number, text in zip(numbers[at:], texts, strict=True)
            ]
            return frame.head(frame.height - len(rows) + at)
    return frame


def _filled(row: Sequence[str | None]) -> list[str]:
    return [cell.strip() for cell in row if cell and cell.strip()]


def _apart(numbers: list[int], at: int) -> bool:
    return numbers[at] > numbers[at - 1] + 1


def _prose(row: Sequence[str | None]) -> bool:
    """Text from the first column on, which a comma or two may have cut into cells."""
    cells = _filled(row)
    if len(row) < 3 or len(cells) > 3 or cells != _filled(row[: len(cells)]) or is_number(cells[0]):
        return False
    return bool(_MARKED.match(cells[0])) or all(" " in cell and not re.search(r"\d", cell) for cell in cells[1:])


def _without_repeated_headers(grid: Grid, heading: Heading, name: str, recognises: Recogniser) -> list[Sequence[str]]:
    """The rows under the heading. Other headers further down would change what the columns mean."""
    own = [[cell.strip() for cell in row if cell.strip()] for row in grid[heading.start : heading.end]]
    body = list(grid[heading.end :])
    for at, row in enumerate(body):
        if any(cell[:1].isdigit() for cell in row):
            continue
        if (cells := _filled(row)) in own:
            body[at] = []
        elif heading.recognised > 1 and 2 * sum(map(recognises, set(cells))) > max(2, heading.recognised):
            raise SheetError(
                f"{name}, row {heading.end + at + 1}: other headers start here. Put each table in a sheet of its own."
            )
    return body


def sheet_from_grid(grid: Grid, name: str, recognises: Recogniser, rest: bool = False) -> Sheet:
    """With `rest`, more rows follow the grid's."""
    heading = find_heading(grid, recognises)
    if heading is None:
        raise SheetError(f"{name}: the sheet is empty.")
    titles = unique_columns(heading.titles, name)
    body = _without_repeated_headers(grid, heading, name, recognises)
    frame = without_blank_rows(frame_of(body, list(titles), heading.end + 1))
    notices = [_HEADER_ROW.filled(row=heading.start + 1)] if heading.start else []
    if not rest:
        frame = without_trailing_notes(frame, notices)
        unused = [column for column, title in titles.items() if not title and not frame.get_column(column).count()]
        titles = {column: title for column, title in titles.items() if column not in unused}
        frame = with_columns_only(frame, {column: column for column in titles})
    width = len(_filled(heading.titles))
    if short := [str(number) for number in frame.get_column(ROW) if len(grid[number - 1]) < width]:
        notices.append(_SHORT_ROWS.filled(rows=shortened(", ".join(short), 60)))
    return Sheet(name, titles, frame, notices=notices)


def blank_sheet(name: str, columns: Iterable[str]) -> Sheet:
    """Headers alone, for rating records that come one at a time."""
    titles = {column: column for column in columns}
    return Sheet(name, titles, pl.DataFrame(schema=dict.fromkeys(titles, pl.String)), typed=True)


def with_columns_only(frame: pl.DataFrame, columns: Mapping[str, str]) -> pl.DataFrame:
    """The columns under their new names, and the hidden ones. A header is never read as a pattern."""
    kept = {**columns, **{hidden: hidden for hidden in (ROW, SURPLUS) if hidden in frame.columns}}
    return pl.DataFrame([frame.get_column(old).alias(new) for old, new in kept.items()])
