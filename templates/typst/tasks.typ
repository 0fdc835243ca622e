{% extends "base.typ" %}
{% from "heads.typ" import masthead, running with context %}
{% from "blocks.typ" import landscape_sheets with context %}
{% from "task.typ" import task_item with context %}
{% set several = items | length > 1 %}
{% set name = say("solutions") if several else items[0].task.title | text | trim or say("solution") %}
{% block body %}
{{ running(name if several else "") }}
{{ masthead() }}
{% if several %}main-title({{ w.title(name) }}){% endif +%}
{% for item in items %}{{ task_item(item, 2 if several else 1) }}{% endfor %}
{{ landscape_sheets() }}
{% endblock %}
