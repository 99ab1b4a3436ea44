"""Find the rulesets that a `rules` fingerprint stands for, with no record of the run."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, islice, product

from rockrules.errors import RulesetError
from rockrules.rules.editions import choose_editions, id_tag
from rockrules.rules.library import Library
from rockrules.rules.plan import Origin
from rockrules.rules.ruleset import Ruleset, digest
from rockrules.sheets.setup import SHEET_FAMILY

MAX_RUNS = 5000
MAX_VERSION_MIXES = 512


def rulesets_behind(fingerprint: str, library: Library) -> list[Origin] | None:
    """The tags name the swapped editions; the systems and versions are tried until the hash fits."""
    wanted, *tags = fingerprint.split("-")
    for swapped in product(*([id_ for id_ in library.ids if id_tag(id_) == tag] for tag in tags)):
        for run in islice(_runs(library, list(swapped)), MAX_RUNS):
            ids = dict.fromkeys(each.id for ruleset in run.values() for each in ruleset.lineage)
            for mix in islice(product(*map(library.versions, ids)), MAX_VERSION_MIXES):
                if f"r{digest(sorted({each.origin.fingerprint for each in mix}))[:12]}" == wanted:
                    return [each.origin for each in mix]
    return None


def _runs(library: Library, swapped: list[str]) -> Iterator[dict[str, Ruleset]]:
    reached: dict[str, set[str]] = {}
    for system in library.systems:
        with suppress(RulesetError):
            reached[system] = set(choose_editions(library, [system], [swapped])) - {system}
    for size in range(1, len(reached) + 1):
        for systems in combinations(reached, size):
            # A system that another one uses adds nothing to the run.
            if not any(reached[system].intersection(systems) for system in systems):
                with suppress(RulesetError):
                    yield choose_editions(library, [SHEET_FAMILY, *systems], [swapped])
