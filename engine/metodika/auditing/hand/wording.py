"""The causes of slips, worded in English, Russian and Ukrainian."""

from __future__ import annotations

import re
from typing import Any

from metodika.language.words import LANGUAGES, Words, say

Cause = dict[str, Any]

# Each wording, under the kind that the JSON gives it. What stands in «» is left out where there is no name.
_CAUSES: dict[str, dict[str, tuple[str, str, str]]] = {
    "power of ten": {
        "too large": (
            "{factor} times too large: a power of ten or a unit",
            "завышено в {factor} раз: ошибка в порядке или в единицах",
            "завищено в {factor} разів: помилка в порядку або в одиницях",
        ),
        "too small": (
            "{factor} times too small: a power of ten or a unit",
            "занижено в {factor} раз: ошибка в порядке или в единицах",
            "занижено в {factor} разів: помилка в порядку або в одиницях",
        ),
    },
    "unit": {
        "unit of": (
            "{name} is put in with the wrong unit",
            "{name} подставлено не в тех единицах",
            "{name} підставлено не в тих одиницях",
        ),
        "minutes": (
            "a factor of 60: minutes and seconds",
            "множитель 60: минуты и секунды",
            "множник 60: хвилини й секунди",
        ),
        "turns": (
            "a factor of 2π: turns and radians",
            "множитель 2π: обороты и радианы",
            "множник 2π: оберти й радіани",
        ),
        "kilograms": (
            "a factor of 9.81: kgf and newtons",
            "множитель 9,81: кгс и ньютоны",
            "множник 9,81: кгс і ньютони",
        ),
    },
    "sign": {
        "sign": ("the sign is wrong", "неверный знак", "хибний знак"),
        "sign of": ("the minus of {name} is lost", "потерян минус у {name}", "загублено мінус у {name}"),
        "sign of term": (
            "a term« ({name})» has the wrong sign",
            "неверный знак у слагаемого« {name}»",
            "хибний знак у доданка« {name}»",
        ),
    },
    "power": {
        "lost square": ("a square is lost« at {name}»", "потерян квадрат« у {name}»", "загублено квадрат« у {name}»"),
        "lost power": ("a power is lost« at {name}»", "потеряна степень« у {name}»", "загублено степінь« у {name}»"),
        "wrong power": (
            "the wrong power, {other}«, at {name}»",
            "неверная степень {other}« у {name}»",
            "хибний степінь {other}« у {name}»",
        ),
    },
    "root": {
        "lost root": ("a root is not taken", "не извлечён корень", "не добуто корінь"),
        "sqrt for cbrt": (
            "a square root for the cube root",
            "квадратный корень вместо кубического",
            "квадратний корінь замість кубічного",
        ),
        "cbrt for sqrt": (
            "a cube root for the square root",
            "кубический корень вместо квадратного",
            "кубічний корінь замість квадратного",
        ),
    },
    "degrees": {
        "degrees": (
            "degrees and radians are mixed up« at {name}»",
            "перепутаны градусы и радианы« у {name}»",
            "сплутано градуси й радіани« у {name}»",
        ),
    },
    "diameter": {
        "diameter for radius": (
            "a diameter for a radius ({name})",
            "диаметр вместо радиуса ({name})",
            "діаметр замість радіуса ({name})",
        ),
        "radius for diameter": (
            "a radius for a diameter ({name})",
            "радиус вместо диаметра ({name})",
            "радіус замість діаметра ({name})",
        ),
    },
    "table row": {
        "row": (
            "the neighbouring row of the table«, {name}»",
            "соседняя строка таблицы«, {name}»",
            "сусідній рядок таблиці«, {name}»",
        ),
    },
    "formula": {
        "lost factor": ("the factor {name} is left out", "пропущен множитель {name}", "пропущено множник {name}"),
        "lost term": ("a term« ({name})» is left out", "пропущено слагаемое« {name}»", "пропущено доданок« {name}»"),
        "inverted": ("a fraction is upside down", "дробь перевёрнута", "дріб перевернуто"),
        "sine": ("sine and cosine are mixed up", "перепутаны синус и косинус", "сплутано синус і косинус"),
        "twin": (
            "{other} is put in for {name}",
            "вместо {name} подставлено {other}",
            "замість {name} підставлено {other}",
        ),
    },
    "copying": {
        "swapped digits": ("two digits have changed places", "переставлены две цифры", "переставлено дві цифри"),
        "one digit": ("one digit is wrong", "описка в одной цифре", "описка в одній цифрі"),
        "not as given": (
            "it is not the given value",
            "не совпадает с исходными данными",
            "не збігається з вихідними даними",
        ),
    },
    "unstated choice": {
        "unstated choice": (
            "it would follow from {name} = {value}; claim that too, if the author took it",
            "получилось бы при {name} = {value}; если автор принял это значение, укажите его",
            "вийшло б за {name} = {value}; якщо автор прийняв це значення, вкажіть його",
        ),
    },
    "inadmissible": {
        "off series": ("it is not in the series", "значение не входит в ряд", "значення не входить до ряду"),
        "not a candidate": ("it is not among the candidates", "такого варианта нет", "такого варіанта немає"),
        "unsafe up": (
            "it is on the unsafe side: less than the calculated {value}",
            "не в запас: меньше расчётного {value}",
            "не в запас: менше за розрахункове {value}",
        ),
        "unsafe down": (
            "it is on the unsafe side: more than the calculated {value}",
            "не в запас: больше расчётного {value}",
            "не в запас: більше за розрахункове {value}",
        ),
        "far": (
            "it is too far from the calculated {value}",
            "слишком далеко от расчётного {value}",
            "надто далеко від розрахункового {value}",
        ),
        "fails": ("it fails a condition: {name}", "не выполнено условие: {name}", "не виконано умову: {name}"),
        "does not serve": (
            "it does not meet the conditions",
            "вариант не отвечает условиям",
            "варіант не відповідає умовам",
        ),
        "no result": (
            "with it the method has no result",
            "с ним расчёт по методике невозможен",
            "з ним розрахунок за методикою неможливий",
        ),
    },
    "passed over": {
        "passed over": (
            "The method itself takes only candidates for which {name}",
            "Сама методика берёт только варианты, для которых {name}",
            "Сама методика бере лише варіанти, для яких {name}",
        ),
    },
    "no value": {
        "no value": (
            "this quantity has no value here",
            "здесь эта величина не определена",
            "тут ця величина не визначена",
        ),
        "cannot follow": (
            "the author's earlier figures give no value for it",
            "из предыдущих чисел автора её получить нельзя",
            "з попередніх чисел автора її отримати неможливо",
        ),
    },
}
_IN_LINE = (", in the skipped line for {}", ", в пропущенной строке для {}", ", у пропущеному рядку для {}")


def cause(code: str, line: Words | None = None, **parts: str | Words) -> Cause:
    """`line` names the skipped step in which the mistake lies, if it is not in the claim's own."""
    kind = next(kind for kind, wordings in _CAUSES.items() if code in wordings)
    texts = {}
    for lang, text, in_line in zip(LANGUAGES, _CAUSES[kind][code], _IN_LINE, strict=True):
        said = {key: part if isinstance(part, str) else say(part, lang) for key, part in parts.items()}
        text = re.sub("«(.*?)»", r"\1" if said.get("name") else "", text)
        texts[lang] = text.format_map(said) + (in_line.format(say(line, lang)) if line else "")
    return {"kind": kind, "text": texts}
