"""The key to a set of worksheets, and the blank table for the answers, which has the same columns."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from relbook.document.blocks import Grid, GridCell, Inlines, plain_text
from relbook.explain.boxes import BoxText, box_text
from relbook.explain.task import Explainer
from relbook.explain.wording import DASH, Wording
from relbook.formula import Quantity
from relbook.publish.worksheets import Worksheet
from relbook.render.html.templates import say
from relbook.render.pdf.printer import print_pdf
from relbook.render.spreadsheets import Rows, csv_file, xlsx
from relbook.solution.parts import Result, plain_value
from relbook.solve.boxes import boxes
from relbook.write.jobs import Files

COLUMNS_ON_A_PAGE = 6
Code = tuple[int, int]  # the numbers of the task and of the box in it


@dataclass(frozen=True)
class _Key:
    text: BoxText
    cell: str | float


def _cell(result: Result, text: BoxText, words: Wording) -> str | float:
    """A number at full precision, unless it is too near 1 or 0 for a spreadsheet to hold."""
    if isinstance(result, Quantity) and not words.working.shown(result).below_one:
        number: float = plain_value(result)
        return number
    return plain_text(text.key).replace("\xa0", " ") or DASH


def _keys(sheet: Worksheet) -> dict[Code, _Key]:
    keys = {}
    for number, solved, paths in sheet.solved():
        words = Explainer(solved, sheet.context()).words
        for box in boxes(solved, paths):
            text = box_text(box, solved, words)
            keys[number, box.number] = _Key(text, _cell(box.result, text, words))
    return keys


def _heads(keys: Sequence[dict[Code, _Key]]) -> dict[Code, Inlines]:
    """A box's symbol is named only if it is the same in every variant."""
    heads = {}
    for code in sorted({code for own in keys for code in own}):
        texts = [own[code].text for own in keys if code in own]
        first, (task, box) = texts[0], code
        has_one_symbol = first.symbol and all(text.symbol == first.symbol for text in texts)
        symbol = (" ", *first.symbol) if has_one_symbol else ()
        unit = (", ", *first.unit) if first.unit else ()
        heads[code] = (f"{task}.{box} ", *first.label, *symbol, *unit)
    return heads


def _rows(sheets: Sequence[Worksheet], keys: Sequence[dict[Code, _Key]], filled: bool) -> Rows:
    words, heads = Wording(sheets[0].context()), _heads(keys)
    rows: list[list[str | float | None]] = [
        [words.text(say("variant_column")), words.text(say("name")), *map(plain_text, heads.values())]
    ]
    for sheet, own in zip(sheets, keys, strict=True):
        cells = [own[code].cell if filled and code in own else None for code in heads]
        rows.append([sheet.variant, sheet.name, *cells])
    return rows


def blank_tables(sheets: Sequence[Worksheet], stem: str) -> Files:
    rows = _rows(sheets, list(map(_keys, sheets)), filled=False)
    title = Wording(sheets[0].context()).text(say("answers"))
    return {f"{stem}.xlsx": xlsx({title: rows}, to_fill=True), f"{stem}.csv": csv_file(rows, sheets[0].language)}


def _printed_row(sheet: Worksheet, keys: dict[Code, _Key], codes: Sequence[Code], name: str | None) -> list[GridCell]:
    row = [GridCell((str(sheet.variant),))]
    if name is not None:
        row.append(GridCell((name,), "text"))
    return row + [GridCell(keys[code].text.key if code in keys else ()) for code in codes]


def key_files(sheets: Sequence[Worksheet], stem: str) -> Files:
    keys, context = list(map(_keys, sheets)), sheets[0].context()
    words, heads, grids = Wording(context), _heads(keys), []
    named = any(sheet.name for sheet in sheets)
    namesakes = Counter(sheet.name for sheet in sheets)
    names = [
        (f"{s.name}, {s.group}" if s.group and namesakes[s.name] > 1 else s.name) if named else None for s in sheets
    ]
    for number, (task, _, _) in enumerate(sheets[0].tasks, 1):
        codes = [code for code in heads if code[0] == number]
        for start in range(0, len(codes), COLUMNS_ON_A_PAGE):
            part = codes[start : start + COLUMNS_ON_A_PAGE]
            who = ["number_sign", "name"] if named else ["number_sign"]
            head = [words(say(key)) for key in who] + [heads[code] for code in part]
            body = [_printed_row(sheet, own, part, name) for sheet, own, name in zip(sheets, keys, names, strict=True)]
            label, title = words.text(say("problem", number=number)), words(task.file.title or task.kind.say("title"))
            grids.append(Grid(label, title, [[GridCell(cell, "head") for cell in head]], body))
    return {
        f"{stem}.pdf": print_pdf("key", context, sheets[0].printer, grids=grids, title=sheets[0].title),
        f"{stem}.xlsx": xlsx({words.text(say("key")): _rows(sheets, keys, filled=True)}),
    }
