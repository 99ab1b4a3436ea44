"""Replay a run record from its own rulesets."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from rockrules.audit.record import Record, RecordedResults, ResultHashes, file_hash, read_record
from rockrules.errors import RockrulesError
from rockrules.rules.library import Library
from rockrules.rules.ruleset import digest
from rockrules.rules.yamlfile import parse_yaml
from rockrules.sheets.fields import Field
from rockrules.sheets.files import STANDARD_INPUT, open_path
from rockrules.sheets.headers import Headers
from rockrules.sheets.options import Options
from rockrules.sheets.setup import Setup


class Finding(NamedTuple):
    subject: str
    text: str
    differs: bool = False


class _Replay(Setup):
    """The record holds only the systems that were rated, so options meant for the others are let pass."""

    def __init__(self, record: Record, library: Library, editions: list[str]) -> None:
        given = record.options
        options = Options(
            tuple(given.system),
            (),
            (),
            given.set,
            given.map,
            given.codes,
            given.lang,
            given.sheet,
            given.bounds,
            tuple(editions),
        )
        super().__init__(options, library)
        self.record = record

    @cached_property
    def candidates(self) -> tuple[str, ...]:
        return tuple(self.record.rules.systems)

    @cached_property
    def headers(self) -> Headers:
        return Headers(self.plan(self.candidates), self.options.map)

    def _field_named(self, name: str, option: str) -> Field | None:
        with suppress(RockrulesError):
            return super()._field_named(name, option)
        return None

    def results(self, path: Path) -> RecordedResults:
        sheet = self.tidy(self.open(path), self.record.input.dropped_columns)
        rater, hashes = self.rater(sheet), ResultHashes()
        for frame in sheet.batches():
            hashes.add(rater.rate(frame), rater)
        return hashes.recorded()


def verify(path: Path, sheet: Path | None, folders: tuple[Path, ...]) -> Iterator[Finding]:
    record, intact = read_record(path)
    edited = "has been edited since it was written: its checksum does not match"
    yield Finding(
        "record", f"intact; written {record.created} by {record.tool_version}" if intact else edited, not intact
    )

    library, altered = _own_rulesets(record)
    count = len(record.rules.rulesets)
    same = f"the record's {count} rulesets match their fingerprints ({record.rules.fingerprint})"
    yield Finding("rules", f"differ from their fingerprints: {', '.join(altered)}" if altered else same, bool(altered))

    sheet, found = _find_input(record, path, sheet)
    changed = f"differs: {sheet} has SHA-256 {found[:12]}, the record {record.input.sha256[:12]}"
    yield Finding(
        "input", f"the same ({sheet})" if found == record.input.sha256 else changed, found != record.input.sha256
    )

    in_force = [each for each in record.rules.rulesets if each.in_force]
    yield _compared(record, _Replay(record, library, [f"{each.id}@{each.version}" for each in in_force]), sheet)
    yield Finding("today's rules", _today(record, sheet, folders or _folders_of(record, path)))


def _own_rulesets(record: Record) -> tuple[Library, list[str]]:
    library, altered = Library(record.rules.references), []
    for each in record.rules.rulesets:
        name = f"{each.id}@{each.version}"
        origin = library.add(each.text, parse_yaml(each.text, f"the record's {name}")).origin
        if (str(origin), origin.fingerprint) != (name, each.fingerprint):
            altered.append(name)
    together = digest(sorted({each.fingerprint for each in record.rules.rulesets}))
    if not record.rules.fingerprint.startswith(f"r{together[:12]}"):
        altered.append(f"the run's {record.rules.fingerprint}")
    return library, altered


def _find_input(record: Record, path: Path, given: Path | None) -> tuple[Path, str]:
    places = [path.parent / record.input.path_from_record] if record.input.path_from_record else []
    if record.input.path != STANDARD_INPUT:
        places += [Path(record.input.path), path.parent / Path(record.input.path).name]
    hashes = {}
    for place in [given] if given else filter(Path.is_file, places):
        with open_path(place)[0] as file:
            hashes[place] = file_hash(file)
    if not hashes:
        raise RockrulesError(f'input: "{record.input.path}" is not found. Say where the sheet is with --input SHEET.')
    return max(hashes.items(), key=lambda item: item[1] == record.input.sha256)


def _compared(record: Record, replay: _Replay, sheet: Path) -> Finding:
    try:
        now, then = replay.results(sheet), record.results
    except RockrulesError as error:
        return Finding("results", f"differ: the sheet can no longer be rated. {error}", True)
    if now.rows != then.rows:
        return Finding("results", f"differ: {now.rows} rows, where the record has {then.rows}", True)
    if moved := [name for name in then.columns | now.columns if now.columns.get(name) != then.columns.get(name)]:
        return Finding("results", f"differ in {', '.join(moved)}", True)
    if now.sha256 != then.sha256:
        return Finding("results", "differ from the record's hash of them", True)
    reworded = "" if now.wording_sha256 == then.wording_sha256 else "; notes or errors are worded otherwise"
    return Finding("results", f"the same ({now.rows} rows){reworded}")


def _folders_of(record: Record, path: Path) -> tuple[Path, ...]:
    return tuple(filter(Path.exists, (path.parent / each for each in record.options.rules)))


def _today(record: Record, sheet: Path, folders: tuple[Path, ...]) -> str:
    """Whether the same editions, as they stand now, would give the same. This does not decide the exit status."""
    try:
        library = Library.load(folders)
    except RockrulesError as error:
        return f"cannot be read: {error}"
    changes = []
    for each in record.rules.rulesets:
        now = next(iter(library.versions(each.id)), None)
        if now is None:
            changes.append(f"{each.id} is gone")
        elif now.origin.fingerprint != each.fingerprint:
            renewed = now.origin.version != each.version
            changes.append(
                f"{each.id} is now {now.origin.version}" if renewed else f"{each.id} has changed, with no new version"
            )
    if not changes:
        return "the same as the record's"
    with suppress(RockrulesError):
        replay = _Replay(record, library, [each.id for each in record.rules.rulesets if each.in_force])
        replay.plan(replay.candidates)
        changes.append(f"with them the results would be: {_compared(record, replay, sheet).text}")
    return "; ".join(changes)
