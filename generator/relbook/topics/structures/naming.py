"""What the blocks of a system are called: the tag that the diagram gives each, and the task's own name for it."""

from collections.abc import Sequence

from relbook.kit import Say, Solution
from relbook.kit.advanced import LANGUAGES, Text
from relbook.maths.structures.nodes import Block, Element, Member
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import System

MOST_LISTED = 8
MOST_NAMED = 3  # a longer list goes by tags, which the legend explains
ROMAN = dict(M=1000, CM=900, D=500, CD=400, C=100, XC=90, L=50, XL=40, X=10, IX=9, V=5, IV=4, I=1)  # noqa: C408


def name_of(work: Solution, tag: str) -> Text | None:
    """A noun in the nominative, so a sentence can only set it in brackets or after a dash."""
    return work.name_of("elements", tag)


def with_legend(work: Solution, system: System, caption: Say) -> Say:
    """A diagram's caption, followed by "1 — motor; 2, 3 — pump" if the task names any elements."""
    entries = []
    for name, tags in _by_name(work, system):
        entries.append(_joined(", ".join(tags), "{tag}\xa0—\xa0{name}", name))
    return say("captions.legend", caption=caption, entries=entries) if entries else caption


def _by_name(work: Solution, system: System) -> list[tuple[Text, list[str]]]:
    groups: list[tuple[Text, list[str]]] = []
    for element in system.elements:
        if name := name_of(work, element.label):
            if all(name != other for other, _ in groups):
                groups.append((name, []))
            next(tags for other, tags in groups if other == name).append(element.label)
    return groups


def _joined(tag: str, pattern: str, name: Text) -> Text:
    """In a language in which the tag is the name already, it is not said twice."""
    names = {language: name(language) for language in LANGUAGES}
    return Text(
        {
            language: tag if own.casefold() == tag.casefold() else pattern.format(tag=tag, name=own)
            for language, own in names.items()
        }
    )


def _roman(number: int) -> str:
    return next((letters + _roman(number - value) for letters, value in ROMAN.items() if number >= value), "")


class Naming:
    """A group that has no name under `elements` gets the next Roman numeral when it is first spoken of."""

    def __init__(self, work: Solution, system: System) -> None:
        self.work, self.system = work, system
        self._tags = {block: name for name, block in system.names.items()}
        self._numerals = 0
        for tag in system.names:
            name_of(work, tag)  # a task may name a group that its working never mentions

    def tag(self, block: Block) -> str:
        if isinstance(block, Element):
            return block.label
        while block not in self._tags:
            self._numerals += 1
            if _roman(self._numerals) not in self.system.names:
                self._tags[block] = _roman(self._numerals)
        return self._tags[block]

    def mention(self, block: Block) -> Text | str:
        """Its tag, and its name in brackets if it has one."""
        name = name_of(self.work, tag := self.tag(block))
        return _joined(tag, "{tag} ({name})", name) if name else tag

    def subject(self, block: Block, whole: bool) -> Say:
        return say("subject.system") if whole else say("subject.group", name=self.mention(block))

    def listed(self, blocks: Sequence[Block]) -> list[Say]:
        """A name that they all have is said once, after the last."""
        called = [self.mention(block) if len(blocks) <= MOST_NAMED else self.tag(block) for block in blocks]
        names = [name_of(self.work, self.tag(block)) for block in blocks]
        if all(name == names[0] for name in names):
            called = [*map(self.tag, blocks[:-1]), self.mention(blocks[-1])]
        return [say("one", name=each) for each in called]

    def members(self, members: Sequence[Member]) -> Say | list[Say]:
        """What a group consists of, in the genitive."""
        if len(members) > MOST_LISTED:
            first, last = (self._in_a_range(member) for member in (members[0], members[-1]))
            return say("blocks", names=say("range", first=first, last=last))
        blocks = [member.block for member in members]
        sorts = {isinstance(block, Element) for block in blocks}
        if len(members) > 1 and len(sorts) == 1 and all(member.copies == 1 for member in members):
            return say("members.elements" if True in sorts else "members.groups", names=self.listed(blocks))
        return [self._member(*member) for member in members]

    def _in_a_range(self, member: Member) -> Say:
        tag = self.tag(member.block)
        return say("copies", name=tag, count=member.copies) if member.copies > 1 else say("one", name=tag)

    def _member(self, block: Block, copies: int) -> Say:
        if not isinstance(block, Element):
            key = "members.like_groups" if copies > 1 else "members.group"
            return say(key, count=copies, name=self.mention(block))
        if copies == 1:
            return say("members.element", name=self.mention(block))
        name = name_of(self.work, block.label)
        if name or len(self.system.elements) == 1:
            return say("members.like_elements", count=copies, name=name)
        return say("like_blocks", count=copies, name=block.label)
