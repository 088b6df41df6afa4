"""The closed list of units, and their sizes and dimensions as pint works them out.

pint's own list is not used: there `Nm` is a yarn count, `c` the speed of light and a turn 2π.
"""

from __future__ import annotations

import hashlib
import json
import os
from contextlib import suppress
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from metodika.errors import MetodikaError
from metodika.files.text import write_atomically


class Atom(NamedTuple):
    """`shown` is how English, Russian and Ukrainian print it; those spellings and `also` are read too."""

    definition: str
    shown: str
    also: str = ""


_PI = "3.14159265358979323846"
ATOMS = {
    "m": Atom("[length]", "m м м", "metre meter"),
    "kg": Atom("[mass]", "kg кг кг"),
    "s": Atom("[time]", "s с с", "sec сек"),
    "K": Atom("[temperature]", "K К К"),
    "A": Atom("[current]", "A А А"),
    "mol": Atom("[substance]", "mol моль моль"),
    "HB": Atom("[brinell]", "HB HB HB", "НВ"),
    "HRC": Atom("[rockwell]", "HRC HRC HRC"),
    "rad": Atom("[]", "rad рад рад", "radian"),
    "deg": Atom(f"{_PI} / 180 * rad", "° ° °", "degree degrees град º"),
    "arcmin": Atom("deg / 60", "′ ′ ′"),
    "ppm": Atom("rad / 1000000", "ppm ppm ppm"),
    "mrad": Atom("rad / 1000", "mrad мрад мрад"),
    "rev": Atom("rad", "rev об об", "turn turns r"),
    "percent": Atom("rad / 100", "% % %"),
    "km": Atom("1000 * m", "km км км"),
    "dm": Atom("m / 10", "dm дм дм"),
    "cm": Atom("m / 100", "cm см см"),
    "mm": Atom("m / 1000", "mm мм мм"),
    "um": Atom("mm / 1000", "µm мкм мкм", "micron"),
    "nm": Atom("um / 1000", "nm нм нм"),
    "inch": Atom("25.4 * mm", "in дюйм дюйм"),
    "ft": Atom("12 * inch", "ft фут фут"),
    "L": Atom("dm ** 3", "L л л", "l litre liter"),
    "mL": Atom("cm ** 3", "mL мл мл", "ml"),
    "g": Atom("kg / 1000", "g г г"),
    "mg": Atom("g / 1000", "mg мг мг"),
    "t": Atom("1000 * kg", "t т т", "tonne"),
    "lb": Atom("0.45359237 * kg", "lb фунт фунт"),
    "ms": Atom("s / 1000", "ms мс мс"),
    "us": Atom("ms / 1000", "µs мкс мкс"),
    "min": Atom("60 * s", "min мин хв", "minute"),
    "h": Atom("60 * min", "h ч год", "hr hour hours час"),
    "day": Atom("24 * h", "day сут доба", "days"),
    "rpm": Atom("rev / min", "rpm об/мин об/хв", "RPM"),
    "rps": Atom("rev / s", "rev/s об/с об/с"),
    "Hz": Atom("rev / s", "Hz Гц Гц"),
    "kHz": Atom("1000 * Hz", "kHz кГц кГц"),
    "MHz": Atom("1000 * kHz", "MHz МГц МГц"),
    "degC": Atom("K", "°C °C °C", "°С ºC ºС ℃"),
    "N": Atom("kg * m / s ** 2", "N Н Н"),
    "mN": Atom("N / 1000", "mN мН мН"),
    "daN": Atom("10 * N", "daN даН даН"),
    "kN": Atom("1000 * N", "kN кН кН"),
    "MN": Atom("1000 * kN", "MN МН МН"),
    "kgf": Atom("9.80665 * N", "kgf кгс кгс"),
    "tf": Atom("1000 * kgf", "tf тс тс"),
    "lbf": Atom("9.80665 * lb * m / s ** 2", "lbf lbf lbf"),
    "Nm": Atom("N * m", "N·m Н·м Н·м", "Нм"),
    "Nmm": Atom("N * mm", "N·mm Н·мм Н·мм", "Нмм"),
    "kNm": Atom("kN * m", "kN·m кН·м кН·м", "кНм"),
    "Pa": Atom("N / m ** 2", "Pa Па Па"),
    "mPa": Atom("Pa / 1000", "mPa мПа мПа"),
    "kPa": Atom("1000 * Pa", "kPa кПа кПа"),
    "MPa": Atom("1000 * kPa", "MPa МПа МПа"),
    "GPa": Atom("1000 * MPa", "GPa ГПа ГПа"),
    "bar": Atom("100 * kPa", "bar бар бар"),
    "mbar": Atom("bar / 1000", "mbar мбар мбар"),
    "hPa": Atom("100 * Pa", "hPa гПа гПа"),
    "mmHg": Atom("133.322387415 * Pa", "mmHg mmHg mmHg"),
    "atm": Atom("101325 * Pa", "atm атм атм"),
    "psi": Atom("lbf / inch ** 2", "psi psi psi"),
    "ksi": Atom("1000 * psi", "ksi ksi ksi"),
    "cP": Atom("mPa * s", "cP сП сП"),
    "cSt": Atom("mm ** 2 / s", "cSt сСт сСт"),
    "J": Atom("N * m", "J Дж Дж"),
    "kJ": Atom("1000 * J", "kJ кДж кДж"),
    "MJ": Atom("1000 * kJ", "MJ МДж МДж"),
    "W": Atom("J / s", "W Вт Вт"),
    "mW": Atom("W / 1000", "mW мВт мВт"),
    "kW": Atom("1000 * W", "kW кВт кВт"),
    "MW": Atom("1000 * kW", "MW МВт МВт"),
    "kWh": Atom("kW * h", "kWh кВт·ч кВт·год"),
    "PS": Atom("75 * kgf * m / s", "PS л.с. к.с."),
    "hp": Atom("550 * ft * lbf / s", "hp hp hp"),
    "Wh": Atom("W * h", "Wh Вт·ч Вт·год"),
    "kcal": Atom("4186.8 * J", "kcal ккал ккал"),
    "mA": Atom("A / 1000", "mA мА мА"),
    "kA": Atom("1000 * A", "kA кА кА"),
    "V": Atom("W / A", "V В В"),
    "mV": Atom("V / 1000", "mV мВ мВ"),
    "kV": Atom("1000 * V", "kV кВ кВ"),
    "ohm": Atom("V / A", "Ω Ом Ом", "Ohm"),
    "F": Atom("s / ohm", "F Ф Ф"),
    "uF": Atom("F / 1000000", "µF мкФ мкФ"),
    "nF": Atom("uF / 1000", "nF нФ нФ"),
    "kohm": Atom("1000 * ohm", "kΩ кОм кОм", "kOhm"),
}

Sizes = dict[str, tuple[str, dict[str, int]]]


@cache
def sizes() -> Sizes:
    """Each atom's size in SI as an exact fraction, and its dimensions.

    Importing pint costs more than a whole calculation, so its answer is kept in the user's cache folder.
    """
    digest = hashlib.sha256(repr(ATOMS).encode()).hexdigest()[:16]
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    path = Path(home, "metodika", f"units-{digest}.txt")
    with suppress(OSError, ValueError):
        checksum, _, text = path.read_text(encoding="utf-8").partition("\n")
        if checksum == hashlib.sha256(text.encode()).hexdigest():
            kept: Sizes = json.loads(text)
            return kept
    found = _ask_pint()
    text = json.dumps(found)
    with suppress(OSError, MetodikaError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, f"{hashlib.sha256(text.encode()).hexdigest()}\n{text}")
    return found


def _ask_pint() -> Sizes:
    import pint

    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    registry.load_definitions([f"{name} = {atom.definition}" for name, atom in ATOMS.items()])
    found: Sizes = {}
    for name in ATOMS:
        dimensions = {key.strip("[]"): int(power) for key, power in registry.get_dimensionality(name).items()}
        found[name] = str(Fraction(registry.get_root_units(name)[0])), dimensions
    return found
