"""Which rows something holds for. A flag that is the same on all rows is a plain bool, and costs nothing."""

from typing import Any, TypeAlias

import polars as pl

Flag: TypeAlias = bool | pl.Series


def flag(rows: Flag) -> Flag:
    if isinstance(rows, bool):
        return rows
    return False if not rows.any() else True if rows.all() else rows


def both(*flags: Flag) -> Flag:
    rows: Flag = True
    for each in flags:
        if each is False:
            return False
        if each is not True:
            rows = each if rows is True else flag(rows & each)
    return rows


def either(*flags: Flag) -> Flag:
    rows: Flag = False
    for each in flags:
        if each is True:
            return True
        if each is not False:
            rows = each if rows is False else flag(rows | each)
    return rows


def no(rows: Flag) -> Flag:
    return not rows if isinstance(rows, bool) else ~rows


def choose_flag(rows: Flag, then: Flag, otherwise: Flag) -> Flag:
    return either(both(rows, then), both(no(rows), otherwise))


def choose(rows: Flag, then: Any, otherwise: Any) -> Any:
    """Each side is a Series, a single value, or None where no row has a value."""
    if otherwise is None or (rows is True and then is not None):
        return then
    if then is None or rows is False:
        return otherwise
    return computed(pl.when(pl.lit(rows)).then(literal(then)).otherwise(literal(otherwise)))


def literal(value: Any) -> pl.Expr:
    return pl.lit(value, pl.UInt32) if type(value) is int else pl.lit(value)


def computed(expression: pl.Expr) -> pl.Series:
    return pl.select(expression).to_series()


def spread(value: Any, height: int) -> pl.Series:
    return value if isinstance(value, pl.Series) else computed(literal(value)).new_from_index(0, height)
