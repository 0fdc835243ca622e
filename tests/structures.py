"""Random structures from the whole grammar, and their reliability found with none of relbook's code."""

import copy
import math
from itertools import count, pairwise

import numpy as np

RUNS = 100_000
MOST_ENUMERATED = 16
LAWS = (
    {"name": "weibull", "shape": 2, "scale": 150},
    {"name": "weibull", "shape": 0.7, "scale": 300},
    {"name": "lognormal", "mu": 5, "sigma": 0.6},
    {"name": "gamma", "shape": 3, "rate": 0.02},
    {"name": "normal", "mean": 160, "sd": 30},
    {"name": "rayleigh", "sigma": 140},
    {"name": "exponential", "mean": 250},
)
LOGIC = ("series", "parallel", "vote", "paths", "links", "arrows")


class Grammar:
    """`timed` adds lives and waiting spares. A name may stand anywhere in its scope; a spare's scope is its own."""

    def __init__(self, draw, timed):
        self.draw, self.timed, self.elements, self.numbers = draw, timed, {}, count(1)

    def given(self):
        return {"structure": self.group(2, []), "elements": self.elements} | ({"at": 100} if self.timed else {})

    def element(self):
        draw = self.draw
        sort = draw.choice(["reliability", "rate", "mean", "law"]) if self.timed else "reliability"
        if sort == "reliability" and draw.random() < 0.25:
            return {"unreliability": draw.randint(1, 50) / 100}
        if sort == "rate" and draw.random() < 0.6:
            counted = {"failures": draw.randint(1, 9), "time": 1000}
            factors = {"factors": [draw.randint(5, 20) / 10 for _ in range(draw.randint(1, 2))]}
            return draw.choice([counted, counted | factors, {"rate": draw.randint(1, 9) / 1000} | factors])
        values = {"reliability": draw.randint(50, 99) / 100, "rate": draw.randint(1, 9) / 1000}
        return {sort: (values | {"mean": draw.randint(1, 9) * 100, "law": dict(draw.choice(LAWS))})[sort]}

    def single(self, depth, names):
        """`names` is None inside a member that is copied, which can hold none."""
        chance = self.draw.random()
        if names and chance < 0.4:
            return self.draw.choice(names)
        part = self.group(depth, names) if depth > 0 and self.draw.random() < 0.6 else self.element()
        if names is not None and chance < 0.75:
            names.append(name := f"n{next(self.numbers)}")
            self.elements[name] = part
            return name
        return part.get("reliability", part) if chance > 0.9 else part

    def member(self, depth, names):
        if self.draw.random() < 0.3:
            part = self.group(depth, None) if depth > 0 and self.draw.random() < 0.3 else self.element()
            return part | {"count": self.draw.randint(2, 3)}
        return self.single(depth, names)

    def group(self, depth, names):
        draw = self.draw
        sort = draw.choice([*LOGIC, "standby", "standby", "sliding"] if self.timed else LOGIC)
        size = range(draw.randint(2, 3) if depth > 1 else draw.randint(1, 2))

        def own_scope():
            return None if names is None else []

        if sort == "sliding":
            return {sort: self.single(depth - 1, own_scope()), "working": draw.randint(1, 3), "spares": len(size) - 1}
        if sort == "standby":
            settings = draw.choice([{}, {}, {"switch": 0.9}, {"idle_rate": 0.002}, {"switch": 0.8, "idle_rate": 0.001}])
            return {sort: [self.member(depth - 1, own_scope()) for _ in size]} | settings
        if sort == "paths":
            return {sort: [[self.member(depth - 1, names) for _ in range(draw.randint(1, 2))] for _ in size]}
        if sort == "links":
            ends = [["in", "u"], ["u", "out"], *(draw.sample(["in", "u", "v", "out"], 2) for _ in size)]
            ends += [["in", "v"], ["v", "out"]] * (depth > 1)
            return {sort: [[*pair, self.single(depth - 1 if draw.random() < 0.3 else 0, names)] for pair in ends]}
        if sort == "arrows":
            return {"series": [self.element()]} if names is None else self.graph(depth, names)
        members = [self.member(depth - 1, names) for _ in size]
        return {sort: members} | ({"need": draw.randint(1, sum(map(copies_of, members)))} if sort == "vote" else {})

    def graph(self, depth, names):
        """A way through, and arrows at random, which make cycles and dead ends."""
        draw, vertices = self.draw, []
        for _ in range(draw.randint(3, 6) if depth > 1 else draw.randint(1, 3)):
            vertices.append(name := f"n{next(self.numbers)}")
            self.elements[name] = self.single(depth - 1, names) if draw.random() < 0.25 else self.element()
            names.append(name)
        way = ["in", *vertices[: draw.randint(1, 3)], "out"]
        others = [[draw.choice(["in", *vertices]), draw.choice([*vertices, "out"])] for _ in vertices * 2]
        others += [[draw.choice([v for v in way[:-1] if v != name]), name] for name in vertices]
        return {"arrows": [[a, b] for a, b in [*pairwise(way), *others] if a != b and (a, b) != ("in", "out")]}


def copies_of(member):
    return member.get("count", 1) if isinstance(member, dict) else 1


class _Lives:
    """The life of a structure in many runs at once, from `of_element`, which gives each physical element's."""

    def __init__(self, elements, of_element, random=None):
        self.elements, self.of_element, self.random, self.named = elements, of_element, random, {}

    def each(self, members):
        return [self(member) for member in members for _ in range(copies_of(member))]

    def afresh(self, part):
        return _Lives(self.elements, self.of_element, self.random)(part)

    def __call__(self, part):
        match part:
            case str():
                if part not in self.named:
                    self.named[part] = self(self.elements[part])
                return self.named[part]
            case {"series": members}:
                return np.min(self.each(members), axis=0)
            case {"parallel": members}:
                return np.max(self.each(members), axis=0)
            case {"vote": members, "need": need}:
                return np.sort(self.each(members), axis=0)[-need]
            case {"paths": paths}:
                return np.max([self({"series": path}) for path in paths], axis=0)
            case {"links": links}:
                return self.network([(start, end, self(element)) for start, end, element in links])
            case {"arrows": arrows}:
                return self.one_way(arrows)
            case {"standby": members}:
                return self.in_turn(self.each(members), part.get("switch", 1), part.get("idle_rate", 0))
            case {"sliding": unit, "working": working, "spares": spares}:
                ends = np.array([self.afresh(unit) for _ in range(working)])
                for _ in range(spares):
                    ends[ends.argmin(axis=0), np.arange(RUNS)] += self.afresh(unit)
                return ends.min(axis=0)
        return self.of_element(part if isinstance(part, dict) else {"reliability": part})

    @staticmethod
    def network(links):
        """Until when each junction can be reached."""
        until = {"in": np.inf}
        for _ in links:
            for start, end, life in links:
                for near, far in ((start, end), (end, start)):
                    until[far] = np.maximum(until.get(far, 0), np.minimum(until.get(near, 0), life))
        return until["out"]

    def one_way(self, arrows):
        """Until when each vertex can be reached, and works."""
        until = {"in": np.inf}
        for tail, head in arrows * len(arrows):
            own = np.inf if head == "out" else self(head)
            until[head] = np.maximum(until.get(head, 0), np.minimum(until.get(tail, 0), own))
        return until["out"]

    def in_turn(self, lives, switch, idle_rate):
        total, going = lives[0].copy(), np.ones(RUNS, bool)
        for life in lives[1:]:
            sound = going & (self.random.random(RUNS) < np.exp(-idle_rate * total))
            switched = self.random.random(RUNS) < switch
            total += np.where(sound & switched, life, 0)
            going &= ~sound | switched
        return total


def physical_elements(given):
    found = []
    _Lives(given.get("elements", {}), lambda part: found.append(part) or np.ones(1))(given["structure"])
    return found


def enumerated(given):
    """The exact reliability, over every state of the elements."""
    states = np.arange(2 ** len(physical_elements(given)))
    weights, bits = np.ones(len(states)), count()

    def of_element(part):
        works = states >> next(bits) & 1
        reliability = part["reliability"] if "reliability" in part else 1 - part["unreliability"]
        weights[:] *= np.where(works, reliability, 1 - reliability)
        return works

    works = _Lives(given.get("elements", {}), of_element)(given["structure"])
    return float(weights @ works)


def simulated_lives(given):
    random = np.random.default_rng(1)

    def of_element(part):
        match part.get("law", part):
            case {"name": "weibull", "shape": shape, "scale": scale}:
                return scale * random.weibull(shape, RUNS)
            case {"name": "lognormal", "mu": mu, "sigma": sigma}:
                return random.lognormal(mu, sigma, RUNS)
            case {"name": "gamma", "shape": shape, "rate": rate}:
                return random.gamma(shape, 1 / rate, RUNS)
            case {"name": "normal", "mean": mean, "sd": sd}:
                return np.maximum(random.normal(mean, sd, RUNS), 0)
            case {"name": "rayleigh", "sigma": sigma}:
                return random.rayleigh(sigma, RUNS)
            case {"reliability": reliability}:
                return random.exponential(-given["at"] / math.log(reliability), RUNS)
            case {"unreliability": unreliability}:
                return random.exponential(-given["at"] / math.log(1 - unreliability), RUNS)
            case {"failures": failures, "time": time}:
                return random.exponential(time / failures / math.prod(part.get("factors", ())), RUNS)
            case law:
                return random.exponential(law.get("mean") or 1 / law["rate"] / math.prod(law.get("factors", ())), RUNS)

    return _Lives(given.get("elements", {}), of_element, random)(given["structure"])


def reliability_of(given):
    """With how far off it may be: rounding for an enumeration, and four and a half standard errors for a simulation."""
    if "at" not in given:
        return enumerated(given), 1e-11
    share = float(np.mean(simulated_lives(given) > given["at"]))
    return share, 4.5 * math.sqrt((share * (1 - share) + 5 / RUNS) / RUNS)


def random_given(draw, timed):
    while True:
        given = Grammar(draw, timed).given()
        if timed or len(physical_elements(given)) <= MOST_ENUMERATED:
            return given


def places_of(given, keys):
    """The path of every value under one of these keys, outside any law."""

    def within(part, path):
        for key, value in part.items() if isinstance(part, dict) else enumerate(part):
            if key in keys:
                yield (*path, key)
            elif isinstance(value, dict | list) and key != "law":
                yield from within(value, (*path, key))

    return list(within(given, ()))


def value_at(given, path):
    return value_at(given[path[0]], path[1:]) if path else given


def with_value(given, path, value):
    changed = copy.deepcopy(given)
    value_at(changed, path[:-1])[path[-1]] = value
    return changed
