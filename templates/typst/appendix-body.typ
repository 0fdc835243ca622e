{# The reference tables, each under the label that steps link to. #}
{% from "blocks.typ" import grid with context %}
{% for name, parts in tables.items() %}
{% for block in parts %}
{{ grid(block, w.table(block, 0.86, 1.3, fills=true), "table-" ~ name if loop.first else none, unsplit=0.82, grouped=true) }}
{% endfor %}
{% endfor %}
