"""The rulesets that a run can choose from: the shipped ones, and the user's own."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from rockrules.errors import RulesetError, did_you_mean
from rockrules.rules.model import RulesetSpec, validated
from rockrules.rules.overlay import family_of, overlaid
from rockrules.rules.ruleset import Ruleset, read_ruleset
from rockrules.rules.shipped import PROJECT_FILES, RULESETS, yaml_files
from rockrules.rules.yamlfile import Map, Place, parse_yaml, read_text

MAX_EXTENDS = 20
_RULESET_KEYS = {"id", "extends", "rules", "override", "uses", "inputs"}


class Library:
    """Shipped files are read when first asked for. One that is superseded is kept as `ID@VERSION.yaml`."""

    def __init__(self, references: Mapping[str, str], defaults: Sequence[str] = ()) -> None:
        self.references = references
        self.defaults = {family_of(id_): id_ for id_ in defaults}
        self.shipped: dict[str, list[Path]] = {}
        self.own: dict[str, list[Ruleset]] = {}
        self.ids_by_path: dict[Path, str] = {}
        self._shipped_read: dict[Path, Ruleset] = {}
        self._resolved: dict[str, Ruleset] = {}

    @classmethod
    def load(cls, paths: Iterable[Path] = (), faults: list[RulesetError] | None = None) -> "Library":
        """With a list for `faults`, a faulty file is noted there and the others are still read."""
        library = cls(_read(RULESETS / "references.yaml")["references"], _read(RULESETS / "defaults.yaml")["defaults"])
        for file in yaml_files(RULESETS):
            if file.parent != RULESETS:
                id_ = file.relative_to(RULESETS).as_posix().removesuffix(".yaml").partition("@")[0]
                library.shipped.setdefault(id_, []).append(file)
        for path in paths:
            if not path.exists():
                raise RulesetError(f"{path}: there is no such folder or file of rulesets.")
            for file in yaml_files(path) if path.is_dir() else [path]:
                try:
                    text = read_text(file)
                    data = parse_yaml(text, str(file))
                    if file == path or (file.name not in PROJECT_FILES and _RULESET_KEYS & data.keys()):
                        library.ids_by_path[file] = str(library.add(text, data).origin)
                except RulesetError as fault:
                    if faults is None:
                        raise
                    faults.append(fault)
        return library

    def add(self, text: str, data: Map) -> Ruleset:
        ruleset = read_ruleset(text, data, self.references)
        known = self.versions(ruleset.id)
        if any(other.origin == ruleset.origin for other in known):
            return ruleset
        if ruleset.id in self.shipped:
            raise ruleset.place("id").fault(
                f"{ruleset.id} is the id of a shipped ruleset. Give yours its own, such as "
                f'{ruleset.family}/my-site, with "extends: {ruleset.id}".'
            )
        for other in known:
            if other.origin.version == ruleset.origin.version:
                raise ruleset.place("id").fault(f"{ruleset.origin} is also at {other.place('id')}, with other content.")
        self.own.setdefault(ruleset.id, []).append(ruleset)
        return ruleset

    @cached_property
    def ids(self) -> list[str]:
        return [*self.shipped, *self.own]

    @cached_property
    def families(self) -> dict[str, list[str]]:
        families: dict[str, list[str]] = {}
        for id_ in self.ids:
            families.setdefault(family_of(id_), []).append(id_)
        return families

    def versions(self, id_: str) -> list[Ruleset]:
        """Newest first, each as its file stands, without what it inherits."""
        for path in self.shipped.get(id_, ()):
            if path not in self._shipped_read:
                text = read_text(path)
                self._shipped_read[path] = read_ruleset(text, parse_yaml(text, str(path)), self.references)
        found = [*(self._shipped_read[path] for path in self.shipped.get(id_, ())), *self.own.get(id_, ())]
        return sorted(found, key=lambda each: [int(part) for part in each.origin.version.split(".")], reverse=True)

    def get(self, reference: str, place: Place | None = None, chain: tuple[str, ...] = ()) -> Ruleset:
        """The ruleset `ID` or `ID@VERSION`, with all that it inherits."""
        if reference in self._resolved:
            return self._resolved[reference]
        ruleset = self._find(reference, place)
        if ruleset.spec.extends:
            here, chain = ruleset.place("extends"), (*chain, str(ruleset.origin))
            if chain[-1] in chain[:-1]:
                raise here.fault(f'"extends" runs in a cycle: {" > ".join(chain)}.')
            if len(chain) > MAX_EXTENDS:
                raise here.fault(f'the chain of "extends" is longer than the limit of {MAX_EXTENDS}.')
            base = self.get(ruleset.spec.extends, here, chain)
            if base.family != ruleset.family and any(id_ in self.shipped for id_ in self.families[ruleset.family]):
                raise ruleset.place("id").fault(
                    f"an edition of {base.id} has an id such as {base.family}/{ruleset.id.rpartition('/')[2]}."
                )
            data = overlaid(base.data, ruleset.data, set(self.families))
            ruleset = replace(ruleset, data=data, spec=validated(RulesetSpec, data), base=base)
        self._resolved[reference] = ruleset
        return ruleset

    def _find(self, reference: str, place: Place | None) -> Ruleset:
        id_, _, version = reference.partition("@")
        versions = self.versions(id_)
        for ruleset in versions:
            if version in ("", ruleset.origin.version):
                return ruleset
        if versions:
            problem = f"{id_} has no version {version}, only {', '.join(each.origin.version for each in versions)}."
        elif editions := self.families.get(id_) or self.families.get(family_of(id_)):
            problem = f'There is no ruleset "{id_}". The editions of that family: {", ".join(editions)}.'
        else:
            problem = (
                f'There is no ruleset "{id_}".{did_you_mean(id_, self.ids)} "rockrules rules list" shows them all.'
            )
        raise place.fault(problem) if place else RulesetError(problem)

    def default(self, family: str) -> str | None:
        if family in self.defaults:
            return self.defaults[family]
        editions = [id_ for id_ in self.families[family] if id_ in self.shipped] or self.families[family]
        roots = [id_ for id_ in editions if family_of(self.versions(id_)[0].spec.extends or "") != family]
        return roots[0] if len(roots) == 1 else None

    @cached_property
    def systems(self) -> list[str]:
        """The families that can be rated, in the order of their results."""
        candidates = {
            **self.defaults,
            **{family_of(id_): id_ for id_ in self.own if family_of(id_) not in self.defaults},
        }
        return [family for family, id_ in candidates.items() if self.get(id_).spec.system]


def _read(path: Path) -> Map:
    return parse_yaml(read_text(path), str(path))
