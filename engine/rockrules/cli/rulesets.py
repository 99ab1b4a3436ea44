"""rockrules rules list, show, check, new and docs"""

from pathlib import Path

from rockrules.audit.examples import faults_of
from rockrules.cli.console import show
from rockrules.cli.options import Run
from rockrules.rules.library import Library


def check_rulesets(run: Run, paths: list[Path]) -> None:
    library = Library.load([*run.options.rules, *paths])
    faults = dict.fromkeys(f for id_ in library.ids for f in faults_of(library, id_))
    for f in faults:
        show(f)
    show(f"{len(faults)} faults")
