"""What a ruleset file may hold. `schemas/ruleset.schema.json` is generated from these models."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictBool, ValidationError, model_validator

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
AnyCase = BeforeValidator(lambda value: value.lower() if isinstance(value, str) else value)
Word = str | Number
Formula = Annotated[Word | StrictBool, Field(description="A formula, such as: clamp(110 - 2.5 * jv, 0, 100)")]
Evidence = Literal["corroborated", "single-source", "approximate"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Lenient(Strict):
    """For files that people jot down: a key with nothing after it keeps its default, and a number can be a name."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, data: Any) -> Any:
        return (
            {key: value for key, value in (data or {}).items() if value is not None}
            if isinstance(data, dict | None)
            else data
        )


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
    path, kind = [str(part) for part in fault["loc"]], fault["type"]
    key, found = "".join(path[-1:]), shortened(repr(fault["input"]), 60)
    if kind == "missing":
        return "expected two numbers, as in [0, 20]." if key.isdigit() else f'"{key}" is missing.'
    if kind == "extra_forbidden":
        if fault["input"] is None:
            return f'"{key}" stands alone. Inside {{ }} a comma ends a value: write 15.5, and quote a text or formula.'
        allowed = _keys_beside(key, fault["loc"][:-1], model)
        return f'"{key}" is not a key that can stand here.{did_you_mean(key, allowed)} Allowed: {", ".join(allowed)}.'
    if key == "format":
        return f"found {found}; this release reads format 1, written as a bare number."
    if kind == "string_pattern_mismatch" or key == "version":
        pattern = fault["ctx"]["pattern"] if key != "version" else _PATTERNS["version"][0]
        return f"found {found}; expected {dict(_PATTERNS.values()).get(pattern, 'another form')}."
    if kind in ("model_type", "dict_type"):
        is_text = fault.get("ctx", {}).get("class_name") == TextSpec.__name__
        return f"found {found}; expected {'a text, as in {en: ..., es: ...}' if is_text else 'keys with values'}."
    if key in ("range", "domain"):
        return f'found {found}; expected an interval in quotes, such as "[0, 25]".'
    if kind == "too_long" and fault["ctx"]["field_type"] == "Tuple":
        return f"found {found}; expected two numbers, with a point as the decimal mark."
    return f"found {found}; {fault['msg'].replace('Input should be', 'expected')}."


def _keys_beside(key: str, path: tuple[Any, ...], model: type[BaseModel]) -> list[str]:
    """Those of the model that the key stands in, found by following the path through the schema."""
    schema = model.model_json_schema()
    parts = [schema]
    for step in (*path, None):
        for part in parts:
            parts += [
                *part.get("anyOf", ()),
                *([schema["$defs"][part["$ref"].rpartition("/")[2]]] if "$ref" in part else ()),
            ]
        if step is None:
            break
        inner = (
            part.get("properties", {}).get(step)
            or next(iter(part.get("patternProperties", {}).values()), None)
            or part.get("additionalProperties")
            or part.get("items")
            for part in parts
        )
        parts = [each for each in inner if isinstance(each, dict)] or parts
    return list(dict.fromkeys(name for part in parts for name in part.get("properties", ()) if name != key))
