"""TeX as people write it, put into the forms that the converter takes rightly."""

import re

_ALIGNED = r"(?:aligned|align|alignat|alignedat|flalign|split|eqnarray)\*?"
_GATHERED = r"(?:gathered|gather|multline)\*?"
DISPLAYS = rf"{_ALIGNED}|{_GATHERED}|equation\*?|displaymath"
# The converter keeps an array's column alignments, and by these two the tree knows what the array was.
ALIGNED_COLUMNS, GATHERED_COLUMNS = "rl" * 6, "c"
_TOKEN = re.compile(r"\\begin\{[^{}]*\}|\\end\{[^{}]*\}|\\\\|\\.|[{}&]", re.DOTALL)
_TEXT_WITH_MATHS = re.compile(r"\\text\{([^{}$]*)\$([^$]*)\$")
_SIZED_BY_NAME = {"{": "{", "}": "}", "|": "‖", "vert": "|", "lvert": "|", "rvert": "|", "Vert": "‖"}
_SIZED_BY_NAME |= {"langle": "⟨", "rangle": "⟩", "lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉"}
_SIZED_BY_NAME |= {"lbrace": "{", "rbrace": "}", "lVert": "‖", "rVert": "‖", "backslash": "∖"}


def sized_fence(text: str) -> str:
    r"""The converter leaves the name of the fence after `\big` as it is."""
    return _SIZED_BY_NAME.get(text[1:], text) if text.startswith("\\") else text


def top_level(tex: str, mark: str) -> list[str]:
    """The parts between the marks that are in no braces and no environment."""
    parts, depth, start = [], 0, 0
    for token in _TOKEN.finditer(tex):
        depth += token[0].startswith(("{", "\\begin{")) - token[0].startswith(("}", "\\end{"))
        if token[0] == mark and not depth:
            parts.append(tex[start : token.start()])
            start = token.end()
    return [*parts, tex[start:]]


def plain_tex(tex: str) -> str:
    # After a number a bare % is a percent sign, though TeX would drop the rest of the line.
    tex = re.sub(r"(?<![\\\d])(?<!\d )%[^\n]*\n", "\n", tex)
    tex = re.sub(r"(?<!\\)%", r"\\%", re.sub(r"(?<=\d)\{,\}(?=\d)", ".", tex))
    tex = re.sub(r"\\(nonumber|notag)\b|\\label\{[^{}]*\}|\\(begin|end)\{(equation\*?|displaymath)\}", "", tex)
    tex = re.sub(r"\\\\\*?\[\s*-?[\d.]+\s*[a-z]{2}\s*\]", r"\\\\", tex)
    tex = re.sub(r"\\\\\s*(?=\\end\{|$)", "", tex)
    while _TEXT_WITH_MATHS.search(tex):
        tex = _TEXT_WITH_MATHS.sub(r"\\text{\1}{\2}\\text{", tex)
    tex = re.sub(
        r"(?<=\\begin\{eqnarray)(\*?\}.*?)(?=\\end)",
        lambda rows: re.sub("&([^&]*)&", r"&\1 ", rows[1]),
        tex,
        flags=re.DOTALL,
    )
    tex = re.sub(r"(\\begin\{align(?:ed)?at\*?\})\{\d+\}", r"\1", tex)
    for names, columns in ((_ALIGNED, ALIGNED_COLUMNS), (_GATHERED, GATHERED_COLUMNS)):
        tex = re.sub(rf"\\begin\{{{names}\}}", rf"\\begin{{array}}{{{columns}}}", tex)
        tex = re.sub(rf"\\end\{{{names}\}}", r"\\end{array}", tex)
    is_aligned = len(top_level(tex, "&")) > 1
    if len(top_level(tex, "\\\\")) > 1:
        return rf"\begin{{array}}{{{ALIGNED_COLUMNS if is_aligned else GATHERED_COLUMNS}}}{tex}\end{{array}}"
    return tex
