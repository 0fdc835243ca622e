{# Running text under a title of the book. #}
{% from "blocks.typ" import blocks, landscape_sheets with context %}
{{ blocks(text, 1) }}
{{ landscape_sheets() }}
