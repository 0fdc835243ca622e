"""A solution's figure with its caption, and a description for readers who cannot see it."""

from relbook.document.blocks import Illustration, Inlines, plain_text
from relbook.explain.context import say
from relbook.explain.wording import Wording
from relbook.solution.figures import Caption, Picture, Plot


def illustration(picture: Picture, caption: Inlines, number: str, words: Wording) -> Illustration:
    if isinstance(picture, Plot):
        labels = [words.text(series.label) for series in picture.series if series.label]
        x, y = (plain_text(words.labelled(axis.label, axis.unit)) for axis in (picture.x, picture.y))
        description = say("plot_description", x=x, y=y, series=", ".join(labels))
    else:
        labels = [words.text(part.label) for part in picture.parts if isinstance(part, Caption)]
        description = say("sketch_description", labels=", ".join(dict.fromkeys(labels)))
    label = words.text(say("figure", number=number))
    alternative = f"{plain_text(caption)}. {words.text(description)}"
    return Illustration(label, caption, alternative, picture, words.labelled, words.language)
