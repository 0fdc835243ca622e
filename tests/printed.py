"""Reads formulas as a student does, from the MathML of a page and from the equations of a Word file."""

import math
import re
from decimal import Decimal
from xml.etree import ElementTree

from support import CALCULATOR

FUNCTIONS = {"Φ": "Phi", "Γ": "gamma", "π": "pi", "√": "sqrt"} | {
    name: name for name in ("e", "exp", "ln", "lg", "min", "max")
}
SIGNS = {"−": "-", "·": "*", "×": "*", ";": ",", "[": "(", "]": ")"} | {sign: sign for sign in "+/(),!|"}
RELATIONS = "=≈<>≤≥≠"
NAMES = CALCULATOR | {"e": math.e, "lg": math.log10, "min": min, "max": max}
WORD = "§"  # anything that cannot be keyed in
NUMBER = re.compile(r"\d[\d\xa0]*(?:[.,]\d+)?")
OMML = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def _token(text):
    if NUMBER.fullmatch(text):
        return text.replace("\xa0", "").replace(",", ".")
    if not text.strip():
        return ""
    return FUNCTIONS.get(text) or SIGNS.get(text) or (text if text in RELATIONS else WORD)


def _keyed(tokens):
    """Joins a row, with the signs that are not Python's (`ln x`, `n!`, `|x|`) put as calls."""
    done, bars = [], 0
    for token in filter(None, tokens):
        if token == "!":
            operand = done.pop()
            while operand.count(")") > operand.count("("):
                operand = done.pop() + operand
            token = f"factorial({operand})"
        elif token == "|":
            token, bars = ")" if bars % 2 else "abs(", bars + 1
        elif done and done[-1] in ("ln", "lg") and not token.startswith("("):
            token = f"({token})"
        done.append(token)
    return " ".join(done)


def _scripted(base, below=None, above=None):
    if below is not None:
        return f"comb({below}, {above})" if base == "C" and above is not None else WORD
    return f"{base}**({above})"


def from_mathml(element):
    parts = [from_mathml(child) for child in element]
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _token(element.text or "")
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msqrt":
            return f"sqrt({_keyed(parts)})"
        case "msup":
            return _scripted(parts[0], above=parts[1])
        case "msubsup":
            return _scripted(element[0].text, *parts[1:])
        case "math" | "mrow" | "mspace" | "line":
            return _keyed(parts)
    return WORD


def from_omml(element):
    def part(name):
        return from_omml(element.find(OMML + name))

    match element.tag.removeprefix(OMML):
        case "r":
            return _token(element.find(f"{OMML}t").text or "")
        case "f":
            return f"(({part('num')})/({part('den')}))"
        case "rad":
            return f"sqrt({part('e')})"
        case "sSup":
            return _scripted(part("e"), above=part("sup"))
        case "sSubSup":
            return _scripted(element.findtext(f"{OMML}e//{OMML}t"), part("sub"), part("sup"))
        case "d":
            is_modulus = element.find(f"{OMML}dPr/{OMML}begChr").get(f"{OMML}val") == "|"
            return f"{'abs' * is_modulus}({part('e')})"
        case "oMath" | "e" | "num" | "den" | "sub" | "sup":
            return _keyed(map(from_omml, element))
    return WORD


def lines_of_html(page):
    formulas = re.findall(r'(?s)<div class="formula.*?</div>', page)
    rows = ("".join(re.findall(r"(?s)<math.*?</math>", formula.partition('class="note"')[0])) for formula in formulas)
    return [from_mathml(ElementTree.fromstring(f"<line>{row}</line>")) for row in rows]


def lines_of_word(document):
    """A line that starts with a sign goes on from the last, which in Russian ends with the same sign."""
    lines = []
    for element in document.element.body.iter(f"{OMML}oMathPara"):
        line = from_omml(element[0])
        if lines and line[0] in RELATIONS + "+-*" and not lines[-1].endswith((WORD, ",")):
            lines[-1] = lines[-1].removesuffix(line[0]) + line
        else:
            lines.append(line)
    return lines


def _value(side):
    if WORD in side or not re.search(r"\d", side):
        return None
    try:
        return float(eval(compile(side.strip(), "side", "eval"), NAMES.copy()))
    except (SyntaxError, NameError):  # part of a symbol, such as the brackets of R(100)
        return None


def results_that_hold(lines):
    """The printed result of each line that has numbers to key in. Fails if they do not give it."""
    results = []
    for line in lines:
        if re.search("[<>≤≥≠]", line := re.sub(r"\([^()]*[<≤>≥][^()]*\)", WORD, line)):
            continue
        *sides, result = re.split("[=≈]", line)
        digits = re.split(f"[{WORD},]", result)[0].replace(" ", "")
        shown = re.fullmatch(r"(-?)(?:([\d.]+)\*?)??(?:10\*\*\((-?\d+)\))?", digits)
        values = [value for value in map(_value, sides[1:]) if value is not None]
        if shown and (shown[2] or shown[3]) and values:
            number = Decimal(f"{shown[1]}{shown[2] or 1}e{shown[3] or 0}")
            last_place = 10.0 ** number.as_tuple().exponent if shown[2] else abs(float(number)) / 1000
            assert all(abs(value - float(number)) <= 1.0001 * last_place for value in values), line
            results.append(number)
    return results
