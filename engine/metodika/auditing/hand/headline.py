"""The one sentence that an audit begins with."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from metodika.language.words import LANGUAGES

_HEADLINES = {
    "false pass": (
        "NOT ADEQUATE. By the author's figures every check passes; calculated rightly, the design fails.",
        "УСЛОВИЯ НЕ ВЫПОЛНЕНЫ. По числам автора проверки проходят, а при верном расчёте — нет.",
        "УМОВИ НЕ ВИКОНАНО. За числами автора перевірки проходять, а за правильного розрахунку — ні.",
    ),
    "misjudged pass": (
        "NOT ADEQUATE. The author concludes that the design passes, but it fails.",
        "УСЛОВИЯ НЕ ВЫПОЛНЕНЫ. Автор делает вывод, что проверки проходят, но это не так.",
        "УМОВИ НЕ ВИКОНАНО. Автор робить висновок, що перевірки проходять, але це не так.",
    ),
    "false build": (
        "NOT ADEQUATE. The author finds no fault, but with the author's sizes the design fails.",
        "УСЛОВИЯ НЕ ВЫПОЛНЕНЫ. У автора всё сходится, но с выбранными им размерами проверки не проходят.",
        "УМОВИ НЕ ВИКОНАНО. В автора все сходиться, але з вибраними ним розмірами перевірки не проходять.",
    ),
    "false fail": (
        "THE VERDICT CHANGES. By the author's figures the design fails; calculated rightly, it passes.",
        "ВЫВОД МЕНЯЕТСЯ. По числам автора проверки не проходят, а при верном расчёте проходят.",
        "ВИСНОВОК ЗМІНЮЄТЬСЯ. За числами автора перевірки не проходять, а за правильного розрахунку проходять.",
    ),
    "misjudged fail": (
        "THE VERDICT CHANGES. The author concludes that the design fails, but it passes.",
        "ВЫВОД МЕНЯЕТСЯ. Автор делает вывод, что проверки не проходят, но они проходят.",
        "ВИСНОВОК ЗМІНЮЄТЬСЯ. Автор робить висновок, що перевірки не проходять, але вони проходять.",
    ),
    "build fails": (
        "NOT ADEQUATE. With the author's sizes the design fails; with the method's it would not.",
        "УСЛОВИЯ НЕ ВЫПОЛНЕНЫ с размерами автора; с размерами по методике нарушений нет.",
        "УМОВИ НЕ ВИКОНАНО з розмірами автора; з розмірами за методикою порушень немає.",
    ),
    "fails, slips": (
        "NOT ADEQUATE. There are slips, and the design fails when they are put right.",
        "УСЛОВИЯ НЕ ВЫПОЛНЕНЫ. В расчёте есть ошибки; после их исправления проверки не проходят.",
        "УМОВИ НЕ ВИКОНАНО. У розрахунку є помилки; після їх виправлення перевірки не проходять.",
    ),
    "fails": (
        "NOT ADEQUATE. There is no slip in the figures, but the design fails.",
        "УСЛОВИЯ НЕ ВЫПОЛНЕНЫ. Ошибок в числах нет, но проверки не проходят.",
        "УМОВИ НЕ ВИКОНАНО. Помилок у числах немає, але перевірки не проходять.",
    ),
    "pass, slips": (
        "There are slips, but they do not change the verdict: the checks pass.",
        "В расчёте есть ошибки, но вывода они не меняют: проверки проходят.",
        "У розрахунку є помилки, але висновку вони не змінюють: перевірки проходять.",
    ),
    "pass, rounding": (
        "There is no slip, though rounding has put some figures out. The checks pass.",
        "Ошибок нет, но округления исказили некоторые числа. Проверки проходят.",
        "Помилок немає, але округлення спотворили деякі числа. Перевірки проходять.",
    ),
    "pass, sound": (
        "The figures are right, and the checks pass.",
        "Числа верны, проверки проходят.",
        "Числа правильні, перевірки проходять.",
    ),
    "unchecked, slips": (
        "There are slips. No check could be decided, so there is no verdict.",
        "В расчёте есть ошибки. Проверок не было, поэтому вывода нет.",
        "У розрахунку є помилки. Перевірок не було, тому висновку немає.",
    ),
    "unchecked, rounding": (
        "There is no slip, though rounding has put some figures out. No check could be decided.",
        "Ошибок нет, но округления исказили некоторые числа. Проверок не было.",
        "Помилок немає, але округлення спотворили деякі числа. Перевірок не було.",
    ),
    "unchecked, sound": (
        "The figures are right. No check could be decided.",
        "Числа верны. Проверок не было.",
        "Числа правильні. Перевірок не було.",
    ),
}


def headline(verdict: Mapping[str, Any], counts: Mapping[str, int]) -> dict[str, str]:
    return dict(zip(LANGUAGES, _HEADLINES[_situation(verdict, counts)], strict=True))


def _situation(verdict: Mapping[str, Any], counts: Mapping[str, int]) -> str:
    right, concluded = verdict["right"], verdict["stated"] or verdict["author"]
    if right != "fail" and verdict["built"] == "fail":
        return "false build" if verdict["changed"] else "build fails"
    if {right, concluded} == {"pass", "fail"}:
        return f"{'false' if verdict['author'] == concluded else 'misjudged'} {concluded}"
    if right == "fail":
        return "fails, slips" if counts["slip"] else "fails"
    return f"{right}, {'slips' if counts['slip'] else 'rounding' if counts['carried'] else 'sound'}"
