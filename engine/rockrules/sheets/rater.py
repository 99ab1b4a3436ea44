"""A plan bound to a sheet's columns: it rates that sheet's rows, and can be pickled to rate them elsewhere."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import polars as pl

from rockrules.evaluate.columns.batch import Batch
from rockrules.evaluate.columns.column import Column, Symbols, distinct, distinct_rows, from_steps
from rockrules.evaluate.columns.messages import message_columns
from rockrules.evaluate.interpreter import Interpreter, Trace
from rockrules.evaluate.remarks import Wording
from rockrules.evaluate.step import ABSENT, FROM_ROW, Remark, Step
from rockrules.evaluate.task import Task
from rockrules.language import Lang, Text
from rockrules.rules.interval import Interval
from rockrules.rules.plan import Node, Plan, System
from rockrules.sheets.cells import CellReader, cell_text
from rockrules.sheets.fields import Field
from rockrules.sheets.narrow_floats import widened_frame
from rockrules.sheets.parallel import in_parallel
from rockrules.sheets.reshape import BOUND_COLUMNS, CLOSING_COLUMNS, GIVEN
from rockrules.sheets.sheet import ROW, SURPLUS
from rockrules.sheets.units import conversion

if TYPE_CHECKING:
    from rockrules.evaluate.bounds import Bounds

_SURPLUS = Text(
    'The row has more cells than there are headers ("{cells}"), so its columns may have shifted. '
    "Is a comma both separator and decimal mark?",
    'La fila tiene más celdas que encabezados ("{cells}"), así que sus columnas pueden estar corridas. '
    "¿Es la coma a la vez separador y signo decimal?",
)
SLICE_ROWS = 500_000
_DTYPES = {float: pl.Float64, bool: pl.Boolean, str: pl.String}


@dataclass
class Rater:
    task: Task
    systems: list[System]
    fields: list[Field]
    reader: CellReader
    columns: list[str]
    # The columns that no input reads, each with the input that it nearly spells.
    passed: dict[str, str | None]
    notices: list[str]
    results_of_any_system: Collection[str]
    # With --bounds, the names that the sheet's columns allow.
    bounded: Collection[str] | None
    # A sentence for each column that is an input of the default edition, but not of the one in use.
    dropped: Sequence[str] = ()
    # For columns that a command adds to the results.
    headings: Mapping[str, Text] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @property
    def plan(self) -> Plan:
        return self.task.plan

    @property
    def lang(self) -> Lang:
        return self.reader.lang

    @cached_property
    def headline(self) -> list[str]:
        names = (name for system in self.systems for name in system.headline if name in self.task.results)
        return list(dict.fromkeys(names))

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.plan, self.lang)

    @cached_property
    def interpreter(self) -> Interpreter:
        return Interpreter(self.task, {name for field in self.fields for name in field.names})

    @cached_property
    def bounds(self) -> "Bounds | None":
        if self.bounded is None:
            return None
        from rockrules.evaluate.bounds import Bounds

        return Bounds(self.task, self.systems, self.bounded)

    @cached_property
    def rated_fields(self) -> list[Field]:
        return [field for field in self.fields if self.plan[field.names[0]].type != "text"]

    def field_of(self, name: str) -> Field | None:
        return next((field for field in self.fields if name in field.names), None)

    def text(self, row: Mapping[str, Any], name: str) -> str:
        field = self.field_of(name)
        return cell_text(field.raw(row)).strip() if field else ""

    def title(self, row: Mapping[str, Any]) -> str:
        """What people call the row: its station and set, or else its number."""
        station, joint_set = self.text(row, "station"), self.text(row, "set")
        station = station or Text("row {number}", "fila {number}")(self.lang, number=row.get(ROW, 1))
        return f"{station} / {joint_set}" if joint_set else station

    @cached_property
    def output_names(self) -> dict[str, str]:
        """What each of the sheet's columns is called in the results."""
        taken = {*self.task.results, *(self.bounds.columns if self.bounds else ()), *CLOSING_COLUMNS}
        names = {column: column + GIVEN if column.strip().lower() in taken else column for column in self.columns}
        for field in self.fields:
            name = field.meaning.name
            if name in taken and len(field.columns) == 1 and conversion(field.meaning.unit, self.plan[name].unit) == 1:
                names[field.columns[0]] = name + GIVEN
        # Next to the results, a column named like one would be dropped with them when the output is rated again.
        if self.columns and names[self.columns[-1]] in self.results_of_any_system:
            names[self.columns[-1]] += GIVEN
        for column, name in names.items():
            while name != column and (name in self.columns or list(names.values()).count(name) > 1):
                name = names[column] = name + GIVEN
        return names

    @cached_property
    def number_columns(self) -> set[str]:
        """The sheet's columns that are read as numbers, by their names in the results."""
        numeric = [
            each for each in self.fields if not each.meaning.convention and self.plan[each.names[0]].type == "number"
        ]
        return {self.output_names[column] for field in numeric for column in field.columns}

    def heading(self, column: str) -> str:
        """What a column of the results is called where people read it."""
        if known := {**CLOSING_COLUMNS, **(self.headings or {})}.get(column):
            return known(self.lang)
        if column in self.output_names.values():
            return column
        if column in self.plan.nodes:
            return self.plan[column].heading(self.lang)
        for suffix, text in BOUND_COLUMNS.items():
            if column.removesuffix(f"_{suffix}") in self.plan.nodes:
                return text(self.lang, label=self.plan[column.removesuffix(f"_{suffix}")].label(self.lang))
        return column

    def labelling(self, headings: Mapping[str, Text]) -> "Rater":
        """For writing a table that holds none of the sheet's own columns."""
        return replace(self, columns=[], fields=[], headings=headings)

    def node_of(self, column: str) -> Node | None:
        """The name whose values a column of the results holds."""
        name = column.removesuffix("_min").removesuffix("_max") if column not in self.plan.nodes else column
        return None if column in self.output_names.values() else self.plan.nodes.get(name)

    def cells(self, row: Mapping[str, Any]) -> dict[str, Step]:
        if row.get(SURPLUS):
            return {name: self._shifted(row[SURPLUS]) for field in self.rated_fields for name in field.names}
        cells: dict[str, Step] = {}
        for field, column, name, factor, low, high in self._readings:
            raw = row[column] if column else field.raw(row)
            if type(raw) in (float, int) and -1e300 < raw < 1e300 and low <= raw * factor < high:
                cells[name] = Step(raw * factor, FROM_ROW, (), "given")
            else:
                cells.update(field.read(self.reader, raw))
        return cells

    @cached_property
    def _readings(self) -> list[tuple[Field, str | None, str, float, float, float]]:
        """For each field, its one column if it has just one, and the limits within which a number is taken as it is."""
        readings = []
        for field in self.rated_fields:
            factor, limits = field.plain_numbers(self.reader) or (1.0, Interval(0, 0, False, False))
            column = field.columns[0] if len(field.columns) == 1 else None
            readings.append((field, column, field.meaning.name, factor, *limits.cuts))
        return readings

    def _shifted(self, surplus: str) -> Step:
        return Step(invalid=True, remarks=(Remark("cell", "", (_SURPLUS(self.lang, cells=surplus),)),))

    def trace(self, row: Mapping[str, Any]) -> Trace:
        return self.interpreter.run(self.cells(row))

    def traces(self, frame: pl.DataFrame) -> Iterator[tuple[dict[str, Any], Trace]]:
        return ((row, self.trace(row)) for row in widened_frame(frame).iter_rows(named=True))

    def rate(self, frame: pl.DataFrame) -> pl.DataFrame:
        """The sheet's columns, the results, then rules, notes and error."""
        if frame.height <= SLICE_ROWS:
            return self.rate_batch(frame)
        slices = frame.iter_slices(math.ceil(frame.height / math.ceil(frame.height / SLICE_ROWS)))
        return pl.concat(in_parallel(self.rate_batch, slices), rechunk=False)

    def rate_batch(self, frame: pl.DataFrame) -> pl.DataFrame:
        symbols = Symbols()
        batch = Batch(self.task, self._columns(frame, symbols), symbols, frame.height)
        given = [frame.get_column(column).alias(name) for column, name in self.output_names.items()]
        results = [batch.series(name) for name in self.task.results]
        fingerprint = pl.Series("rules", [self.plan.fingerprint]).new_from_index(0, frame.height)
        messages = message_columns(batch.events() if frame.height else (), self.wording, symbols, frame.height)
        return pl.DataFrame([*given, *results, *self._bound_columns(frame), fingerprint, *messages])

    def values(self, frame: pl.DataFrame, names: Iterable[str]) -> pl.DataFrame:
        """Any of the plan's names, results or not."""
        symbols = Symbols()
        batch = Batch(self.task, self._columns(frame, symbols), symbols, frame.height)
        return pl.DataFrame([batch.series(name) for name in names])

    def _columns(self, frame: pl.DataFrame, symbols: Symbols) -> dict[str, Column]:
        columns: dict[str, Column] = {}
        for field in self.rated_fields if frame.height else ():
            columns |= field.read_column(self.reader, frame, symbols)
        if SURPLUS in frame.columns and frame.get_column(SURPLUS).count():
            texts, index = distinct(frame.get_column(SURPLUS))
            shifted = from_steps([self._shifted(text) if text else ABSENT for text in texts], index, symbols)
            return {name: shifted.where(shifted.invalid, column) for name, column in columns.items()}
        return columns

    def _bound_columns(self, frame: pl.DataFrame) -> list[pl.Series]:
        if self.bounds is None:
            return []
        read = [column for field in self.rated_fields for column in field.columns] + [SURPLUS]
        first, index = distinct_rows(
            [frame.get_column(column) for column in read if column in frame.columns], frame.height
        )
        rows = [self.bounds.of(trace) for _, trace in self.traces(frame[first] if frame.height else frame)]
        return [
            pl.Series(name, [row[name] for row in rows], dtype=_DTYPES[kind]).gather(index)
            for name, kind in self.bounds.columns.items()
        ]
