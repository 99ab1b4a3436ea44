"""The options of a run, and the project file that can hold them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from rockrules.language import Lang
from rockrules.rules.model import AnyCase, Lenient, Word, validated
from rockrules.rules.shipped import PROJECT_FILES, is_yaml
from rockrules.rules.yamlfile import parse_yaml, read_text
from rockrules.sheets.cells import cell_text


@dataclass(frozen=True)
class Options:
    systems: tuple[str, ...] = ()
    use: tuple[str, ...] = ()
    rules: tuple[Path, ...] = ()
    set: Mapping[str, str] = field(default_factory=dict)
    map: Mapping[str, str] = field(default_factory=dict)
    codes: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    lang: Lang = "en"
    worksheet: str | None = None
    bounds: bool = False
    # A project's editions rank below `use`, and need not reach anything: they stand for every run.
    project_use: tuple[str, ...] = ()

    @property
    def paths(self) -> tuple[Path, ...]:
        """The folders of rulesets, and the files that are named as editions."""
        return tuple(dict.fromkeys([*self.rules, *(Path(entry) for entry in self.use if is_yaml(entry))]))

    def using(self, *ids: str) -> "Options":
        """With editions that beat all the others."""
        families = {id_.rpartition("/")[0] for id_ in ids}
        return replace(self, use=(*ids, *(id_ for id_ in self.use if id_.rpartition("/")[0] not in families)))


class ProjectSpec(Lenient):
    """rockrules.yaml: options for every command run on this folder's sheets. The command line beats them."""

    format: Literal[1] = 1
    system: str | list[str] = []
    use: str | list[str] = []
    rules: Annotated[str | list[str], Field(description="Folders or files, from this file's folder")] = []
    set: dict[str, Word | StrictBool] = {}
    map: dict[str, str | None] = Field({}, description="A header, and the input that it is read as; null to pass it")
    codes: dict[str, dict[str, Word]] = Field({}, description="For each input, the site's codes and what they mean")
    lang: Annotated[Lang, AnyCase] = "en"
    sheet: Word | None = None
    bounds: bool = False
    output_format: Literal["table", "csv", "json"] | None = None


def find_project_file(*folders: Path) -> Path | None:
    """The nearest one at or above the first folder that has any."""
    candidates = (
        above / name
        for folder in folders
        for above in (folder.resolve(), *folder.resolve().parents)
        for name in PROJECT_FILES
    )
    return next((path for path in candidates if path.is_file()), None)


def read_project(path: Path) -> tuple[Options, str | None]:
    """The file's options, and its output format."""
    spec = validated(ProjectSpec, parse_yaml(read_text(path), str(path)))
    options = Options(
        systems=several(spec.system),
        project_use=several(spec.use),
        rules=tuple(path.parent / folder for folder in several(spec.rules)),
        set={name: cell_text(value) for name, value in spec.set.items()},
        map={header: name or "" for header, name in spec.map.items()},
        codes={name: {code: cell_text(word) for code, word in table.items()} for name, table in spec.codes.items()},
        lang=spec.lang,
        worksheet=None if spec.sheet is None else cell_text(spec.sheet),
        bounds=spec.bounds,
    )
    return options, spec.output_format


def several(value: str | list[str]) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value)
