"""What a ruleset file may hold. `schemas/ruleset.schema.json` is generated from these models."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, StrictBool, ValidationError

from rockrules.errors import RulesetError, did_you_mean
from rockrules.language import shortened
from rockrules.rules.yamlfile import Map

_PART = "[a-z0-9][a-z0-9_.-]*"
_VERSION = r"[0-9]{1,6}\.[0-9]{1,6}\.[0-9]{1,6}"
_PATTERNS = {
    "id": (f"^{_PART}(/{_PART})+$", 'an id in lower case, such as "rmr/rqd/north-pit"'),
    "reference": (f"^{_PART}(/{_PART})*(@{_VERSION})?$", 'an id such as "rqd/palmstrom-2005", or a family'),
    "version": (f"^{_VERSION}$", "a version such as 1.0.0"),
    "name": ("^[a-z][a-z0-9_]*$", "a name made of lower-case letters, digits and _"),
    "colour": ("^#[0-9a-fA-F]{6}$", 'a colour such as "#91bfdb"'),
}

Number = Annotated[float, Field(strict=True, allow_inf_nan=False)]
Id = Annotated[str, Field(pattern=_PATTERNS["id"][0])]
Reference = Annotated[str, Field(pattern=_PATTERNS["reference"][0])]
Name = Annotated[str, Field(pattern=_PATTERNS["name"][0])]
Colour = Annotated[str, Field(pattern=_PATTERNS["colour"][0])]
Word = str | Number
Formula = Annotated[Word | StrictBool, Field(description="A formula, such as: clamp(110 - 2.5 * jv, 0, 100)")]
Evidence = Literal["corroborated", "single-source", "approximate"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class TextSpec(Strict):
    """A text in English and, optionally, Spanish."""

    en: Word
    es: Word | None = None


class AliasesSpec(Strict):
    """Other spellings that sheets may use."""

    en: list[Word] = []
    es: list[Word] = []


class SourceSpec(Strict):
    """Where the numbers come from: a key of references.yaml, or a citation in free text."""

    ref: str | None = None
    citation: str | None = None


class Labelled(Strict):
    label: TextSpec | None = None
    description: TextSpec | None = None
    aliases: AliasesSpec | None = None


class ChoiceSpec(Labelled):
    colour: Colour | None = None


class QuantitySpec(Labelled):
    unit: str | None = None
    domain: str | None = Field(None, description='The allowed numbers, such as "[0, 100]" or "(0, inf)"')
    worse: Literal["low", "high"] | None = Field(None, description="The end of a range that is used")
    decimals: int | None = Field(None, ge=0, le=9)
    tolerance: Number | None = Field(None, description="How far given and computed may differ without a note")
    choices: dict[str, ChoiceSpec | None] | Name | None = Field(None, description="Or an input to borrow them from")


class InputSpec(QuantitySpec):
    """Something that a sheet may give."""

    is_list: StrictBool = Field(False, alias="list")
    text: StrictBool = False
    default: Word | None = None
    wins: Literal["given", "computed"] = "given"
    scope: Literal["set", "station"] = "set"


class BandSpec(ChoiceSpec):
    range: str = Field(description='An interval, such as "(75, 90]"')
    value: Word | TextSpec | None = None
    note: TextSpec | None = None
    error: TextSpec | None = None


class BandsSpec(Strict):
    of: Name
    rows: dict[str, BandSpec] = Field(min_length=1)
    whole: StrictBool = Field(False, description="Read the bands on the value rounded half up")
    edge_notes: StrictBool = True


class LookupSpec(Strict):
    of: Name | Annotated[list[Name], Field(min_length=1)]
    rows: dict[str, Any] = Field(description="One level for each name under `of`")


class CurveSpec(Strict):
    of: Name
    points: list[tuple[Number, Number]] = Field(min_length=2)
    scale: Literal["linear", "log-x", "log-log"] = "linear"
    outside: Literal["error", "hold", "absent"] = "error"


class RedoSpec(Strict):
    of: Name
    swaps: dict[Name, Name] = Field(alias="with", min_length=1)


Names = Annotated[list[Name], Field(min_length=1)]
RULE_KINDS = ("bands", "lookup", "curve", "formula", "first", "worst", "largest", "redo")


class RuleSpec(QuantitySpec):
    """One of: bands, lookup, curve, formula, first, worst, largest, redo."""

    when: Formula | None = None
    bands: BandsSpec | None = None
    lookup: LookupSpec | None = None
    curve: CurveSpec | None = None
    formula: Formula | None = None
    first: Names | None = None
    worst: Names | None = None
    largest: Names | None = None
    redo: RedoSpec | None = None


class CheckSpec(Strict):
    """Where a method stops being valid: a note, or an error that blocks the value."""

    about: Name | None = None
    when: Formula | None = None
    note: TextSpec | None = None
    error: TextSpec | None = None


class PlaneSpec(Labelled):
    """Two inputs that a sheet may hold in one column."""

    dip_direction: Name
    dip: Name


class SystemSpec(Strict):
    """Makes the ruleset something that can be rated."""

    results: list[Name] = []
    required: list[Name] = []
    required_if: dict[Name, Names] = {}
    extras: list[Name] = []
    headline: list[Name] = []
    on_request: StrictBool = False


class ExampleSpec(Strict):
    given: dict[str, Any]
    expect: dict[str, Any] = {}
    tolerance: Number = 1e-6
    note: Word | None = None
    error: Word | None = None


class RulesetSpec(Strict):
    """One published table or formula, or a system that uses several."""

    format: Literal[1]
    id: Id
    version: Annotated[str, Field(pattern=_PATTERNS["version"][0])]
    title: TextSpec
    description: TextSpec | None = None
    source: SourceSpec
    evidence: Evidence | None = None
    extends: Reference | None = None
    uses: list[Reference] = []
    works_with: list[Id] = []
    system: SystemSpec | None = None
    inputs: dict[Name, InputSpec] = {}
    rules: dict[Name, RuleSpec] = {}
    checks: dict[Name, CheckSpec] = {}
    planes: dict[Name, PlaneSpec] = {}
    words: dict[Name, list[str]] = {}
    override: dict[Name, dict[str, Any]] = Field({}, description="Rows, cells or choices of the base, by name")
    remove: list[str] = []
    examples: list[ExampleSpec] = []


Model = TypeVar("Model", bound=BaseModel)


def validated(model: type[Model], data: Map) -> Model:
    """Raises one line for each faulty place."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        faults: dict[Any, str] = {}
        # A union fails once for each of its members; the deepest failure is the one that was meant.
        for fault in sorted(error.errors(), key=lambda fault: -len(fault["loc"])):
            place = data.place_of(*fault["loc"])
            key = (place, fault["loc"][-1] if fault["type"] == "missing" else "")
            faults.setdefault(key, f"{place}: {_in_words(fault, model)}")
        raise RulesetError("\n".join(faults[key] for key in sorted(faults)[:20])) from None


def _in_words(fault: Any, model: type[BaseModel]) -> str:
    key = str(fault["loc"][-1]) if fault["loc"] else ""
    if fault["type"] == "missing":
        return f'"{key}" is missing.'
    if fault["type"] == "extra_forbidden":
        schema = model.model_json_schema()
        known = {name for part in (schema, *schema.get("$defs", {}).values()) for name in part.get("properties", ())}
        return f'"{key}" is not a key that can stand here.{did_you_mean(key, known - {key})}'
    found = shortened(repr(fault["input"]), 60)
    if key == "format":
        return f"format {found} is not known to this release, which reads format 1."
    if fault["type"] == "string_pattern_mismatch":
        return f"found {found}; expected {dict(_PATTERNS.values()).get(fault['ctx']['pattern'], 'another form')}."
    if fault["type"] in ("model_type", "dict_type"):
        return f"found {found}; expected keys with values, such as {{en: ...}} for a text."
    if fault["type"] == "string_type":
        return f'found {found}; expected a text. Put an interval in quotes: "[0, 25)". A version has three parts.'
    return f"found {found}; {fault['msg'].removeprefix('Value error, ').replace('Input should be', 'expected')}."
