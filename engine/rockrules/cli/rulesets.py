"""rockrules rules list, show, check, new and docs"""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

import typer

from rockrules.audit.examples import faults_of
from rockrules.audit.fingerprints import rulesets_behind
from rockrules.audit.record import read_record
from rockrules.cli.console import show, tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import deliver, rows_frame
from rockrules.errors import RockrulesError, RulesetError
from rockrules.language import Text, show_evidence
from rockrules.present.pages import DEFAULT, DIFFERS, markdown_pages, page_of
from rockrules.present.starter import SCHEMA_FILE, starter_text
from rockrules.present.terminal import render, text_column, wrapped
from rockrules.rules.library import Library
from rockrules.rules.overlay import family_of
from rockrules.rules.shipped import SCHEMAS
from rockrules.rules.yamlfile import parse_yaml
from rockrules.sheets.output import make_folder, write_text
from rockrules.sheets.reshape import FINGERPRINT
from rockrules.sheets.setup import Setup

_GROUPS = {True: Text("Systems", "Sistemas"), False: Text("Tables", "Tablas")}


def list_rulesets(run: Run, prefix: str) -> None:
    library, lang = run.setup.library, run.options.lang
    rank = {family: at for at, family in enumerate(library.systems)}
    ids = [id_ for id_ in library.ids if id_.startswith(prefix)]
    if not ids:
        raise RockrulesError(f'No ruleset\'s id starts with "{prefix}". The systems: {", ".join(library.systems)}.')
    ids.sort(
        key=lambda id_: (rank.get(family_of(id_), len(rank)), family_of(id_), library.default(family_of(id_)) != id_)
    )
    rows: list[dict[str, Any]] = [
        {
            "id": id_,
            "system": family_of(id_) in rank,
            "default": library.default(family_of(id_)) == id_,
            "version": origin.version,
            "older_versions": ", ".join(each.origin.version for each in library.versions(id_)[1:]) or None,
            "evidence": origin.evidence,
            "title": origin.title(lang),
            "source": origin.citation,
            "fingerprint": origin.fingerprint,
        }
        for id_ in ids
        for origin in [library.get(id_).origin]
    ]

    def table(colour: bool) -> str:
        blocks = []
        for is_system, heading in _GROUPS.items():
            group = [row for row in rows if row["system"] == is_system]
            columns = [
                text_column(heading(lang), (row["id"] for row in group)),
                text_column("", (DEFAULT(lang) if row["default"] else "" for row in group)),
                text_column(
                    Text("Version", "Versión")(lang),
                    (", ".join(filter(None, [row["version"], row["older_versions"]])) for row in group),
                ),
                text_column(
                    Text("Evidence", "Evidencia")(lang), (show_evidence(row["evidence"], lang) for row in group)
                ),
            ]
            blocks += [render(columns)] if group else []
        return "\n\n".join(blocks)

    deliver([rows_frame(rows, rows[0])], run.format or "table", None, table)


def show_ruleset(run: Run, reference: str, records: list[Path], as_yaml: bool) -> None:
    if FINGERPRINT.fullmatch(reference):
        return _show_fingerprint(run, reference, records)
    setup, lang = Setup(replace(run.options, use=(reference,))), run.options.lang
    library, reference = setup.library, setup.options.use[0]
    reference = (library.default(reference) if reference in library.families else None) or reference
    if as_yaml:
        return show(library.get(reference).text.rstrip("\n"))
    page = page_of(library, reference, lang)
    for at, section in enumerate(page.sections):
        show(f"{section.origin}: {section.title}\n{'=' * 100}")
        show("\n".join(wrapped(text) for text in (section.about, section.description) if text) + "\n")
        if at == 0 and page.changes and page.ruleset.base:
            show(
                "\n".join(
                    [DIFFERS(lang, base=page.ruleset.base.id), *(wrapped(f"- {line}") for line in page.changes), ""]
                )
            )
        for table in section.tables:
            columns = [
                text_column(header, (row[place] for row in table.rows)) for place, header in enumerate(table.headers)
            ]
            show("\n".join(filter(None, [table.title, render(columns), wrapped(table.caption)])) + "\n")


def _show_fingerprint(run: Run, fingerprint: str, records: list[Path]) -> None:
    for path in records:
        record, intact = read_record(path)
        if intact and record.rules.fingerprint == fingerprint:
            library = Library(record.rules.references)
            origins = [library.add(each.text, parse_yaml(each.text, each.id)).origin for each in record.rules.rulesets]
            break
    else:
        origins = rulesets_behind(fingerprint, run.setup.library) or []
    if not origins:
        raise RockrulesError(
            f"{fingerprint} is not made of the rulesets at hand. It may stand on a regional ruleset, or on one "
            "that has since been edited: add --rules DIR, or the run's record with --record FILE."
        )
    lang, origins = run.options.lang, sorted(origins, key=str)
    for origin in origins:
        show(wrapped(f"{origin} ({show_evidence(origin.evidence, lang)}): {origin.title(lang)}. {origin.citation}"))


def check_rulesets(run: Run, paths: list[Path]) -> None:
    for path in paths:
        if not path.exists():
            raise RockrulesError(f"{path}: there is no such folder or file of rulesets.")
    faults: list[RulesetError] = []
    library = Library.load([*run.options.rules, *paths], faults)
    references = [id_ for file, id_ in library.ids_by_path.items() if any(file.is_relative_to(path) for path in paths)]
    if not paths:
        references = _every_version(library, faults)
    lines = dict.fromkeys(
        [*map(str, faults), *(fault for reference in references for fault in faults_of(library, reference))]
    )
    for line in lines:
        show(line)
    if lines:
        tell(f"Faults found: {len(lines)}.")
        raise typer.Exit(1)
    if not references:
        raise RockrulesError(f"There is no ruleset in {', '.join(map(str, paths))}.")
    examples = sum(len(library.get(reference).spec.examples) for reference in references)
    show(f"No faults in {len(references)} rulesets and their {examples} examples.")


def _every_version(library: Library, faults: list[RulesetError]) -> list[str]:
    references = []
    for id_ in library.ids:
        try:
            references += [str(each.origin) for each in library.versions(id_)]
        except RulesetError as fault:
            faults.append(fault)
    return references


def new_ruleset(run: Run, id_: str, extends: str, output: Path | None) -> None:
    folders = [folder for folder in run.options.rules if not folder.is_file()]
    library = Library.load(filter(Path.exists, run.options.rules))
    base = library.get(extends)
    if family_of(id_) != base.family or id_ in library.ids:
        raise RockrulesError(f'"{id_}" cannot be the id of a new edition of {base.id}. Try {base.family}/my-site.')
    folder = output.parent if output else folders[-1] if folders else Path("rules")
    path = output or folder / f"{id_}.yaml"
    text = starter_text(id_, base, Path(os.path.relpath(folder / SCHEMA_FILE, path.parent)).as_posix())
    library.add(text, parse_yaml(text, str(path)))
    if path.exists():
        raise RockrulesError(f"{path} exists already. Choose another id, or another file with -o.")
    make_folder(path.parent)
    write_text(folder / SCHEMA_FILE, (SCHEMAS / SCHEMA_FILE).read_text(encoding="utf-8"))
    write_text(path, text)
    show(str(path))
    tell(f"Edit it, check it with: rockrules rules check {path}\nand rate with: --rules {folder} --use {id_}")


def write_docs(run: Run, folder: Path, ids: list[str]) -> None:
    setup = Setup(replace(run.options, use=tuple(ids)))
    pages = markdown_pages(setup.library, setup.options.use, run.options.lang)
    make_folder(folder)
    for name, text in pages.items():
        write_text(folder / name, text)
    tell(f"Wrote {len(pages)} pages; start at {folder / 'index.md'}.")
