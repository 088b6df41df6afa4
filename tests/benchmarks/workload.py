"""methods/bench/spur_stage.yaml as a programmer would write it, with no bounds, no tolerance and no trace."""

import math
from bisect import bisect_left

import numpy as np

CASE = {"P": 7.5, "n1": 960.0, "u": 4.0, "sigma_HP": 520.0, "psi_bd": 1.0, "K_Hbeta": 1.1}
LIMITS = [(1, 50), (300, 3000), (1.6, 6.3), (400, 900), (0.6, 1.2), (1, 1.3)]
MODULES = [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0]
TEETH = [17.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0]
FORMS = [4.28, 4.09, 3.9, 3.8, 3.7, 3.66, 3.62, 3.61, 3.6]
SPEEDS, DYNAMICS = [1.0, 3.0, 5.0, 8.0], [1.04, 1.12, 1.2, 1.32, 1.4]
TAN_20 = math.tan(math.radians(20))


def random_cases(count, seed=1):
    generator = np.random.default_rng(seed)
    return {name: generator.uniform(*limits, count) for name, limits in zip(CASE, LIMITS, strict=True)}


def form_factor(z):
    if z >= TEETH[-1]:
        return FORMS[-1]
    at = bisect_left(TEETH, z, 1)
    return FORMS[at - 1] + (z - TEETH[at - 1]) / (TEETH[at] - TEETH[at - 1]) * (FORMS[at] - FORMS[at - 1])


def in_python(given):
    n1, u, allowed, psi, K = given["n1"], given["u"], given["sigma_HP"], given["psi_bd"], given["K_Hbeta"]
    torque = 9550 * given["P"] / n1
    least = 770 * math.cbrt(torque * K * (u + 1) / (psi * allowed**2 * u))
    b = math.ceil(psi * least)
    m_min = b / 25
    m = MODULES[bisect_left(MODULES, m_min)]
    z1 = max(17, math.floor(least / m + 0.5))
    z2 = math.floor(z1 * u + 0.5)
    ratio, d1, d2 = z2 / z1, m * z1, m * z2
    v = math.pi * d1 * n1 / 60000
    K_v = DYNAMICS[bisect_left(SPEEDS, v)]
    force = 2000 * torque / d1
    contact = 436 * math.sqrt(force * K * K_v * (ratio + 1) / (b * d1 * ratio))
    Y1, Y2 = form_factor(z1), form_factor(z2)
    pinion = Y1 * force * K * K_v / (b * m)
    wheel = pinion * Y2 / Y1
    return {
        "T1": torque, "d1_min": least, "b": b, "m_min": m_min, "m": m, "z1": z1, "z2": z2, "u_act": ratio,
        "d1": d1, "d2": d2, "a_w": (d1 + d2) / 2, "da1": d1 + 2 * m, "df1": d1 - 2.5 * m, "da2": d2 + 2 * m,
        "df2": d2 - 2.5 * m, "v": v, "K_v": K_v, "F_t": force, "F_r": force * TAN_20, "sigma_H": contact,
        "Y_F1": Y1, "Y_F2": Y2, "sigma_F1": pinion, "sigma_F2": wheel,
        "contact": contact <= allowed, "bending": max(pinion, wheel) <= 140,
    }  # fmt: skip


def in_numpy(given):
    n1, u, allowed, psi, K = given["n1"], given["u"], given["sigma_HP"], given["psi_bd"], given["K_Hbeta"]
    torque = 9550 * given["P"] / n1
    least = 770 * np.cbrt(torque * K * (u + 1) / (psi * allowed**2 * u))
    b = np.ceil(psi * least)
    m_min = b / 25
    m = np.array(MODULES)[np.searchsorted(MODULES, m_min)]
    z1 = np.maximum(17, np.floor(least / m + 0.5))
    z2 = np.floor(z1 * u + 0.5)
    ratio, d1, d2 = z2 / z1, m * z1, m * z2
    v = math.pi * d1 * n1 / 60000
    K_v = np.array(DYNAMICS)[np.searchsorted(SPEEDS, v)]
    force = 2000 * torque / d1
    contact = 436 * np.sqrt(force * K * K_v * (ratio + 1) / (b * d1 * ratio))
    Y1, Y2 = np.interp(z1, TEETH, FORMS), np.interp(z2, TEETH, FORMS)
    pinion = Y1 * force * K * K_v / (b * m)
    wheel = pinion * Y2 / Y1
    return {
        "T1": torque, "d1_min": least, "b": b, "m_min": m_min, "m": m, "z1": z1, "z2": z2, "u_act": ratio,
        "d1": d1, "d2": d2, "a_w": (d1 + d2) / 2, "da1": d1 + 2 * m, "df1": d1 - 2.5 * m, "da2": d2 + 2 * m,
        "df2": d2 - 2.5 * m, "v": v, "K_v": K_v, "F_t": force, "F_r": force * TAN_20, "sigma_H": contact,
        "Y_F1": Y1, "Y_F2": Y2, "sigma_F1": pinion, "sigma_F2": wheel,
        "contact": contact <= allowed, "bending": np.maximum(pinion, wheel) <= 140,
    }  # fmt: skip
