"""One repair to WeasyPrint, and shortcuts for what it would work out anew for every box.

They lean on its internals, which is why its version is pinned. A test prints with and without the shortcuts.
"""

import re
from functools import cache, lru_cache
from typing import Any

from tinyhtml5 import inputstream
from weasyprint.css.properties import INHERITED
from weasyprint.formatting_structure import boxes
from weasyprint.layout import block, inline, percent, preferred, table
from weasyprint.text import line_break
from weasyprint.text.ffi import ffi, gobject, pango
from weasyprint.text.fonts import get_font_description

_split_first_line = line_break.split_first_line
_resolve_percentages = percent.resolve_percentages
_cell_widths = preferred.table_cell_min_max_content_width
_set_up_layout = line_break.Layout.setup

RESUME, WIDTH = 2, 3  # in what split_first_line returns
_SIDES = ("top", "right", "bottom", "left")
_LENGTHS = (
    *(name.format(side) for name in ("margin_{}", "padding_{}", "border_{}_width") for side in _SIDES),
    *(bound + axis for bound in ("", "min_", "max_") for axis in ("width", "height")),
)
_TEXT_PROPERTIES = (
    *(name for name in sorted(INHERITED) if name.startswith(("font_", "hyphen", "word_"))),
    *("lang", "direction", "white_space", "letter_spacing", "overflow_wrap", "tab_size", "text_decoration_line"),
)
MOST_LINES = 20_000
_lines: dict[tuple[Any, ...], Any] = {}
_ALL_ZEROS = str.maketrans("123456789", "0" * 9)


def _remembered(style: Any) -> dict[Any, Any]:
    """Like elements share a style object, and a copy of it starts with nothing remembered."""
    memory: dict[Any, Any] = vars(style).setdefault("remembered", {})
    return memory


def split_first_line(text: str, style: Any, context: Any, room: float | None, *rest: Any, **options: Any) -> Any:
    """Where only a text's last space overflows, WeasyPrint hyphenates its first word and ends the line there."""
    split = _split_first_line(text, style, context, room, *rest, **options)
    is_cut_short = room and text.endswith((" ", "\xa0")) and split[RESUME] is not None and split[WIDTH] < room / 2
    if is_cut_short and _split_first_line(text[:-1], style, context, room, *rest, **options)[RESUME] is None:
        # A plain space may hang in the margin; a no-break one takes its word to the next line.
        leeway = style["font_size"] if text.endswith(" ") else -style["font_size"] / 3
        return _split_first_line(text, style, context, room + leeway, *rest, **options)
    return split


def split_known_line(text: str, style: Any, context: Any, room: float | None, *rest: Any, **options: Any) -> Any:
    """One student's sentences are the next one's too, and break at the same places."""
    if "setting" not in (memory := _remembered(style)):
        memory["setting"] = repr([style[name] for name in _TEXT_PROPERTIES])
    key = (text, memory["setting"], None if style["white_space"] == "nowrap" else room, *rest, *options.items())
    if key not in _lines:
        if len(_lines) > MOST_LINES:
            _lines.clear()
        _lines[key] = split_first_line(text, style, context, room, *rest, **options)
    layout, *measures = _lines[key]
    own = object.__new__(line_break.Layout)
    vars(own).update(vars(layout))
    return own, *measures


def strut(style: Any) -> Any:
    if "strut" not in (memory := _remembered(style)):
        memory["strut"] = line_break.strut(style)
    return memory["strut"]


def resolve_percentages(box: Any, containing_block: Any) -> None:
    if box.style["border_collapse"] == "collapse":
        _resolve_percentages(box, containing_block)
        return
    size = (
        (containing_block.width, containing_block.height)
        if isinstance(containing_block, boxes.Box)
        else tuple(containing_block)
    )
    if lengths := (memory := _remembered(box.style)).get(size):
        vars(box).update(lengths)
    else:
        _resolve_percentages(box, containing_block)
        memory[size] = {name: getattr(box, name) for name in _LENGTHS}


def cell_widths(context: Any, cell: Any, outer: bool = True) -> Any:
    """Digits are of one width, so 0.125 needs the room that 0.999 does."""
    parts = [part for line in cell.children for part in getattr(line, "children", [line])]
    if len(parts) != 1 or type(parts[0]) is not boxes.TextBox:
        return _cell_widths(context, cell, outer)
    key, memory = (parts[0].text.translate(_ALL_ZEROS), outer), _remembered(cell.style)
    if key not in memory:
        memory[key] = _cell_widths(context, cell, outer)
    return memory[key]


@cache
def _pango_context(fonts: Any, direction: str, language: Any) -> Any:
    context = pango.pango_font_map_create_context(fonts.font_map)
    pango.pango_context_set_round_glyph_positions(context, False)
    pango.pango_context_set_base_dir(context, line_break.PANGO_DIRECTION[direction])
    pango.pango_context_set_language(context, language)
    return context


def set_up_layout(layout: Any, style: Any) -> None:
    """Plain text of one language shares a Pango context, which keeps the fonts that it has found."""
    memory = _remembered(style)
    if "font" not in memory:
        _set_up_layout(layout, style)
        is_plain = layout.ascent is None and pango.pango_layout_get_attributes(layout.layout) == ffi.NULL
        shared = _pango_context(style.font_config, style["direction"], layout.language)
        memory["font"] = (shared, get_font_description(style), layout.language) if is_plain else None
    elif memory["font"] is None:
        _set_up_layout(layout, style)
    else:
        context, description, layout.language = memory["font"]
        layout.style, layout.first_line_direction = style, 0
        layout.ascent = layout.underline_position = layout.strikethrough_position = None
        layout.layout = ffi.gc(pango.pango_layout_new(context), gobject.g_object_unref)
        pango.pango_layout_set_auto_dir(layout.layout, False)
        pango.pango_layout_set_font_description(layout.layout, description)


class _Patterns(dict[tuple[Any, bool], re.Pattern[str]]):
    """The HTML parser files each pattern under the wrong key, and so builds it again for every tag."""

    def __missing__(self, key: tuple[Any, bool]) -> re.Pattern[str]:
        characters, opposite = key
        self[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


SHORTCUTS = [
    (inputstream, "characters_until_regex", _Patterns()),
    *((module, "resolve_percentages", resolve_percentages) for module in (block, inline, table)),
    *((module, "split_first_line", split_known_line) for module in (inline, preferred)),
    (preferred, "table_cell_min_max_content_width", cell_widths),
    (line_break.Layout, "setup", set_up_layout),
    (inline, "strut", strut),
    (inline, "can_break_text", lru_cache(maxsize=4096)(line_break.can_break_text)),
]
ORIGINALS = [(owner, name, getattr(owner, name)) for owner, name, _ in SHORTCUTS]


def apply() -> None:
    for owner, name, replacement in SHORTCUTS:
        setattr(owner, name, replacement)
