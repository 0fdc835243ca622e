"""Reduces a repairable structure group by group, in the steady state or at one moment."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace

from relbook.kinds.repairable_system import groups
from relbook.kinds.repairable_system.elements import DOWN, FREQUENCY, UP, Level
from relbook.kinds.repairable_system.groups import Outcome, Symbols
from relbook.kinds.repairable_system.inputs import say
from relbook.kit import (
    PROBABILITY,
    RATE,
    Figure,
    Quantity,
    Say,
    Solution,
    define,
    found,
    found_probability,
    indexed,
    product,
)
from relbook.kit.advanced import Step, ancestry
from relbook.maths.structures.hypotheses import Remainder, best_pivots, remainder
from relbook.maths.structures.nodes import Block, Element, Grouped, Member, Series, Vote, descendants
from relbook.maths.structures.states import State
from relbook.topics.structures.alike import pattern
from relbook.topics.structures.closed_forms import raised
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import say as system_say
from relbook.topics.structures.model import subscript
from relbook.topics.structures.naming import Naming

# Hypotheses within hypotheses go so deep on the page; what is then still tangled is only computed.
DEEPEST = 2


class Reduction:
    """`levels` are the elements', and `state` gives any block's numerically.

    The steps that find availabilities and those that find frequencies are kept apart, for either may go unasked.
    """

    def __init__(
        self,
        naming: Naming,
        levels: Mapping[Block, Level],
        firsts: Mapping[Element, Element],
        state: Callable[[Block], State],
    ) -> None:
        self.naming, self.levels, self.firsts, self.state = naming, dict(levels), firsts, state
        self.is_steady = all(level.frequency for level in levels.values())
        self.chances, self.frequencies = Solution(say, say("diagram")), Solution(say, say("diagram"))
        self._worked: dict[Hashable, Block] = {}

    def whole(self, root: Block, symbols: Symbols) -> Level:
        level = self._level(root, 0, symbols)
        if level.up.symbol == symbols.up:
            return level
        up, down = (define(symbols.side(side), level.side(side), PROBABILITY) for side in (True, False))
        frequency = define(symbols.frequency, level.frequency, RATE) if level.frequency else None
        return self._shown(Level(up, down, frequency), say("groups.alone"), say("frequencies.alone"))

    def _level(self, block: Block, depth: int, whole: Symbols | None = None) -> Level:
        if block not in self.levels:
            self.levels[block] = self._group(block, depth, whole)
        return self.levels[block]

    def _group(self, group: Block, depth: int, whole: Symbols | None) -> Level:
        if isinstance(group, Grouped) and group.size == 1:
            return self._level(group.members[0].block, depth, whole)
        if group.is_tangled:
            simpler = remainder(group, {})
            if isinstance(simpler, Block) and not simpler.is_tangled:
                return self._level(simpler, depth, whole)
            return self._by_pivot(group, best_pivots(group)[0], depth, whole)
        assert isinstance(group, Grouped)
        members: Counter[Level] = Counter()
        for block, copies in group.members:
            members[self._level(block, depth)] += copies
        about = self._about(group, whole)
        first = self._worked.setdefault(pattern(group, self.firsts), group)
        if first in self.levels:
            sentence = system_say("groups.same", first=self.naming.tag(first), **about)
            self.chances.step(sentence, about=[self.levels[first].up, self.levels[first].down], numbered=False)
            return self.levels[first]
        if isinstance(group, Vote):
            return self._vote(group, members, depth, whole)
        in_series = isinstance(group, Series)
        level = groups.all_alike(list(members.items()), in_series, self._symbols(group, whole))
        key = "series" if in_series else "parallel"
        wrong = 1 - product(raised(member.side(not in_series), n) for member, n in members.items())
        self.chances.slip(level.side(in_series), system_say("slips.connection"), wrong)
        return self._shown(level, say(f"groups.{key}", **about), say(f"frequencies.{key}", **about))

    def _vote(self, group: Vote, members: Counter[Level], depth: int, whole: Symbols | None) -> Level:
        about = self._about(group, whole) | {"need": group.need, "size": group.size}
        if len(members) == 1:
            if level := groups.voting(next(iter(members)), group.size, group.need, self._symbols(group, whole)):
                return self._shown(level, say("groups.vote", **about), say("frequencies.vote", **about))
        elif single := [block for block, copies in group.members if copies == 1]:
            return self._by_pivot(group, single[0], depth, whole)
        return self._computed(group, whole, say("groups.long_vote", **about))

    def _by_pivot(self, group: Block, pivot: Block, depth: int, whole: Symbols | None) -> Level:
        subject = self.naming.subject(group, bool(whole))
        cases = [remainder(group, {pivot: up}) for up in (True, False)]
        if depth >= DEEPEST or cases in ([True, True], [False, False]):
            return self._computed(group, whole, say("groups.still_tangled", subject=subject))
        own, called = self._level(pivot, depth), self.naming.members([Member(pivot)])
        needs: list[Quantity] = []
        voting = self._about(group, whole) | {"need": group.need} if isinstance(group, Vote) else {"need": 0}
        sentence = say("groups.pivot", **{"subject": subject, "pivot": called, "members": "", **voting})
        self.chances.step(sentence, about=needs)
        if_up = self._under(pivot, True, cases[0], depth, needs)
        if_down = self._under(pivot, False, cases[1], depth, needs)
        level = groups.conditioned(own, if_up, if_down, self._symbols(group, whole))
        needs += [level.up, level.down]
        return self._shown(level, say("groups.total"), say("frequencies.pivot", pivot=called))

    def _under(self, pivot: Block, up: bool, left: Remainder, depth: int, about: list[Quantity]) -> Outcome:
        name = system_say(
            f"tangles.{'element' if isinstance(pivot, Element) else 'block'}", name=self.naming.tag(pivot)
        )
        state = system_say("tangles.works" if up else "tangles.failed", name=name)
        if isinstance(left, bool):
            self.chances.step(say("groups.settled", state=state, up=left), about=about, numbered=False)
            return left
        tag, is_group = self.naming.tag(left), not isinstance(left, Element)
        drawn = is_group and self.is_steady
        figures = [Figure(say("captions.group", name=tag), diagram(left))] if drawn else []
        sentence = say("groups.left", state=state, name=tag, group=is_group, drawn=drawn, figure=None)
        self.chances.step(sentence, *figures, about=about, numbered=False)
        return self._level(left, depth + 1)

    def _computed(self, group: Block, whole: Symbols | None, sentence: Say) -> Level:
        symbols, state = self._symbols(group, whole), self.state(group)
        inside = [self.levels[block] for block in descendants(group) if isinstance(block, Element)]
        needs = [level.side(up) for level in dict.fromkeys(inside) for up in (True, False)]
        up = found_probability(symbols.up, state.works, state.fails, needs, numerical=False)
        down = found_probability(symbols.down, state.fails, state.works, needs, numerical=False)
        needs += [level.frequency for level in inside if level.frequency]
        frequency = found(symbols.frequency, state.density, RATE, needs, numerical=False) if self.is_steady else None
        subject = self.naming.subject(group, bool(whole))
        return self._shown(Level(up, down, frequency), sentence, say("frequencies.computed", subject=subject))

    def _about(self, group: Grouped, whole: Symbols | None) -> dict[str, object]:
        return {"subject": self.naming.subject(group, bool(whole)), "members": self.naming.members(group.members)}

    def _symbols(self, group: Block, whole: Symbols | None) -> Symbols:
        if whole:
            return whole
        tag, argument = subscript(self.naming.tag(group)), "" if self.is_steady else "(t)"
        return Symbols(*(indexed(letter, tag) + argument for letter in (UP, DOWN, FREQUENCY)))

    def _shown(self, level: Level, chances: Say, frequency: Say) -> Level:
        """The probability that follows from the other comes second."""
        lines = [level.down, level.up] if level.down in level.up.needs else [level.up, level.down]
        self.chances.step(chances, *lines, numbered=self.is_steady)
        if level.frequency:
            self.frequencies.step(frequency, level.frequency, numbered=not self.frequencies.steps)
        return level


def needed_steps(steps: list[Step], results: list[Quantity]) -> list[Step]:
    """Without the lines that lead to none of the results."""
    used = ancestry(results)
    kept = [(step, [line for line in step.lines if line in used]) for step in steps]
    return [replace(step, lines=lines) for step, lines in kept if lines or not step.lines]
