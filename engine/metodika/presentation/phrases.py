"""The words that printed calculations are made of, in English, Russian and Ukrainian."""

from metodika.language.words import LANGUAGES

_PHRASES = {
    "given": ("Given", "Исходные данные", "Вихідні дані"),
    "calculation": ("Calculation", "Расчёт", "Розрахунок"),
    "results": ("Results", "Результаты", "Результати"),
    "warnings": ("Warnings", "Предупреждения", "Попередження"),
    "quantities": ("Quantities", "Величины", "Величини"),
    "steps": ("Steps", "Шаги", "Кроки"),
    "outputs": ("Outputs", "Результаты", "Результати"),
    "inputs": ("Inputs", "Исходные данные", "Вихідні дані"),
    "example": ("Example", "Пример", "Приклад"),
    "default": ("default", "по умолчанию", "за замовчуванням"),
    "accepted": ("accepted", "принято", "прийнято"),
    "proposed": ("the method proposes {}", "по методике {}", "за методикою {}"),
    "up": ("rounded up", "округлено вверх", "округлено вгору"),
    "down": ("rounded down", "округлено вниз", "округлено вниз"),
    "nearest": ("rounded to the nearest", "округлено до ближайшего", "округлено до найближчого"),
    "table": ("table {}", "таблица {}", "таблиця {}"),
    "at": ("at {}", "при {}", "за {}"),
    "interpolated": ("interpolated", "интерполяция", "інтерполяція"),
    "extrapolated": ("extrapolated", "экстраполяция", "екстраполяція"),
    "as": ("as {}", "так как {}", "оскільки {}"),
    "from": ("from {}", "из {}", "з {}"),
    "numerically": ("solved numerically", "решено численно", "розв’язано чисельно"),
    "together": ("Solved together", "Система уравнений", "Система рівнянь"),
    "other root": ("root set aside: {}", "отброшен корень: {}", "відкинуто корінь: {}"),
    "empirical": ("empirical", "эмпирическая формула", "емпірична формула"),
    "chosen": ("chosen", "выбрано", "вибрано"),
    "more rejected": ("… and {} more in the trace", "… ещё {} — в протоколе", "… ще {} — у протоколі"),
    "margin": ("margin {} %", "запас {} %", "запас {} %"),
    "short": ("out by {} %", "отклонение {} %", "відхилення {} %"),
    "element": ("element {}", "элемент {}", "елемент {}"),
    "missing": ("not checked: lacks {}", "не проверено: не задано {}", "не перевірено: не задано {}"),
    "no candidate": ("not checked: no {} was found", "не проверено: не подобрано {}", "не перевірено: не підібрано {}"),
    "pass": ("Verdict: every check passes.", "Вывод: все проверки выполнены.", "Висновок: усі перевірки виконано."),
    "pass in part": (
        "Verdict: the checks that could be made pass; not checked: {}.",
        "Вывод: проведённые проверки выполнены; не проверено: {}.",
        "Висновок: проведені перевірки виконано; не перевірено: {}.",
    ),
    "fail": ("Verdict: FAILS: {}.", "Вывод: НЕ ВЫПОЛНЕНО: {}.", "Висновок: НЕ ВИКОНАНО: {}."),
    "unchecked": ("Verdict: nothing was checked.", "Вывод: проверок не было.", "Висновок: перевірок не було."),
    "and": ("and", "и", "і"),
    "or": ("or", "или", "або"),
    "not": ("not", "не", "не"),
}


def phrase(key: str, lang: str, *parts: object) -> str:
    return _PHRASES[key][LANGUAGES.index(lang)].format(*parts)
