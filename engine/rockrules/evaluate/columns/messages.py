"""The `notes` and `error` columns. Each distinct combination of events is worded once, then spread over its rows."""

from collections.abc import Iterable, Sequence
from typing import Any

import polars as pl

from rockrules.evaluate.columns.column import Detail, Event, Symbols, distinct_rows, take
from rockrules.evaluate.columns.flags import Flag, both, computed, either, spread
from rockrules.evaluate.remarks import SEPARATOR, Wording
from rockrules.evaluate.step import Remark


def message_columns(events: Iterable[Event], wording: Wording, symbols: Symbols, height: int) -> list[pl.Series]:
    fired = [event for event in events if event.rows is not False]
    rows = either(*(event.rows for event in fired))
    if rows is False:
        return [pl.Series(name, dtype=pl.String).clear(height) for name in ("notes", "error")]
    places = None if rows is True else spread(rows, height).arg_true()
    keys = [key for event in fired for key in _keys(event, places)]
    first, index = distinct_rows(keys, height if places is None else len(places))
    first = first if places is None else take(places, first)

    remarks: list[list[Remark]] = [[] for _ in range(len(first))]
    for event in fired:
        said: dict[tuple[Any, ...], list[Remark]] = {}
        cases = spread(_at(event.rows, first), len(first)).arg_true()
        values = [_values(detail, take(first, cases), symbols) for detail in event.details]
        for case, *details in zip(cases.to_list(), *values, strict=True):
            if (key := tuple(details)) not in said:
                said[key] = list(event.remarks(*details))
            remarks[case] += said[key]

    if places is not None:
        index = spread(len(first), height).scatter(places, index)
    notes, errors = zip(*map(wording.sentences, [*remarks, []]), strict=True)
    return [_spread_out("notes", notes, index), _spread_out("error", errors, index)]


def _spread_out(name: str, texts: Sequence[list[str]], index: pl.Series) -> pl.Series:
    joined = pl.Series(name, [SEPARATOR.join(sentences) or None for sentences in texts], dtype=pl.String)
    return take(joined, index) if joined.count() else joined.clear(len(index))


def _at(values: Any, places: pl.Series | None) -> Any:
    return take(values, places) if isinstance(values, pl.Series) and places is not None else values


def _keys(event: Event, places: pl.Series | None) -> Iterable[Any]:
    rows: Flag = _at(event.rows, places)
    yield rows
    for detail in event.details:
        shown = both(rows, _at(detail.valid, places))
        if detail.valid is not True:
            yield shown
        if isinstance(detail.values, pl.Series) and shown is not False:
            key = pl.lit(_at(detail.values, places))
            if detail.decimals is not None and detail.values.dtype == pl.Float64:
                # As show_number rounds; a number too small for its decimals is shown, and told apart, in full.
                units = (key.abs() * 10.0**detail.decimals + 0.5000001).floor()
                key = pl.when(units > 0).then(units * key.sign()).otherwise(key)
            yield computed(key if shown is True else pl.when(shown).then(key))


def _values(detail: Detail, places: pl.Series, symbols: Symbols) -> list[Any]:
    values, valid = (
        take(part, places).to_list() if isinstance(part, pl.Series) else [part] * len(places)
        for part in (detail.values, detail.valid)
    )
    return [
        None if not ok else value if detail.raw else symbols.value(value)
        for value, ok in zip(values, valid, strict=True)
    ]
