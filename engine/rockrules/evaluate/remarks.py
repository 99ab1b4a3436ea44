"""Put notes and errors into words. Both evaluators go through here, so they say the same."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from rockrules.evaluate.step import Remark
from rockrules.evaluate.task import Task
from rockrules.language import Lang, Text, listed, show_number
from rockrules.rules.interval import Interval
from rockrules.rules.needs import Lacking, Need, State
from rockrules.rules.plan import PLACEHOLDER, Alternatives, Band, Bands, Curve, Node, Plan

SEPARATOR = " | "
_ERRORS = {
    "cell",
    "missing",
    "unrated",
    "not_finite",
    "unbounded",
    "off_table",
    "off_domain",
    "row_error",
    "check_error",
}
_SENTENCES = {
    "missing": Text("{label} is missing: give {options}.", "Falta el dato {label}: indique {options}."),
    "unrated": Text("{label} cannot be rated from these inputs.", "No se puede valorar {label} con estos datos."),
    "not_finite": Text(
        "{label} is not a finite number for these inputs: {inputs}.",
        "{label} no da un número finito con estos datos: {inputs}.",
    ),
    "unbounded": Text(
        '{label} ({column}) "{span}" has no worse end for a formula to use: give one number, or a range with two ends.',
        '{label} ({column}) "{span}" no tiene un extremo peor para la fórmula: indique un número o un rango cerrado.',
    ),
    "off_table": Text(
        "{of} {value} is outside the table of {label}, which covers {extent}.",
        "{of} {value} queda fuera de la tabla de {label}, que cubre {extent}.",
    ),
    "off_domain": Text(
        "{label} ({column}) comes out as {value}. Allowed: {allowed}.",
        "{label} ({column}) resulta {value}. Se admite: {allowed}.",
    ),
    "range": Text(
        "{label} is a range ({span}): its worse end, {end}, is used.",
        "{label} es un rango ({span}): se usa su extremo peor, {end}.",
    ),
    "edge": Text(
        "{of} {edge} is on an edge: {label} is {value}, and {others} on the other side.",
        "{of} {edge} está en un límite: {label} es {value}, y {others} al otro lado.",
    ),
    "given_wins": Text(
        "{label}: the sheet's {given} is used; its other data give {computed}.",
        "{label}: se usa el valor de la hoja, {given}; sus otros datos dan {computed}.",
    ),
    "computed_wins": Text(
        "{label}: the computed {computed} is used; the sheet says {given}.",
        "{label}: se usa el valor calculado, {computed}; la hoja dice {given}.",
    ),
    "rivals": Text(
        "{label}: the observations differ ({values}); the worse counts.",
        "{label}: las observaciones difieren ({values}); cuenta la peor.",
    ),
}
ALLOWED = Text("Allowed: {allowed}.", "Se admite: {allowed}.")


def missing_remarks(task: Task, state: Callable[[str], State]) -> Iterator[Remark]:
    lacking = Lacking(task.plan, state)
    for name, triggers in task.required.items():
        if state(name) != "valid" and (not triggers or "valid" in map(state, triggers)):
            needs = lacking.of([name])
            yield from (Remark("missing", need[0][0], (need,)) for need in needs)
            if not needs and state(name) == "absent":
                yield Remark("unrated", name)


def show_need(need: Need, lang: Lang) -> str:
    return Text(", or ", ", o ")(lang).join(listed(option, lang) for option in need)


def allowed(plan: Plan, node: Node, lang: Lang) -> str:
    """What a cell of this input may hold."""
    if node.choices:
        labels = {key: choice.label(lang) for key, choice in node.choices.items()}
        brief = sum(map(len, labels.values())) <= 30 * len(labels)
        return ", ".join(label.lower() if brief and lang != "en" else key for key, label in labels.items())
    text = _numbers_in(node.domain, lang) + (f" {node.unit}" if node.unit else "")
    if node.type == "list":
        return Text("a list of {text}, separated by ;", "una lista de {text}, separados por ;")(lang, text=text)
    if node.described_by:
        return text + Text(", or ", ", o ")(lang) + allowed(plan, plan[node.described_by], lang)
    return text


def _numbers_in(domain: Interval | None, lang: Lang) -> str:
    if domain is None or (math.isinf(domain.low) and math.isinf(domain.high)):
        return Text("numbers", "números")(lang)
    if domain.low_closed and domain.high_closed:
        ends = {"low": show_number(domain.low), "high": show_number(domain.high)}
        return Text("numbers from {low} to {high}", "números de {low} a {high}")(lang, **ends)
    return f"{Text('numbers', 'números')(lang)} {domain.in_signs()}"


def show_span(span: tuple[float, float]) -> str:
    low, high = sorted(span)
    if math.isinf(high) or math.isinf(low):
        return f">{show_number(low)}" if math.isinf(high) else f"<{show_number(high)}"
    return f"{show_number(low)}-{show_number(high)}"


class Wording:
    def __init__(self, plan: Plan, lang: Lang) -> None:
        self.plan = plan
        self.lang = lang
        self._said: dict[Remark, tuple[bool, int, str]] = {}

    def sentences(self, remarks: Iterable[Remark]) -> tuple[list[str], list[str]]:
        """The notes and the errors: each said once, in the plan's order."""
        if len(self._said) > 100_000:
            self._said.clear()
        said = []
        for remark in remarks:
            if (known := self._said.get(remark)) is None:
                place = self.plan.order.get(remark.name, -1)
                known = self._said[remark] = remark.kind in _ERRORS, place, self.sentence(remark)
            said.append(known)
        unique = dict.fromkeys((is_error, text) for is_error, _, text in sorted(said))
        return [text for is_error, text in unique if not is_error], [text for is_error, text in unique if is_error]

    def sentence(self, remark: Remark) -> str:
        kind, name, details = remark
        if kind in ("cell", "cell_note"):
            return str(details[0])
        node, lang = self.plan[name], self.lang
        if kind in ("check_note", "check_error"):
            check = node.checks[details[0]]
            values = dict(zip(check.shown, details[1:], strict=True))
            return PLACEHOLDER.sub(lambda found: self._show(found[1], values[found[1]]) or "?", check.message(lang))
        if kind in ("row_note", "row_error"):
            assert isinstance(node.rule, Bands)
            row = next(row for row in node.rule.rows if row.key == details[0])
            message = row.error or row.note
            assert message
            return message(lang)
        text = _SENTENCES[kind](lang, label=node.label(lang), column=node.column, **self._details(kind, node, details))
        return f"{text} {ALLOWED(lang, allowed=allowed(self.plan, node, lang))}" if kind == "missing" else text

    def _show(self, name: str, value: Any) -> str:
        return self.plan[name].show(value, self.lang)

    def _band_value(self, node: Node, band: Band | None) -> str:
        return node.show(band.value if band else None, self.lang) or Text("not rated", "sin valoración")(self.lang)

    def _details(self, kind: str, node: Node, details: tuple[Any, ...]) -> dict[str, str]:
        lang, rule = self.lang, node.rule
        match kind, rule:
            case "missing", _:
                return {"options": show_need(details[0], lang)}
            case "not_finite", _:
                return {"inputs": ", ".join(name.partition("~")[0] for name in node.reads)}
            case "range" | "unbounded", _:
                return {"span": show_span((details[0], details[1])), "end": show_number(details[0])}
            case "off_domain", _:
                return {"value": node.show(details[0], lang), "allowed": _numbers_in(node.domain, lang)}
            case "given_wins" | "computed_wins", _:
                return {"given": node.show(details[0], lang), "computed": node.show(details[1], lang)}
            case "rivals", Alternatives(_, names):
                seen = [(name, value) for name, value in zip(names, details, strict=True) if value is not None]
                return {"values": ", ".join(f"{self.plan[n].label(lang)} {node.show(v, lang)}" for n, v in seen)}
            case "edge", Bands():
                band, edge, across = rule.slots[details[0]]
                others = Text(" or ", " o ")(lang).join(self._band_value(node, other) for other in across)
                shown = {"edge": show_number(edge or 0), "value": self._band_value(node, band), "others": others}
                return {"of": self.plan[rule.of].label(lang), **shown}
            case "off_table", Bands() | Curve():
                ends = rule.xs if isinstance(rule, Curve) else [end for row in rule.rows for end in row.written[:2]]
                extent = show_span((min(ends), max(ends)))
                return {
                    "of": self.plan[rule.of].label(lang),
                    "value": self._show(rule.of, details[0]),
                    "extent": extent,
                }
        return {}
