"""The engine's own warnings and reasons, in every language, and the values inside a method's messages."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from metodika.language.display import value_text
from metodika.language.quantity import Quantity
from metodika.language.words import LANGUAGES, Words, say

PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
_TEXTS = {
    "recalled": (
        "A result rests on the table {table} ({source}), which is recalled, not checked against its source.",
        "Результат опирается на таблицу {table} ({source}), записанную по памяти и не сверенную с источником.",
        "Результат спирається на таблицю {table} ({source}), записану з пам’яті й не звірену з джерелом.",
    ),
    "extrapolate": (
        "{name} is extrapolated outside the table {table}.",
        "Значение {name} экстраполировано за пределы таблицы {table}.",
        "Значення {name} екстрапольовано за межі таблиці {table}.",
    ),
    "nearest": (
        "The key lies outside the table {table}; {name} is taken from its nearest row.",
        "Аргумент выходит за пределы таблицы {table}; значение {name} взято из ближайшей строки.",
        "Аргумент виходить за межі таблиці {table}; значення {name} узято з найближчого рядка.",
    ),
    "off series": (
        "The accepted {name} = {value} is not in the series.",
        "Принятое значение {name} = {value} не входит в ряд.",
        "Прийняте значення {name} = {value} не входить до ряду.",
    ),
    "unsafe up": (
        "The accepted {name} = {value} is on the unsafe side: it is less than the calculated {limit}.",
        "Принятое значение {name} = {value} не идёт в запас: оно меньше расчётного {limit}.",
        "Прийняте значення {name} = {value} не йде в запас: воно менше за розрахункове {limit}.",
    ),
    "unsafe down": (
        "The accepted {name} = {value} is on the unsafe side: it is more than the calculated {limit}.",
        "Принятое значение {name} = {value} не идёт в запас: оно больше расчётного {limit}.",
        "Прийняте значення {name} = {value} не йде в запас: воно більше за розрахункове {limit}.",
    ),
    "not whole": (
        "{name} = {value} is not a whole number.",
        "{name} = {value} — не целое число.",
        "{name} = {value} — не ціле число.",
    ),
    "principal": (
        "{name} = {value} is the principal value; other angles fit too. Bounds on {name} would choose among them.",
        "{name} = {value} — главное значение; подходят и другие углы. Выбрать между ними позволят границы {name}.",
        "{name} = {value} — головне значення; підходять й інші кути. Вибрати між ними дадуть змогу межі {name}.",
    ),
    "disagree": (
        "The values of {names} agree with {formula} only to within {share}.",
        "Значения {names} согласуются с {formula} лишь с точностью {share}.",
        "Значення {names} узгоджуються з {formula} лише з точністю {share}.",
    ),
    "does not hold": (
        "{name}: {formula} does not hold.",
        "{name}: не выполнено {formula}.",
        "{name}: не виконано {formula}.",
    ),
    "condition": ("Condition", "Условие", "Умова"),
    "choice of": ("Choice: {name}", "Выбор: {name}", "Вибір: {name}"),
    "no candidates": (
        "There is no candidate for {name}.",
        "Для {name} нет ни одного варианта.",
        "Для {name} немає жодного варіанта.",
    ),
    "none serves": (
        "No candidate for {name} serves. The nearest is {value}. {reason}",
        "Ни один вариант {name} не подходит. Ближайший — {value}. {reason}",
        "Жоден варіант {name} не підходить. Найближчий — {value}. {reason}",
    ),
    "nothing for": (
        "No {name} serves with it.",
        "С ним не подходит ни один {name}.",
        "З ним не підходить жоден {name}.",
    ),
    "not applicable": (
        "{name} has no value for it.",
        "Для него нет значения {name}.",
        "Для нього немає значення {name}.",
    ),
    "outside table": (
        "It lies outside the table for {name}.",
        "Он выходит за пределы таблицы для {name}.",
        "Він виходить за межі таблиці для {name}.",
    ),
    "impossible": (
        "It gives no admissible {name}.",
        "С ним нет допустимого значения {name}.",
        "З ним немає допустимого значення {name}.",
    ),
    "kelvins": (
        "{name} enters a formula as an absolute temperature, 273.15 K added. A difference of temperatures is in K.",
        "{name} входит в формулу как абсолютная температура, с прибавкой 273,15 К. Разность температур задают в К.",
        "{name} входить у формулу як абсолютна температура, з додаванням 273,15 К. Різницю температур задають у К.",
    ),
    "displaced": (
        "{name} = {value} follows instead of its default {usual}, since {others} took theirs. Give what you know.",
        "Получено {name} = {value} вместо {usual} по умолчанию: по умолчанию принято {others}. Задайте известное.",
        "Отримано {name} = {value} замість типового {usual}, бо типовим прийнято {others}. Задайте відоме.",
    ),
    "fallen back": (
        "{name} takes its default, because its step lacks {others}.",
        "Значение {name} принято по умолчанию: для его расчёта не задано {others}.",
        "Значення {name} прийнято за замовчуванням: для його розрахунку не задано {others}.",
    ),
    "only default": (
        "{name} was asked for, but the given values do not determine it: this is its default.",
        "Исходные данные не определяют искомое {name}: приведено значение по умолчанию.",
        "Вихідні дані не визначають шукане {name}: наведено значення за замовчуванням.",
    ),
    "lost": ("{name} could not be computed.", "Не удалось вычислить {name}.", "Не вдалося обчислити {name}."),
    "not best": ("It serves, but is not the best.", "Подходит, но не лучший.", "Підходить, але не найкращий."),
}


def notice(code: str, **parts: str | Words) -> dict[str, str]:
    return {
        lang: text.format_map({key: part if isinstance(part, str) else say(part, lang) for key, part in parts.items()})
        for lang, text in zip(LANGUAGES, _TEXTS[code], strict=True)
    }


def amount(value: Any, quantity: Quantity) -> dict[str, str]:
    return {lang: value_text(value, quantity, lang) for lang in LANGUAGES}


def fill(message: Words, values: Mapping[str, Any], quantities: Mapping[str, Quantity]) -> dict[str, str]:
    """A method's message with each `{key}` replaced by that value."""

    def filled(text: str, lang: str) -> str:
        return PLACEHOLDER.sub(lambda found: value_text(values.get(found[1]), quantities[found[1]], lang), text)

    return {lang: filled(text, lang) for lang, text in message.items()}
