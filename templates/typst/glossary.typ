{% macro symbol_list(glossary) %}
grid(columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: leading + 0.12em,
{% for entry in glossary.symbols %}
{{ w.inlines(entry.symbol) }}, ragged({{ w.inlines(entry.term) }}),
{% endfor %}
)
{% endmacro %}

{% macro term_list(glossary) %}
{% for entry in glossary.terms %}
block(width: 100%, breakable: {{ w.lines(entry.meaning) > 6 }}, spacing: gap + 0.15 * em, {
set text(size: 0.95 * em)
set par(spacing: leading)
ragged(strong({{ w.inlines(entry.term) }}))
pad(left: 1.3em, {
{% if entry.meaning %}par({{ w.inlines(entry.meaning) }}){% endif +%}
{% if entry.translations %}
ragged(text(size: 0.86 * em, { {% for code, name, term in entry.translations %}text(lang: {{ code }}, { emph({{ name ~ ":" }}); {{ " " ~ term ~ ("." if loop.last else "; ") }} }); {% endfor %} }))
{% endif %}
})
})
{% endfor %}
{% endmacro %}
