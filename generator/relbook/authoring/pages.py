"""The reference of kinds, for the terminal and as the page docs/kinds.md."""

import re
from collections.abc import Sequence

import yaml

from relbook.authoring.keys import SHARED, Key, say, shared_keys, shared_within
from relbook.authoring.reference import KindReference, flow, reference, worded
from relbook.kinds import kind_names
from relbook.language.messages import message


def _presence(key: Key, language: str) -> str:
    if key.is_required:
        return message(say("required"), language)
    if key.default is None:
        return ""
    value = say("switch", on=key.default) if isinstance(key.default, bool) else flow(key.default)
    return message(say("default", value=value), language)


def as_text(name: str, language: str) -> str:
    about = reference(name)

    def section(heading: str, rows: dict[str, str]) -> list[str]:
        width = max(map(len, rows), default=0)
        return ["", heading, *(f"  {left:{width}}  {right}" for left, right in rows.items())] if rows else []

    def described(keys: Sequence[Key]) -> dict[str, str]:
        rows = {}
        for key in keys:
            remarks = [message(say("give", wanted=key.wanted), language), _presence(key, language)]
            rows[key.path] = f"{worded(key.meaning, language)} ({'; '.join(filter(None, remarks))})".lstrip()
        return rows

    lines = [f"{name}: {worded(about.kind.say('title'), language)}", worded(about.kind.say("about"), language)]
    lines += section(message(say("inputs"), language), described(about.inputs))
    lines += section(message(say("method"), language), described(about.method))
    for model in shared_within(about.inputs):
        shared = SHARED[model]
        lines += section(f"{message(shared.title, language)}:", described(shared_keys(model)))
        lines += [message(rule, language) for rule in shared.rules]
    answers = {answer: worded(label, language) for answer, label in about.answers().items()}
    lines += section(message(say("answers"), language), answers)
    return "\n".join([*lines, "", message(say("to_start", name=name), language)])


def as_markdown(language: str) -> str:
    names = kind_names()
    parts = [message(say("page_intro"), language), " · ".join(f"[{name}](#{name})" for name in names)]
    for name in names:
        parts += _kind_section(reference(name), language)
    for model, shared in SHARED.items():
        parts.append(f"## {message(shared.title, language)}")
        parts.append(_table(shared_keys(model), language))
        parts.append("\n".join(f"- {_escaped(message(rule, language))}" for rule in shared.rules))
    return "\n\n".join(parts) + "\n"


def _kind_section(about: KindReference, language: str) -> list[str]:
    task = {"kind": about.name, **about.example}
    example = yaml.safe_dump(task, default_flow_style=None, sort_keys=False, width=110, allow_unicode=True)
    parts = [f"## {about.name}", worded(about.kind.say("about"), language), f"```yaml\n{example}```"]
    if about.inputs:
        parts.append(_table(about.inputs, language))
    if about.method:
        parts += [message(say("method"), language), _table(about.method, language)]
    if answers := about.answers():
        listed = ", ".join(f"`{name}` ({_escaped(worded(label, language))})" for name, label in answers.items())
        parts.append(f"{message(say('answers'), language)} {listed}.")
    return parts


def _table(keys: Sequence[Key], language: str) -> str:
    rows = [message(say("table_head"), language), "|---|---|---|---|"]
    for key in keys:
        wanted = _escaped(message(key.wanted, language))
        if key.holds in SHARED:
            title = message(SHARED[key.holds].title, language)
            wanted = f"[{wanted}](#{title.lower().replace(' ', '-')})"
        meaning = _escaped(worded(key.meaning, language))
        rows.append(f"| `{key.path}` | {meaning} | {wanted} | {_presence(key, language)} |")
    return "\n".join(rows)


def _escaped(text: str) -> str:
    return re.sub(r"([|*_])", r"\\\1", text).replace("\xa0", " ")
