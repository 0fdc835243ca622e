{# The blocks of a page, as calls of parts.typ. `level` is that of the heading above them, and `indent` is in em.
   Figures float only where `floats`; `keeps` holds the last block to what follows. #}

{% macro blocks(items, level=2, indent=0, floats=false, keeps=false) %}
{% for block in items %}
{% if block.type == "paragraph" %}
{% set next = "" if loop.last else loop.nextitem.type %}
{% set leads = next == "grid" or (next in ("illustration", "image") and not floats) %}
{# Only a short paragraph is held to what follows: a long one would leave a gap when it moved. #}
{% set share = 0.18 if next in ("formula", "listing") or (keeps and loop.last) else 0.09 if leads or block.role == "assumptions" else 0 %}
{{ paragraph(block, share and w.fit_together([block.content], share)) }}
{% elif block.type == "formula" %}
{% set shown = w.formula(block, indent) %}
formula({{ shown.description }}, {{ shown.code }}{% if block.number %}, number: {{ block.number }}{% endif %}{% if shown.is_tight %}, is-tight: true{% endif %}{% if shown.is_long %}, is-long: true{% endif %})
{% elif block.type == "group" and block.role == "remark" %}
remark({ {{ blocks(block.blocks, level, indent + 1.8) }} })
{% elif block.type == "group" %}
{{ blocks(block.blocks, level, indent, floats) }}
{% elif block.type == "heading" %}
{% if block.content | text | trim %}subheading({{ w.level(level + block.level) }}, {{ w.inlines(block.content) }}){% endif +%}
{% elif block.type == "listing" %}
{% if block.entries | length <= 3 and w.share([block]) <= UNSPLIT %}block(breakable: false, {{ listing(block, level, indent) }}){% else %}{{ listing(block, level, indent) }}{% endif +%}
{% elif block.type == "grid" %}
{% set table = w.table(block, indent=indent) %}
{% set key = w.turn(block, table) %}
{% if key %}
{% set before, _, after = say("table_on_page", label=block.label, page=PAGE_NUMBER).partition(PAGE_NUMBER) %}
pointer({{ key }}, {{ before }}, {{ after }})
{% else %}
{{ grid(block, table) }}
{% endif %}
{% else %}
{{ figure(block, indent, floats) }}
{% endif %}
{% endfor %}
{% endmacro %}

{% macro paragraph(block, keeps) %}
{% set content = w.inlines(block.content) %}
{% if keeps %}kept({% endif %}
{% if block.role == "writing-space" %}
block(height: 30mm)
{%- elif block.role == "code" %}
pad(left: 1.8em, ragged({{ content }}))
{%- elif block.role == "givens" %}
givens({{ block.lead }}, {{ w.width(block.lead, "bold") + 0.6 }}em, {{ content }}, whole: {{ w.fit_together([block.content], 0.25) }})
{%- elif block.role == "short-answer" %}
smaller(par(justify: false, hanging-indent: 1.5 * em, { strong({{ block.lead }}); " "; {{ content }} }))
{%- elif block.role == "warning" %}
smaller(par(emph({{ content }})))
{%- elif block.lead %}
par({ {% if block.role == "assumptions" %}emph{% else %}strong{% endif %}({{ block.lead }}); "\u{a0}"; {{ content }} })
{%- else %}
par({{ content }})
{%- endif %}
{% if keeps %}){% endif %}
{% endmacro %}

{% macro listing(block, level, indent) %}
{% if block.start is none %}list({% else %}enum(start: {{ block.start }}, {% endif %}
{% for entry in block.entries %}
{% if entry | length == 1 and entry[0].type == "paragraph" and not entry[0].role and not entry[0].lead %}{{ w.inlines(entry[0].content) }}{% else %}{ []; {{ blocks(entry, level, indent + 2) }} }{% endif %},
{% endfor %}
)
{% endmacro %}

{% macro figure(block, indent, floats) %}
{% set shown = w.image(block, indent) if block.type == "image" else w.figure(block, indent) %}
{% set description = block.description if block.type == "illustration" else block.caption | text | trim or say("picture") %}
illustration(
picture({{ shown.code }}, {{ description }}, {{ shown.width }}),
{% if block.label %}caption({{ block.label }}, {{ w.inlines(block.caption) }}){% else %}none{% endif %},
{% if floats and block.label %}floats: {{ w.new_label() }},{% endif +%}
)
{% endmacro %}

{# A table is kept whole if it takes up to `unsplit` of a page. `grouped` rows are set off in fives. #}
{% macro grid(block, table, key=none, unsplit=UNSPLIT, grouped=false, side="center") %}
tabulated(
{{ key or w.new_label() }},
({% for width in table.widths %}{{ width }}pt, {% endfor %}),
({% for height in table.heights %}{% if height %}{{ (height + (0.3 if grouped and (loop.index0 - block.head | length) % 5 == 0 else 0)) * table.size }}pt{% else %}auto{% endif %}, {% endfor %}),
{{ table.size }}pt,
(x: {{ table.padding }}pt, y: {{ (table.pitch - 1) / 2 * table.size }}pt),
({{ table.head }}), {{ block.head | length }},
({% if table.top %}table.header(repeat: false, level: 2, {{ table.top }}), {% endif %}{{ table.body }}),
({{ table.tail }}),
{% if block.label %}title: caption({{ block.label }}, {{ w.inlines(block.caption) }}),{% endif +%}
{% if table.height > unsplit %}continued: {{ say("table_continued", number=block.number) if block.number else say("continued", label=block.label) }},{% endif +%}
notes: ({% for note in block.notes %}{{ w.inlines(note) }}, {% endfor %}), spare: {{ table.spare }}pt,
bands: ({% for row in table.bands %}{{ row }}, {% endfor %}),
opening: {{ [table.opening, 0.25 * page.depth] | min }}pt, hyphenates: {{ table.hyphenates }}, has-tall-rows: {{ table.has_tall_rows }},
is-ruled: {{ table.is_ruled }}, is-grouped: {{ grouped }}, side: {{ side | code }},
)
{% endmacro %}

{# The tables that need a landscape sheet come last, so that no page is cut short for one. #}
{% macro landscape_sheets() %}
{% set turned = w.turned() %}
{% if turned %}
page(flipped: true, {
{% for key, block in turned %}
{{ grid(block, w.table(block, 0.82, fills=true, turned=true), key) }}
{% endfor %}
})
{% endif %}
{% endmacro %}
