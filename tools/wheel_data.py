"""Put the rulesets and schemas in the wheel, but leave an editable install reading the checkout's own."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class WheelData(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"] |= {folder: f"rockrules/{folder}" for folder in ("rulesets", "schemas")}
