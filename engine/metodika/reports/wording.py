"""The words of a note in English, Russian and Ukrainian, beyond those that the terminal prints too."""

from metodika.language.display import unit_text
from metodika.language.units import Unit
from metodika.language.words import LANGUAGES

FUNCTIONS = {
    "mean": ("mean", "среднее", "середнє"),
    "prod": ("product", "произведение", "добуток"),
    "count": ("count", "количество", "кількість"),
    "any": ("any", "хотя бы одно", "хоча б одне"),
    "all": ("all", "все", "усі"),
    "round": ("round", "округл", "округл"),
    "cumsum": ("running sum", "накопленная сумма", "накопичена сума"),
    "interp": ("interpolated", "интерполяция", "інтерполяція"),
}

_WORDS = FUNCTIONS | {
    "note": ("Calculation note", "Расчётно-пояснительная записка", "Розрахунково-пояснювальна записка"),
    "contents": ("Contents", "Содержание", "Зміст"),
    "author": ("Prepared by", "Выполнил(а)", "Виконав(ла)"),
    "checker": ("Checked by", "Проверил(а)", "Перевірив(ла)"),
    "conclusion": ("Conclusion", "Заключение", "Висновки"),
    "sources": ("References", "Список использованных источников", "Перелік джерел посилання"),
    "table": ("Table", "Таблица", "Таблиця"),
    "figure": ("Figure", "Рисунок", "Рисунок"),
    "quantity": ("Quantity", "Наименование величины", "Найменування величини"),
    "symbol": ("Symbol", "Обозначение", "Позначення"),
    "value": ("Value", "Значение", "Значення"),
    "values": ("values", "значения величин", "значення величин"),
    "unit": ("Unit", "Единица", "Одиниця"),
    "remark": ("Remark", "Примечание", "Примітка"),
    "number": ("No.", "№", "№"),
    "method": (
        "The calculation follows {}.",
        "Расчёт выполнен по методике {}.",
        "Розрахунок виконано за методикою {}.",
    ),
    "given in": (
        "The given values are in Table {}.",
        "Исходные данные приведены в таблице {}.",
        "Вихідні дані наведено в таблиці {}.",
    ),
    "values in": ("The values are in Table {}", "Значения приведены в таблице {}", "Значення наведено в таблиці {}"),
    "section": ("section {}", "раздел {}", "розділ {}"),
    "results in": (
        "The results are collected in Table {}.",
        "Результаты расчёта сведены в таблицу {}.",
        "Результати розрахунку зведено в таблицю {}.",
    ),
    "checks in": (
        "The checks are collected in Table {}.",
        "Результаты проверок сведены в таблицу {}.",
        "Результати перевірок зведено в таблицю {}.",
    ),
    "drawn in": (
        "The results are drawn in Figure {}.",
        "По результатам расчёта построен рисунок {}.",
        "За результатами розрахунку побудовано рисунок {}.",
    ),
    "drawn in several": (
        "The results are drawn in Figures {}–{}.",
        "По результатам расчёта построены рисунки {}–{}.",
        "За результатами розрахунку побудовано рисунки {}–{}.",
    ),
    "marked default": (
        "Not given; the method’s default.",
        "Не задано; принято по умолчанию.",
        "Не задано; прийнято за замовчуванням.",
    ),
    "marked accepted": ("Chosen by the designer.", "Назначено конструктором.", "Призначено конструктором."),
    "put in": ("(taken in {})", "(подставляем в {})", "(підставляємо в {})"),
    "degrees": ("deg", "град", "град"),
    "part": ("part {}", "часть {}", "частина {}"),
    "also serve": (
        "These serve too, but less well:",
        "Подходят также, но хуже по критерию:",
        "Придатні також, але гірші за критерієм:",
    ),
    "found in": ("the values in Table {}", "значения, приведённые в таблице {}", "значення, наведені в таблиці {}"),
    "shares": ("fractions of one", "долях", "частках"),
    "to whole": ("to a whole number", "до целого", "до цілого"),
    "some of": ("{} of {}", "{} из {}", "{} із {}"),
    "where": ("where", "где", "де"),
    "in units": ("The formula is empirical, for", "Формула эмпирическая:", "Формула емпірична:"),
    "in": (" in ", " – в ", " – у "),
    "if": ("if", "если", "якщо"),
    "otherwise": ("otherwise", "иначе", "інакше"),
    "last": ("last", "посл.", "ост."),
    "by steps of": ("in steps of", "с шагом", "з кроком"),
    "since": ("since", "так как", "оскільки"),
    "at": ("at", "при", "для"),
    "for element": ("for No. {}", "для № {}", "для № {}"),
    "from equation": (", from the equation", " – из уравнения", " – з рівняння"),
    "whence": ("whence", "откуда", "звідки"),
    "numerically": (
        "Solving it numerically gives",
        "Решая его численно, находим",
        "Розв’язуючи його чисельно, знаходимо",
    ),
    "system": ("We solve these equations together", "Решаем систему уравнений", "Розв’язуємо систему рівнянь"),
    "solution": ("Their solution is", "Её решение", "Її розв’язок"),
    "other root": ("This root is set aside:", "Отброшен корень", "Відкинуто корінь"),
    "accept": ("We accept", "Принимаем", "Приймаємо"),
    "then accept": ("we accept", "принимаем", "приймаємо"),
    "proposed": ("the method proposes", "по методике", "за методикою"),
    "up": ("Rounding up", "Округляя в большую сторону", "Округлюючи в більший бік"),
    "down": ("Rounding down", "Округляя в меньшую сторону", "Округлюючи в менший бік"),
    "nearest": ("Rounding", "Округляя", "Округлюючи"),
    "in series": ("to the series {}", "по ряду {}", "за рядом {}"),
    "in step": ("to a multiple of {}", "с шагом {}", "з кроком {}"),
    "by table": ("from the table {}", "по таблице {}", "за таблицею {}"),
    "extrapolated by": ("by linear extrapolation", "линейной экстраполяцией", "лінійною екстраполяцією"),
    "interpolated by": ("by linear interpolation", "линейной интерполяцией", "лінійною інтерполяцією"),
    "find": ("we find", "находим", "знаходимо"),
    "designation": ("From the designation {}", "По обозначению {}", "За позначенням {}"),
    "choose": ("chosen", "подбор", "підбір"),
    "until": ("so that", "по условию", "за умовою"),
    "passing": (
        "by the checks that follow",
        "по условиям следующих ниже проверок",
        "за умовами наведених нижче перевірок",
    ),
    "criterion": ("The criterion:", "Критерий выбора:", "Критерій вибору:"),
    "rejected": ("Rejected candidates", "Отклонённые варианты", "Відхилені варіанти"),
    "rejected in": (
        "The rejected candidates are in Table {}.",
        "Отклонённые варианты приведены в таблице {}.",
        "Відхилені варіанти наведено в таблиці {}.",
    ),
    "candidate": ("Candidate", "Вариант", "Варіант"),
    "reason": ("Reason", "Причина", "Причина"),
    "check": ("Check", "Проверка", "Перевірка"),
    "checks": ("Checks", "Результаты проверок", "Результати перевірок"),
    "advice": ("Recommendation", "Рекомендация", "Рекомендація"),
    "condition": ("Condition", "Условие", "Умова"),
    "margin": ("Margin, %", "Запас, %", "Запас, %"),
    "outcome": ("Outcome", "Итог", "Підсумок"),
    "holds": ("The condition holds", "Условие выполняется", "Умова виконується"),
    "fails": ("The condition does NOT hold", "Условие НЕ выполняется", "Умова НЕ виконується"),
    "advice holds": ("It is followed", "Рекомендация соблюдена", "Рекомендації дотримано"),
    "advice fails": ("It is NOT followed", "Рекомендация НЕ соблюдена", "Рекомендації НЕ дотримано"),
    "worst": ("the worst is No. {}", "наихудший случай – № {}", "найгірший випадок – № {}"),
    "pass": ("holds", "выполнено", "виконано"),
    "fail": ("FAILS", "НЕ выполнено", "НЕ виконано"),
    "skipped": ("not checked", "не проверено", "не перевірено"),
    "missing": ("not given:", "не задано:", "не задано:"),
    "no candidate": ("none found:", "не подобрано:", "не підібрано:"),
    "continued": ("Table {}, continued", "Продолжение таблицы {}", "Продовження таблиці {}"),
    "audit": ("Audit of a calculation", "Заключение о проверке расчёта", "Висновок про перевірку розрахунку"),
    "failing checks": ("Checks that fail", "Невыполненные условия", "Невиконані умови"),
    "by": ("Reckoned by", "Основание", "Підстава"),
    "claimed": ("The author’s figures", "Числа автора", "Числа автора"),
    "written": ("Author’s value", "У автора", "В автора"),
    "status": ("Finding", "Оценка", "Оцінка"),
    "compared": ("Compared with", "Сравнение", "Порівняння"),
    "slips": ("The slips", "Разбор ошибок", "Розбір помилок"),
    "the author has": ("the author has {}", "у автора {}", "в автора {}"),
    "own working": ("With the author’s own figures:", "По числам автора:", "За числами автора:"),
    "statuses": (
        "A slip does not follow from the author’s own earlier figures. A carried figure does, but is wrong. "
        "A choice differs from the method’s, and is admissible.",
        "Ошибка – число, которое не следует из предыдущих чисел автора. Следствие из них следует, но неверно. "
        "Выбор отличается от предлагаемого методикой, но допустим.",
        "Помилка – число, яке не випливає з попередніх чисел автора. Наслідок із них випливає, але є хибним. "
        "Вибір відрізняється від запропонованого методикою, але припустимий.",
    ),
    "right follows": (
        "The sections from the given values on hold the right calculation.",
        "Начиная с раздела исходных данных приведён верный расчёт.",
        "Починаючи з розділу вихідних даних наведено правильний розрахунок.",
    ),
    "deviations in": ("Deviations in {}", "Отклонения, {}", "Відхилення, {}"),
    "sizes in": ("Sizes in {}", "Размеры, {}", "Розміри, {}"),
    "stamp": (
        "Rev.|Sheet|Document|Sign.|Date|Made|Checked|Standards|Approved|Stage|Sheets",
        "Изм.|Лист|№ докум.|Подп.|Дата|Разраб.|Пров.|Н. контр.|Утв.|Лит.|Листов",
        "Зм.|Арк.|№ докум.|Підп.|Дата|Розроб.|Перев.|Н. контр.|Затв.|Літ.|Аркушів",
    ),
    "made by": (
        "Calculated by metodika {}, method {}. SHA-256 of the method: {}; of all the files read ({}): {}.",
        "Рассчитано программой metodika {}, методика {}. SHA-256 методики: {}; всех прочитанных файлов ({}): {}.",
        "Розраховано програмою metodika {}, методика {}. SHA-256 методики: {}; усіх прочитаних файлів ({}): {}.",
    ),
}


def wording(key: str, lang: str, *parts: object) -> str:
    return _WORDS[key][LANGUAGES.index(lang)].format(*parts)


def quoted(text: str, lang: str) -> str:
    return f"“{text}”" if lang == "en" else f"«{text}»"


def running(name: str, lang: str) -> str:
    """A name inside a sentence. In English it keeps its capital, which may be that of Poisson or Brinell."""
    return name[0].lower() + name[1:] if lang != "en" and name[1:2].islower() else name


def unit_alone(unit: Unit, lang: str) -> str:
    """In the head of a column or on an axis, where a degree sign has no number to lean on."""
    text = unit_text(unit, lang)
    return wording("degrees", lang) if text == "°" else text


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
