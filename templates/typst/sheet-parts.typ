{# A student's sheet. `sheet` has its `title`, `variant`, `name` and `group`. #}
{% from "blocks.typ" import landscape_sheets with context %}
{% from "heads.typ" import masthead, running with context %}
{% from "task.typ" import task_item with context %}

{# `bookmark` stands for the title among the bookmarks. #}
{% macro sheet_head(sheet, bookmark=none, kicker=none) %}
{% set variant = say("variant", number=sheet.variant) %}
{{ running((kicker ~ ". " if kicker else "") ~ variant ~ (". " ~ sheet.name if sheet.name else "")) }}
{{ masthead() }}
{% if kicker %}kicker({{ kicker }}){% endif +%}
{
{% if bookmark %}show heading: _ => block({{ w.title(sheet.title) }}){% endif +%}
main-title({{ w.title(bookmark or sheet.title) }}, size: 1.36)
}
grid(columns: (1fr, auto), column-gutter: 1em, align: horizon,
ragged(text(size: 1.1 * em, {% if sheet.name %}{{ sheet.name ~ (", " ~ sheet.group if sheet.group else "") }}{% else %}{ {{ say("name") ~ " " }}; box(width: 1fr, stroke: (bottom: 0.5pt), outset: (bottom: 0.15em)) }{% endif %})),
box(stroke: 0.8pt, inset: (x: 0.6em, y: 0.35em), text(size: 1.1 * em, strong({{ variant }}))),
)
{% endmacro %}

{% macro boxes(rows) %}
block(breakable: {{ rows | length * 2.2 * page.size > 0.33 * page.depth }}, {
set text(size: 0.91 * em)
set par(justify: false, leading: 0.15em)
grid(columns: (auto, 1fr, auto, {{ [108, page.line * 0.25] | min }}pt, {{ w.widest(rows | map(attribute="unit"), 2.4) }}em), column-gutter: 0.55em, row-gutter: 0.3em, align: horizon,
{% for box in rows %}
{% if box.is_long %}
grid.cell(align: top, strong({{ box.code }})),
grid.cell(colspan: 3, breakable: false, stack(spacing: 0.4em, { {{ w.inlines(box.label) }}; " "; text(size: 0.78 * em, {{ w.inlines(("(",) + box.precision + (")",)) }}) }, rect(width: 100%, height: 2.4 * em, stroke: 0.6pt))),
"",
{% else %}
strong({{ box.code }}),
grid.cell(breakable: false, { {{ w.inlines(box.label) }}; " "; text(size: 0.78 * em, {{ w.inlines(("(",) + box.precision + (")",)) }}) }),
align(right, text(size: em, {% if box.symbol %}box({{ w.inlines(box.symbol + (" =",)) }}){% else %}""{% endif %})),
rect(width: 100%, height: 1.75 * em, stroke: 0.6pt),
{{ w.inlines(box.unit) }},
{% endif %}
{% endfor %}
)
})
{% endmacro %}

{% macro unsolved(sheet, problems, bookmark=none) %}
{{ sheet_head(sheet, bookmark) }}
par(leading: 0.86 * leading, text(size: 0.86 * em, {{ say("how_to_answer") }}))
{% for problem in problems %}
{% set share = w.share(problem.item.task.statement) + (problem.boxes | length + 1) * 2.1 * page.size / page.depth %}
problem(whole: {{ share <= 0.7 }}, {
{{ task_item(problem.item, 2, keeps=true, bookmarked=not bookmark) }}
{{ boxes(problem.boxes) }}
})
{% endfor %}
{{ landscape_sheets() }}
{% endmacro %}
