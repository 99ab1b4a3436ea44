"""Texts in English and Spanish, and numbers as they are shown to people."""

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["en", "es"]


class Text(NamedTuple):
    en: str
    es: str

    def __call__(self, lang: Lang, /, **values: object) -> str:
        text = self.es if lang == "es" else self.en
        return text.format(**values) if values else text

    def filled(self, **values: object) -> "Text":
        return Text(self("en", **values), self("es", **values))


def plain(text: str) -> Text:
    return Text(text, text)


def listed(items: Iterable[str], lang: Lang) -> str:
    *head, last = items
    return Text("{head} and {last}", "{head} y {last}")(lang, head=", ".join(head), last=last) if head else last


def show_number(number: float, decimals: int = 6) -> str:
    """Round half up, as on paper. A small number is never shown as 0."""
    if not abs(number) < 1e15:
        return f"{number:g}"
    units = math.floor(abs(number) * 10.0**decimals + 0.5000001)
    if units == 0:
        return f"{number:.3g}" if abs(number) > 1e-8 else "0"
    text = f"{math.copysign(units / 10.0**decimals, number):.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def shortened(text: str, length: int = 80) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


_EVIDENCE = {
    "corroborated": Text("corroborated", "corroborada"),
    "single-source": Text("single-source", "fuente única"),
    "approximate": Text("approximate", "aproximada"),
    None: Text("not graded", "sin calificar"),
}


def show_evidence(evidence: str | None, lang: Lang) -> str:
    return _EVIDENCE[evidence](lang)
