"""The options that commands share. Each means the same wherever it is taken."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rockrules.errors import RockrulesError

if TYPE_CHECKING:
    from rockrules.rules.library import Library
    from rockrules.sheets.options import Options
    from rockrules.sheets.setup import Setup


class Language(StrEnum):
    en = "en"
    es = "es"


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def _many(flag: str, metavar: str, text: str) -> tuple[Any, Any]:
    return Annotated[list[str] | None, typer.Option(flag, metavar=metavar, help=text)], None


_SHARED: dict[str, tuple[Any, Any]] = {
    "system": _many("--system", "SYSTEM", "rqd, rmr, smr, q, qslope, gsi... By default, all that the columns allow."),
    "use": _many("--use", "ID[@VERSION]", "Swap in this edition, wherever its family is used."),
    "rules": _many("--rules", "DIR", "A folder of your own rulesets."),
    "set": _many("--set", "NAME=VALUE", "A value for the rows that lack it."),
    "map": _many("--map", "HEADER=NAME", "Read this column as that input; HEADER= passes it through."),
    "worksheet": (Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The worksheet to read.")], None),
    "lang": (Annotated[Language | None, typer.Option("--lang", help="The language of labels and messages.")], None),
    "bounds": (Annotated[bool, typer.Option("--bounds", help="Bound the results of incomplete rows.")], False),
    "format": (Annotated[Format | None, typer.Option("--format", help="By default a table, or by -o's ending.")], None),
}
FOR_RULES = ("use", "rules", "lang")
FOR_SHEETS = ("system", "use", "rules", "set", "map", "worksheet", "lang")

SheetArgument = Annotated[
    str, typer.Argument(metavar="SHEET", help="CSV, TSV, XLSX, XLS, ODS, JSON, Parquet or AGS4; - for standard input.")
]
OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="A .csv, .tsv, .json, .xlsx or .parquet file.")
]


@dataclass
class Run:
    """The command line's options laid over the project file's."""

    options: "Options"
    format: str | None
    default_format: str
    library: "Library | None" = None

    @functools.cached_property
    def setup(self) -> "Setup":
        from rockrules.sheets.setup import Setup

        return Setup(self.options, self.library)


def with_options(*names: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Gives a command the shared options, and passes them to it as its first argument, a Run."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        own = list(inspect.signature(command).parameters.values())[1:]
        kind = inspect.Parameter.KEYWORD_ONLY
        shared = [
            inspect.Parameter(name, kind, annotation=_SHARED[name][0], default=_SHARED[name][1]) for name in names
        ]

        @functools.wraps(command)
        def wrapper(**given: Any) -> None:
            values = {name: given.pop(name) for name in names}
            command(_run(values, given.get("sheet") or given.get("section")), **given)

        wrapper.__signature__ = inspect.Signature([*own, *shared])  # type: ignore[attr-defined]
        wrapper.__annotations__ = {each.name: each.annotation for each in (*own, *shared)}
        return wrapper

    return decorate


def _run(values: dict[str, Any], sheet: str | Path | None) -> Run:
    from rockrules.cli.console import tell
    from rockrules.sheets.options import Options, find_project_file, read_project

    path = find_project_file(*([Path(sheet).parent] if sheet else []), Path())
    project, output_format = read_project(path) if path else (Options(), None)
    if path:
        tell(f"Options are read from {path}.")
    options = replace(
        project,
        systems=tuple(values.get("system") or (project.systems if "system" in values else ())),
        use=tuple(values.get("use") or ()),
        rules=(*project.rules, *map(Path, values.get("rules") or ())),
        set={**project.set, **_pairs(values.get("set"), "--set", str.partition)},
        map={**project.map, **_pairs(values.get("map"), "--map", str.rpartition)},
        lang=values["lang"].value if values.get("lang") else project.lang,
        worksheet=values.get("worksheet") or project.worksheet,
        bounds="bounds" in values and (values["bounds"] or project.bounds),
    )
    return Run(options, values["format"].value if values.get("format") else None, output_format or "table")


def _pairs(entries: list[str] | None, flag: str, split: Callable[[str, str], tuple[str, str, str]]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for entry in entries or ():
        key, sign, value = map(str.strip, split(entry, "="))
        if not sign or not key:
            raise RockrulesError(f'{flag} "{entry}": expected {"NAME=VALUE" if flag == "--set" else "HEADER=NAME"}.')
        if pairs.setdefault(key, value) != value:
            raise RockrulesError(f'{flag} gives "{key}" twice: "{pairs[key]}" and "{value}".')
    return pairs
