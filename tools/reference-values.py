"""Writes tests/testthat/reference/families.csv with mpmath at 400 digits.

Each CDF is typed from its published formula and shares nothing with the Java
code; the density is its numerical derivative. Run it from the project's root.
"""
from typing import Callable

from mpmath import atan, exp, gammainc, inf, log, mp, mpf, ncdf, pi, sqrt

mp.dps = 400
Cdf = Callable[..., mpf]


def shaped(x: mpf, location: mpf, scale: mpf, k: mpf = 0) -> mpf:
    z = (x - location) / scale
    return z if k == 0 else -log(1 - k * z) / k


def gamma(shape: mpf, g: mpf, rising: bool = True) -> mpf:
    ends = (0, g) if rising else (g, inf)
    return gammainc(shape, *ends, regularized=True)


def pearson(x: mpf, mean: mpf, sd: mpf, skew: mpf) -> mpf:
    shape = 4 / skew**2
    return gamma(shape, shape + 2 * (x - mean) / (sd * skew), skew > 0)


def bisect(f: Callable[[mpf], mpf], target: mpf, low: mpf, high: mpf) -> mpf:
    for _ in range(700):
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) < target else (low, middle)
    return low


def wakeby(x: mpf, xi: mpf, a: mpf, b: mpf, c: mpf, d: mpf) -> mpf:
    def quantile(p: mpf) -> mpf:
        return xi + a / b * (1 - (1 - p)**b) - c / d * (1 - (1 - p)**-d)
    return bisect(quantile, x, mpf(0), mpf(1))


def power_normal(x: mpf, location: mpf, scale: mpf, b: mpf, m: mpf) -> mpf:
    def h(v: mpf) -> mpf:
        return abs(v)**b * (1 if v > 0 else -1)

    def value(u: mpf) -> mpf:
        side = 1 if u >= 0 else -1
        return location + scale * (h(u + side + m) - h(side + m))
    return ncdf(bisect(value, x, mpf(-40), mpf(40)))


def two_piece(x: mpf, mode: mpf, left: mpf, right: mpf) -> mpf:
    scale = left if x < mode else right
    return (left + 2 * scale * atan((x - mode) / scale) / pi) / (left + right)


def laplace(x: mpf, a1: mpf, a2: mpf, b: mpf, e1: mpf = 1, e2: mpf = 1) -> mpf:
    if x < b:
        return exp(a1 * (x**e1 - b**e1)) / 2
    return 1 - exp(-a2 * (x**e2 - b**e2)) / 2


def burr(x: mpf, a: mpf, b: mpf, t: mpf, at: mpf) -> mpf:
    return 1 - (1 + ((x - at) / b)**t)**-a


def dagum(x: mpf, a: mpf, b: mpf, t: mpf, at: mpf) -> mpf:
    return (1 + ((x - at) / b)**-t)**-a


def gumbel(z: mpf) -> mpf:
    return exp(-exp(-z))


def logistic(z: mpf) -> mpf:
    return 1 / (1 + exp(z))


def cauchy(z: mpf) -> mpf:
    return 0.5 + atan(z) / pi


def minima(z: mpf) -> mpf:
    return 1 - gumbel(z)


def form(link: Cdf, regressor: Cdf = lambda x, e=1: x**e) -> Cdf:
    return lambda x, a, b, *own: link(a * regressor(x, *own) + b)


def hosking(link: Cdf) -> Cdf:
    return lambda x, *p: link(shaped(x, *p))


SHAPES = ["10 4 -0.2", "10 4 0.15"]
FAMILIES: dict[str, tuple[Cdf, list[str]]] = {
    "ln3": (lambda x, m, s, t: ncdf((log(x - t) - m) / s), ["2 0.5 1"]),
    "betap": (burr, ["2.5 12 3 1"]),
    "betak": (dagum, ["0.6 12 5 1"]),
    "powernormal": (power_normal, ["10 6 0.5 0.2", "10 1 1.7 -0.4"]),
    "gengamma": (
        lambda x, m, s, q: gamma(q**-2, exp(q * (log(x) - m) / s) / q**2, q > 0),
        ["2.3 0.4 0.7", "2.3 0.4 -0.5", "2.3 0.4 0.008", "2.8 0.8 5"]),
    "genweibull": (
        lambda x, s, a, la: 1 - (1 - la * (x / s)**(1 / a))**(1 / la),
        ["11 0.4 -0.5", "14 0.5 0.1"]),
    "twopiece.cauchy": (two_piece, ["10 2 5"]),
    "lp3": (lambda x, *p: pearson(log(x, 10), *p), ["1 0.2 0.4", "1 0.2 -0.5"]),
    "exp": (hosking(lambda y: 1 - exp(-y)), ["2 6"]),
    "gam": (lambda x, a, s: gamma(a, x / s), ["4 2.5", "0.3 20", "900 0.0111"]),
    "gev": (hosking(gumbel), SHAPES),
    "glo": (hosking(lambda y: logistic(-y)), SHAPES),
    "gno": (hosking(ncdf), SHAPES),
    "gpa": (hosking(lambda y: 1 - exp(-y)), ["2 6 -0.2", "2 9 0.2"]),
    "gum": (hosking(gumbel), ["10 4"]),
    "kap": (lambda x, xi, a, k, h: (1 - h * exp(-shaped(x, xi, a, k)))**(1 / h),
            ["7 5 -0.1 0.3", "10 4 0.1 -0.6"]),
    "nor": (hosking(ncdf), ["10 4"]),
    "pe3": (pearson, ["10 4 0.8", "10 4 -0.3", "10 0.6 0.015", "10 8 2.05"]),
    "wak": (wakeby, ["2 20 3 2 0.2"]),
    "wei": (lambda x, t, s, k: 1 - exp(-((x - t) / s)**k), ["2 9 1.8"]),
    "ln2": (lambda x, m, s: ncdf((log(x) - m) / s), ["2.2 0.5"]),
}
CATALOGUE: dict[str, tuple[Cdf, str]] = {
    "1a": (form(ncdf), "0.25 -2.5"),
    "1b": (form(ncdf), "0.3 -3"),
    "1c": (form(ncdf, log), "2 -4.6"),
    "1d": (form(ncdf, log), "2.5 -5.5"),
    "1e": (form(ncdf, sqrt), "1.5 -4.7"),
    "1f": (form(ncdf, lambda x: x * x), "0.01 -1.5"),
    "1g": (form(ncdf), "0.7 -3.5 0.7"),
    "2a": (form(logistic), "-0.4 4"),
    "2b": (form(logistic, log), "-5 11.5"),
    "2c": (form(logistic), "-1.5 6 0.6"),
    "3a": (form(cauchy), "0.4 -4"),
    "3b": (form(cauchy), "1.5 -6 0.6"),
    "4a": (lambda x, a: 1 - exp(-a * x), "0.1"),
    "4a2": (form(lambda z: 1 - exp(-z)), "0.04 -0.1 1.4"),
    "4b": (form(lambda z: exp(-z)), "-0.6 3.4 0.5"),
    "5a": (form(gumbel), "0.3 -2.5"),
    "5b": (form(gumbel), "1.2 -4.4 0.6"),
    "5c": (form(minima), "-0.2 2.5"),
    "5d": (form(minima), "-1.2 5 0.6"),
    "6": (lambda x, b, a, m: 1 - (1 - (x / m)**a)**b, "6 2 32"),
    "7a": (laplace, "0.5 0.25 10"),
    "7b": (laplace, "1.5 0.1 10 0.6 1.3"),
    "8a": (form(cauchy), "0.25 -2.5"),
    "8b": (form(lambda z: (1 + z / sqrt(2 + z * z)) / 2), "0.25 -2.5"),
    "9a": (form(lambda z: minima(-z), log), "2.5 -6"),
    "9b": (form(lambda z: minima(-z), lambda x: log(log(x))), "5 -4.5"),
    "10": (burr, "2.5 12 3 0"),
    "11": (dagum, "0.6 12 5 0"),
    "12": (hosking(gumbel), "10 4 -0.1"),
    "13": (form(lambda z: gumbel(-z), lambda x, c: log(x - c)), "-6 17.7 -10"),
    "14": (form(lambda z: gumbel(-z), lambda x, c: log(c - x)), "6 -19.8 36"),
    "15": (lambda x, a, b, e: 1 - exp(-a * (exp(b * log(x)**e) - 1)), "0.2 0.3 2"),
    "16": (lambda x, a, b: 1 - (b / (x + b))**a, "5 50"),
}
FAMILIES.update({"cumfreq." + k: (f, [p]) for k, (f, p) in CATALOGUE.items()})

with open("tests/testthat/reference/families.csv", "w", encoding="ascii") as out:
    out.write("family,parameters,x,log_density,log_lower,log_upper\n")
    for name, (cdf, members) in FAMILIES.items():
        for member in members:
            values = [mpf(float(part)) for part in member.split()]
            for x in map(mpf, (3, 7, 10.5, 16, 28)):
                step = mpf(10)**-30
                lower = cdf(x, *values)
                density = (cdf(x + step, *values) - lower) / step
                logs = [mp.nstr(log(v), 17) for v in (density, lower, 1 - lower)]
                out.write(",".join([name, member, str(float(x)), *logs]) + "\n")
