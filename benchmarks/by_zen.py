"""Basic RMR as decision tables for zen-engine, a general rules engine, with a static loader: its fastest way."""

from collections.abc import Callable
from typing import Any

import zen
from by_hand import BANDS, WORDS


def _table(name: str, rows: list[tuple[str, object]]) -> dict[str, Any]:
    content = {
        "hitPolicy": "first",
        "inputs": [{"id": "in", "name": name, "field": name}],
        "outputs": [{"id": "out", "name": "rating", "field": f"{name}_rating"}],
        "rules": [{"_id": str(at), "in": test, "out": str(rating)} for at, (test, rating) in enumerate(rows)],
    }
    return {"id": name, "name": name, "type": "decisionTableNode", "content": content}


def rater() -> Callable[[dict[str, Any]], float]:
    tables = [
        _table(name, [*((f"{sign} {limit}", rating) for sign, limit, rating in rows), ("", lowest)])
        for name, (rows, lowest) in BANDS.items()
    ]
    tables += [_table(name, [(f'"{word}"', rating) for word, rating in table.items()]) for name, table in WORDS.items()]
    total = {"id": "total", "key": "rmr_basic", "value": " + ".join(f"{table['id']}_rating" for table in tables)}
    links = [
        *(("input", table["id"]) for table in tables),
        *((table["id"], "sum") for table in tables),
        ("sum", "output"),
    ]
    graph = {
        "nodes": [
            {"id": "input", "name": "input", "type": "inputNode"},
            *tables,
            {"id": "sum", "name": "sum", "type": "expressionNode", "content": {"expressions": [total]}},
            {"id": "output", "name": "output", "type": "outputNode"},
        ],
        "edges": [{"id": f"{a}-{b}", "sourceId": a, "targetId": b} for a, b in links],
    }
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"rmr": graph}}})
    return lambda record: engine.evaluate("rmr", record)["result"]["rmr_basic"]
