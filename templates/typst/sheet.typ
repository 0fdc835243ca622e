{% extends "base.typ" %}
{% from "sheet-parts.typ" import unsolved with context %}
{% set sheet = {"title": title, "variant": variant, "name": name, "group": group} %}
{% set name = say("variant", number=variant) ~ (". " ~ name if name else "") %}
{% block body %}{{ unsolved(sheet, problems) }}{% endblock %}
