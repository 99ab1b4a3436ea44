"""The errors that a user can mend. Anything else that escapes is a fault of ours."""

import difflib
import importlib
from collections.abc import Iterable
from types import ModuleType


class RockrulesError(Exception):
    """Nothing could be done; the message says why, and what to change."""


class RulesetError(RockrulesError):
    """A YAML file is faulty, or the rulesets of a run do not fit together."""


class SheetError(RockrulesError):
    """A sheet cannot be read, or a result cannot be written."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(word[:200], list(known), n=1)
    return f' Did you mean "{close[0]}"?' if close else ""


def import_extra(module: str, extra: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise RockrulesError(
            f'This needs the "{extra}" extra. In your clone of rockrules, run: pip install ".[{extra}]"'
        ) from None
