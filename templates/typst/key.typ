{% extends "base.typ" %}
{% from "heads.typ" import masthead, running with context %}
{% from "blocks.typ" import grid with context %}
{% set name = say("key") %}
{% block body %}
{{ running(name) }}
{{ masthead() }}
kicker({{ name }})
main-title({{ w.title(title) }})
{% for block in grids %}
{{ grid(block, w.table(block, 0.82, 1.45, fills=true), unsplit=0.3, side="left") }}
{% endfor %}
{% endblock %}
