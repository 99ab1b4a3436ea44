"""The commented file from which a user starts a regional ruleset."""

import json
from collections.abc import Iterator
from typing import Any

from rockrules.rules.ruleset import Ruleset

SCHEMA_FILE = "ruleset.schema.json"


def starter_text(id_: str, base: Ruleset, schema_path: str) -> str:
    lines = [
        f"# yaml-language-server: $schema={schema_path}",
        "format: 1",
        f"id: {id_}",
        "version: 1.0.0  # Raise it whenever you change anything below.",
        f"title: {_flow({'en': f'{base.origin.title.en}, ' + id_.rpartition('/')[2]})}  # Add es: for Spanish.",
        'source: {citation: "Not stated yet"}  # The report or standard that the numbers come from.',
        "# evidence: single-source  # Or corroborated, or approximate.",
        f"extends: {base.id}  # Add @{base.origin.version} to stay on this version of it.",
        "",
        "# All else is inherited. Remove the # from what you change, and from the lines that it stands under.",
    ]
    if tables := [used for used in base.spec.uses if base.spec.system and used.startswith(f"{base.family}/")]:
        lines += ["", "# To swap a table, write an edition of it and name that here.", "# uses:"]
        lines += [f"#   - {used}" for used in tables]
    rules = base.data.get("rules", {})
    if rows := [line for name, rule in rules.items() for line in _rows(name, rule)]:
        lines += ["", "# override:", *rows]
    if whole := [
        (name, kind, rule[kind]) for name, rule in rules.items() for kind in ("formula", "curve") if kind in rule
    ]:
        lines += ["", "# rules:", *(f"#   {name}: {{{kind}: {_flow(body)}}}" for name, kind, body in whole)]
    lines += ["", "# `rockrules rules check` runs these. Work the expected values out by hand.", "# examples:"]
    lines += [f"#   - {_flow(example)}" for example in base.data.get("examples", ())[:2]]
    return "\n".join(lines) + "\n"


def _rows(name: str, rule: dict[str, Any]) -> Iterator[str]:
    if table := rule.get("bands") or rule.get("lookup"):
        yield f"#   {name}:"
        for key, row in table["rows"].items():
            shown = {part: row[part] for part in ("range", "value") if part in row} if "bands" in rule else row
            yield f"#     {key}: {_flow(shown)}"


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    return json.dumps(value, ensure_ascii=False)
