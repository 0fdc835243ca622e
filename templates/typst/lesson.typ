{% extends "base.typ" %}
{% from "heads.typ" import masthead, running with context %}
{% set name = say("lesson", number=lesson.number) ~ ". " ~ say(edition) %}
{% block body %}
{{ running(name) }}
{{ masthead() }}
kicker({{ name }})
main-title({{ w.title(lesson.title) }})
{{ w.included(lesson.body) }}
{% endblock %}
