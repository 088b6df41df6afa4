"""What a batch came to, as a document and as lines for the terminal."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from metodika.batch.output import error_text
from metodika.batch.tally import Tally
from metodika.columns.route import FAILED, PASSED
from metodika.columns.table import check_name
from metodika.language.display import bare_text, number_text, value_text
from metodika.language.quantity import Quantity
from metodika.language.words import LANGUAGES
from metodika.presentation.terminal import Line

Summary = dict[str, Any]

_SHARES = {"p1": 0.01, "p5": 0.05, "p50": 0.5, "p95": 0.95, "p99": 0.99}
_Z95 = 1.959964
_PHRASES = {
    "rows": ("Rows", "Строк", "Рядків"),
    "samples": ("Samples", "Испытаний", "Випробувань"),
    "seed": ("seed", "зерно", "зерно"),
    "pass": ("pass", "проходят", "проходять"),
    "fail": ("fail", "не проходят", "не проходять"),
    "unchecked": ("unchecked", "без проверок", "без перевірок"),
    "error": ("in error", "с ошибкой", "з помилкою"),
    "warned": ("with warnings", "с предупреждениями", "з попередженнями"),
    "best": ("The best row", "Лучшая строка", "Найкращий рядок"),
    "no best": ("No row passes.", "Ни одна строка не проходит.", "Жоден рядок не проходить."),
    "spread": ("Spread", "Рассеяние", "Розсіювання"),
    "figures": (
        "mean {mean}, deviation {deviation}; 90 % from {p5} to {p95}; all from {min} to {max}",
        "среднее {mean}, СКО {deviation}; 90 % от {p5} до {p95}; все от {min} до {max}",
        "середнє {mean}, СКВ {deviation}; 90 % від {p5} до {p95}; усі від {min} до {max}",
    ),
    "failure": ("Probability of failing", "Вероятность невыполнения", "Імовірність невиконання"),
    "any": ("Any check", "Любая проверка", "Будь-яка перевірка"),
    "interval": ("95 % confidence: {} to {}", "с доверием 95 %: от {} до {}", "з довірою 95 %: від {} до {}"),
    "never": ("not decided", "не проверялось", "не перевірялося"),
    "left out": (
        "Samples in error are left out of these figures.",
        "Испытания с ошибкой в эти числа не вошли.",
        "Випробування з помилкою до цих чисел не ввійшли.",
    ),
}


def phrase(code: str, lang: str) -> str:
    return _PHRASES[code][LANGUAGES.index(lang)]


def summary_of(tally: Tally, seed: int | None) -> Summary:
    """`seed` is that of a random sample."""
    batch = tally.batch
    summary: Summary = {
        "method": batch.method.id,
        "rows": tally.rows,
        "verdicts": {verdict: tally.verdicts[verdict] for verdict in ("pass", "fail", "unchecked", "error")},
        "errors": [{"line": line, "error": error_text(error)} for line, error in tally.errors],
    }
    if tally.goal:
        summary["best"] = (best := tally.best) and {
            "row": best.row,
            "values": {
                key: {"value": value, "unit": batch.method.quantities[key].unit.text}
                for key, value in best.values.items()
                if value is not None and value == value
            },
            "warnings": best.warnings,
        }
    if seed is None:
        return summary
    computed, steps = tally.rows - tally.verdicts["error"], sorted(tally.checks, key=lambda step: step.index)
    checks = [
        {"name": check_name(step, batch.lang), "passed": int(tally.checks[step][PASSED])}
        | _chance(int(tally.checks[step][FAILED]), computed)
        for step in steps
    ]
    spreads = {key: _spread(tally, key) for key, spread in tally.spreads.items() if spread.count}
    return summary | {
        "seed": seed,
        "spread": spreads,
        "checks": checks,
        "any": _chance(tally.verdicts["fail"], computed),
    }


def _spread(tally: Tally, key: str) -> dict[str, Any]:
    spread, values = tally.spreads[key], tally.column(key)
    values = values[~np.isnan(values)] if values.dtype != object else values[:0]
    quantiles = np.quantile(values, list(_SHARES.values())).tolist() if len(values) else [math.nan] * len(_SHARES)
    figures = {"mean": spread.mean, "deviation": spread.deviation, "min": spread.least, "max": spread.greatest}
    figures |= zip(_SHARES, quantiles, strict=True)
    unit = tally.batch.method.quantities[key].unit.text
    return {"unit": unit, "count": spread.count} | {
        name: x if math.isfinite(x) else None for name, x in figures.items()
    }


def _chance(failed: int, count: int) -> dict[str, Any]:
    """With Wilson's interval, which stays honest where no sample failed."""
    if not count:
        return {"failed": 0, "probability": None, "interval": None}
    middle, whole = failed + _Z95**2 / 2, count + _Z95**2
    half = _Z95 * math.sqrt(failed * (count - failed) / count + _Z95**2 / 4)
    interval = [(middle - half) / whole if failed else 0.0, (middle + half) / whole if failed < count else 1.0]
    return {"failed": failed, "probability": failed / count, "interval": interval}


def summary_lines(tally: Tally, summary: Summary) -> Iterator[Line]:
    lang, quantities = tally.batch.lang, tally.batch.method.quantities
    counts = summary["verdicts"] | {"warned": tally.warned}
    parts = ", ".join(f"{count} {phrase(word, lang)}" for word, count in counts.items() if count)
    total = f"{phrase('samples' if 'seed' in summary else 'rows', lang)}: {summary['rows']}"
    total += f", {phrase('seed', lang)} {summary['seed']}" if "seed" in summary else ""
    yield Line(f"{total} ({parts})" if parts else total)
    if best := summary.get("best"):
        yield from (Line(""), Line(f"{phrase('best', lang)}: {best['row']}", style="heading"))
        yield from (Line(key, value_text(held["value"], quantities[key], lang)) for key, held in best["values"].items())
        yield from [Line(f"! {best['warnings']}", style="warning")] * bool(best["warnings"])
    elif "best" in summary:
        yield Line(phrase("no best", lang), style="fail")
    if summary.get("spread"):
        yield from (Line(""), Line(phrase("spread", lang), style="heading"))
        yield from (Line(key, _spread_text(held, quantities[key], lang)) for key, held in summary["spread"].items())
    if summary.get("checks"):
        yield from (Line(""), Line(phrase("failure", lang), style="heading"))
        yield from (_chance_line(check["name"], check, lang) for check in summary["checks"])
        if len(summary["checks"]) > 1:
            yield _chance_line(phrase("any", lang), summary["any"] | {"passed": summary["verdicts"]["pass"]}, lang)
    if "seed" in summary and summary["verdicts"]["error"]:
        yield from (Line(""), Line(phrase("left out", lang), style="warning"))


def _spread_text(held: dict[str, Any], quantity: Quantity, lang: str) -> str:
    if held["min"] == held["max"]:
        return value_text(held["min"], quantity, lang)
    # Enough digits to tell 20.001 from 20.002.
    size, width = max(abs(held["min"]), abs(held["max"])), held["max"] - held["min"]
    own = replace(quantity, exact=False, digits=min(12, max(4, 3 + math.ceil(math.log10(size / min(width, size))))))
    texts = {name: bare_text(held[name], own, lang) for name in ("p5", "p95", "min", "max")}
    texts["mean"] = value_text(held["mean"], own, lang)
    texts["deviation"] = bare_text(held["deviation"], replace(own, digits=3, signed=False), lang)
    return phrase("figures", lang).format_map(texts)


def _chance_line(name: str, chance: dict[str, Any], lang: str) -> Line:
    if not (chance["failed"] or chance["passed"]):
        return Line(name, phrase("never", lang), style="quiet")
    shown, *ends = (f"{number_text(100 * share, lang, 3)} %" for share in (chance["probability"], *chance["interval"]))
    return Line(name, shown, remark=phrase("interval", lang).format(*ends))
