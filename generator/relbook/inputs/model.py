"""The base of every input model: forgiving of letter case, strict about keys, and reporting all at once."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any, Literal, Self, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError, ValidatorFunctionWrapHandler, model_validator
from pydantic_core import ErrorDetails

from relbook.faults import Fault, Refusal, fault, nearest
from relbook.inputs.numbers import Invalid, say

MOST_FAULTS = 50
_LATIN = str.maketrans("асеіорхук", "aceiopxyk")


def plain_key(key: object) -> str:
    """A key with its case, hyphens and stray Cyrillic look-alikes put right."""
    return _plain_key(str(key))


@lru_cache(maxsize=1024)
def _plain_key(key: str) -> str:
    text = key.strip().lower().replace("-", "_").replace(" ", "_")
    return latin if (latin := text.translate(_LATIN)).isascii() else text


def unknown_key(key: str, known: Iterable[str]) -> Fault:
    known = list(known)
    if guess := nearest(key, known):
        return fault(say("misspelt_key", key=key, guess=guess), key)
    return fault(say("unknown_key", key=key[:80], known=known), key[:80])


class Inputs(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def faults(self) -> Iterable[Fault]:
        """What is wrong between fields that are each valid."""
        return ()

    @classmethod
    def read(cls, data: Any, decimal_comma: bool = False) -> Self:
        try:
            return cls.model_validate(data, context={"decimal_comma": decimal_comma})
        except ValidationError as error:
            raise Refusal(*faults_of(error)) from None

    def plain(self) -> dict[str, Any]:
        """The inputs as they could be written in a file."""
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True)

    def named(self) -> dict[str, Any]:
        """The inputs that have a value, by the keys under which they are written."""
        fields = {field.alias or name: getattr(self, name) for name, field in type(self).model_fields.items()}
        return {key: value for key, value in fields.items() if value is not None}

    @model_validator(mode="wrap")
    @classmethod
    def _check(cls, data: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        if isinstance(data, cls):
            return data
        if not isinstance(data, dict):
            raise Invalid(Fault(say("want_map", known=list(_choices_by_key(cls)))))
        clean, faults = _sorted_out(data, _choices_by_key(cls))
        if any(
            value == [] for value in clean.values() if isinstance(value, list)
        ):  # an optional list that is empty is one that is absent
            optional = {field.alias or name for name, field in cls.model_fields.items() if field.default is None}
            clean = {key: value for key, value in clean.items() if key not in optional or value != []}
        try:
            model = handler(clean)
        except ValidationError as error:
            guessed = {(found.sentence.values.get("guess"),) for found in faults}
            faults += [f for f in faults_of(error) if f.sentence.key != "missing" or f.path not in guessed]
            raise Invalid(*faults) from None
        if faults := faults or list(model.faults()):
            raise Invalid(*faults)
        return model


@cache
def _choices_by_key(model: type[Inputs]) -> dict[str, dict[str, str]]:
    def choices(annotation: Any) -> Iterator[Any]:
        for argument in get_args(annotation):
            yield from [argument] if get_origin(annotation) is Literal else choices(argument)

    return {
        field.alias or name: {plain_key(choice): choice for choice in choices(field.annotation)}
        for name, field in model.model_fields.items()
    }


def _sorted_out(data: dict[Any, Any], known: dict[str, dict[str, str]]) -> tuple[dict[str, Any], list[Fault]]:
    clean, faults = dict[str, Any](), []
    for typed, value in data.items():
        key = plain_key(typed)
        if key not in known:
            faults.append(unknown_key(str(typed), known))
        elif key in clean:
            faults.append(fault(say("twice", key=key), str(typed)))
        elif value is not None:
            clean[key] = known[key].get(plain_key(value), value) if isinstance(value, str) else value
    return clean, faults


def faults_of(error: ValidationError) -> list[Fault]:
    return [found.under(*detail["loc"]) for detail in error.errors()[:MOST_FAULTS] for found in _cause(detail)]


@contextmanager
def reading_a_part() -> Iterator[None]:
    """For a field's own reader: the faults of a model or type that it reads become the field's."""
    try:
        yield
    except ValidationError as error:
        raise Invalid(*faults_of(error)) from None


def _cause(detail: ErrorDetails) -> Sequence[Fault]:
    context = detail.get("ctx", {})
    if isinstance(context.get("error"), Invalid):
        return list(context["error"].faults)
    match detail["type"]:
        case "missing":
            sentence = say("missing")
        case "literal_error":
            choices = [word.strip("' ") for word in context["expected"].replace(" or ", ",").split(",")]
            sentence = say("want_choice", value=str(detail["input"])[:80], choices=choices)
        case "too_short":
            sentence = say("too_short", least=context["min_length"])
        case "too_long":
            sentence = say("list_too_long", count=len(detail["input"]), most=context["max_length"])
        case "list_type" | "tuple_type":
            sentence = say("want_list")
        case "dict_type":
            sentence = say("want_pairs")
        case _:
            sentence = say("want_single")
    return [Fault(sentence)]


def same_length(inputs: Inputs, first: str, *others: str) -> Iterator[Fault]:
    """A fault for each of the other lists that is given and does not match the first."""
    wanted = len(getattr(inputs, first))
    for name in others:
        if (values := getattr(inputs, name)) is not None and len(values) != wanted:
            yield fault(say("lengths", count=len(values), other=first, wanted=wanted), name)


def increasing(values: Sequence[float], *path: str | int) -> Iterator[Fault]:
    for index, (before, after) in enumerate(pairwise(values), 1):
        if after <= before:
            yield fault(say("not_increasing", before=before, after=after), *path, index)
            return
