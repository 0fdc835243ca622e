{% extends "base.typ" %}
{% from "heads.typ" import masthead, running with context %}
{% set name = say("tables") %}
{% block body %}
{{ running(name) }}
{{ masthead() }}
main-title({{ w.title(name) }})
{{ w.included(tables) }}
{% endblock %}
