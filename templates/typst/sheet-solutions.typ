{% extends "base.typ" %}
{% from "blocks.typ" import landscape_sheets with context %}
{% from "sheet-parts.typ" import sheet_head with context %}
{% from "task.typ" import task_item with context %}
{% set sheet = {"title": title, "variant": variant, "name": name, "group": group} %}
{% set name = say("solutions") ~ ". " ~ say("variant", number=variant) ~ (". " ~ name if name else "") %}
{% block body %}
{{ sheet_head(sheet, kicker=say("solutions")) }}
{% for item in items %}{{ task_item(item, 2) }}{% endfor %}
{{ landscape_sheets() }}
{% endblock %}
