"""MathML as Word's editable equations."""

from collections.abc import Sequence
from xml.sax.saxutils import escape, quoteattr

from relbook.document.mathml import BIG, BRACES, Math, is_infix, members
from relbook.document.tex import with_fences

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_ACCENTS = {"¯": "\u0305", "^": "\u0302", "~": "\u0303", "˙": "\u0307", "¨": "\u0308", "→": "\u20d7"}
_SCRIPTS = {"msub": ("sSub", "sub"), "msup": ("sSup", "sup"), "msubsup": ("sSubSup", "sub", "sup")}


def _tag(name: str, *content: str) -> str:
    return f"<m:{name}>{''.join(content)}</m:{name}>"


def _set(name: str, **values: str) -> str:
    return _tag(f"{name}Pr", *(f"<m:{key} m:val={quoteattr(value)}/>" for key, value in values.items()))


def _run(text: str, style: str = "") -> str:
    properties = {"": "", "upright": '<m:rPr><m:sty m:val="p"/></m:rPr>', "words": "<m:rPr><m:nor/></m:rPr>"}[style]
    return _tag("r", properties, _FONT, f'<m:t xml:space="preserve">{escape(text)}</m:t>')


def _is_operator(part: Math) -> bool:
    return (part.children[0] if part.tag.startswith(("msub", "msup", "munder")) else part).text in BIG


def _row(parts: Sequence[Math]) -> str:
    """A big operator takes what follows it, up to the next sign, as its operand."""
    whole, written, index = members(with_fences(list(parts), always=True)), [], 0
    while index < len(whole):
        part, end = whole[index], index + 1
        if _is_operator(part):
            while end < len(whole) and not (is_infix(whole, end) and whole[end].text != "·"):
                end += 1
            written.append(_operator(part, _row(whole[index + 1 : end])))
        elif part.tag == "mo" and (_dangles(whole, index) or part.text in "|!%∗′…()[]{}"):
            written.append(_run(part.text, "words"))  # LibreOffice takes a sign without operands for a mistake
        else:
            written.append(_element(part))
        index = end
    return "".join(written) or _run("", "words")


def _dangles(parts: tuple[Math, ...], index: int) -> bool:
    before = index > 0 and parts[index - 1] != Math("mrow")
    return is_infix(parts, index) and (not before or index == len(parts) - 1)


def _operator(part: Math, operand: str) -> str:
    symbol, *limits = part.children or (part,)
    above = limits.pop() if part.tag.endswith(("sup", "over")) else None
    below = limits.pop() if limits else None
    hidden = {key: "1" for key, limit in (("subHide", below), ("supHide", above)) if limit is None}
    settings = _set("nary", chr=symbol.text, limLoc="subSup" if symbol.text == "∫" else "undOvr", **hidden)
    scripts = (_tag(name, _element(limit) if limit else "") for name, limit in (("sub", below), ("sup", above)))
    return _tag("nary", settings, *scripts, _tag("e", operand))


def _element(math: Math) -> str:
    parts = [_row(members(child)) for child in math.children] if math.tag not in ("mrow", "mtable") else []
    match math.tag:
        case "mi":
            return _run(math.text, "words" if math.style else "")
        case "mn":
            # As a plain run, Word would space a decimal comma as it does a list's.
            return _run(math.text, "" if math.text.isdigit() else "words")
        case "mo":
            return _run(math.text, "upright")
        case "mtext":
            return _run(math.text, "words")
        case "mspace":
            return _run("\u2009" if float(math.text) < 0.2 else "\xa0" * round(float(math.text) * 4), "words")
        case "mfrac":
            return _tag(
                "f", _set("f", type="noBar") if math.style else "", _tag("num", parts[0]), _tag("den", parts[1])
            )
        case "mfenced":
            return _tag("d", _set("d", begChr=math.text[0].strip(), endChr=math.text[1].strip()), _tag("e", parts[0]))
        case "msqrt" | "mroot":
            return _tag(
                "rad", _set("rad", degHide=str(int(len(parts) == 1))), _tag("deg", *parts[1:]), _tag("e", parts[0])
            )
        case "msub" | "msup" | "msubsup":
            name, *scripts = _SCRIPTS[math.tag]
            return _tag(name, _tag("e", parts[0]), *map(_tag, scripts, parts[1:]))
        case "menclose":
            edges = dict.fromkeys(("hideTop", "hideBot", "hideLeft", "hideRight", "strikeBLTR"), "1")
            return _tag("borderBox", _set("borderBox", **edges) if math.style == "strike" else "", _tag("e", parts[0]))
        case "mover" | "munder" if (brace := math.children[1].text) in BRACES:
            sides = ("top", "bot") if math.tag == "mover" else ("bot", "top")
            return _tag("groupChr", _set("groupChr", chr=brace, pos=sides[0], vertJc=sides[1]), _tag("e", parts[0]))
        case "munder" if math.children[1].text == "¯":
            return _tag("bar", _set("bar", pos="bot"), _tag("e", parts[0]))
        case "mover" if math.children[1].text == "¯" and math.children[0].tag != "mi":
            return _tag("bar", _set("bar", pos="top"), _tag("e", parts[0]))
        case "mover" if math.children[1].text in _ACCENTS:
            return _tag("acc", _set("acc", chr=_ACCENTS[math.children[1].text]), _tag("e", parts[0]))
        case "munder" | "mover":
            return _tag("limLow" if math.tag == "munder" else "limUpp", _tag("e", parts[0]), _tag("lim", parts[1]))
        case "munderover":
            return _tag(
                "limUpp", _tag("e", _tag("limLow", _tag("e", parts[0]), _tag("lim", parts[1]))), _tag("lim", parts[2])
            )
        case "mtable":
            return _table(math)
    return _row(math.children) if math.children else ""


def _table(math: Math) -> str:
    longest = max((line.children for line in math.children), key=len, default=())
    sides = ({"centred": "center", "right": "right"}.get(cell.style, "left") for cell in longest)
    columns = _tag("mcs", *(_tag("mc", _set("mc", count="1", mcJc=side)) for side in sides))
    tight = '<m:cGpRule m:val="3"/><m:cGp m:val="0"/>' if math.style == "aligned" else ""
    rows = (
        _tag(
            "mr",
            *(_tag("e", _element(cell)) for cell in line.children),
            _tag("e") * (len(longest) - len(line.children)),
        )
        for line in math.children
    )
    return _tag("m", _tag("mPr", '<m:plcHide m:val="1"/>', tight, columns), *rows)


def equation(parts: Sequence[Math], displayed: bool = False) -> str:
    if displayed:
        return f"<m:oMathPara {NAMESPACES}><m:oMath>{_row(parts)}</m:oMath></m:oMathPara>"
    return f"<m:oMath {NAMESPACES}>{_row(parts)}</m:oMath>"
