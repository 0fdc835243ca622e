{# The sheets for a duplex printer. Each starts on an odd page, so that no leaf is shared by two students. #}
{% extends "base.typ" %}
{% from "sheet-parts.typ" import unsolved with context %}
{% set name = sheets[0].title %}
{% block body %}
{% for sheet in sheets %}
counter(page).update(1)
{
{{ unsolved(sheet, sheet.problems, (sheet.variant ~ ". " ~ sheet.name) | trim) }}
}
pagebreak(to: "odd", weak: true)
{% endfor %}
{% endblock %}
