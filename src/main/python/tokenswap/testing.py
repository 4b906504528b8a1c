"""Assertions, known optima and Hypothesis strategies, for the tests of a token swapper.

    @given(instances())
    def test_my_swapper(instance):
        edges, mapping = instance
        assert_within_ratio(edges, mapping, my_swapper(edges, mapping), 2)

`swaps` are pairs of vertices. In place of `mapping`, the assertions take None and the keywords `pattern`, or `initial`
and `target`.
"""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from tokenswap._answer import Swap
from tokenswap._errors import InputError, NotProvenError, needing_extra
from tokenswap._question import Tokens, about_device, about_instance

if TYPE_CHECKING:
    from hypothesis.strategies import DrawFn, SearchStrategy

__all__ = [
    "Instance",
    "KnownOptimum",
    "assert_optimal",
    "assert_valid",
    "assert_within_ratio",
    "graphs",
    "instances",
    "known_optimum",
]

_MAX_CHARACTERS_SHOWN = 600


def assert_valid(device: Any, mapping: Tokens | None, swaps: Iterable[Swap], **options: Any) -> None:
    """Asserts that each swap is on an edge, and that they bring every token to its destination."""
    __tracebackhide__ = True
    _judge("valid", device, mapping, swaps, **options)


def assert_optimal(device: Any, mapping: Tokens | None, swaps: Iterable[Swap], **options: Any) -> None:
    """Asserts that the swaps are valid and that none are better. The options include `objective` and `time_limit`.

    Raises:
        NotProvenError: Our time ran out with neither a better sequence nor a proof.
    """
    __tracebackhide__ = True
    _judge("optimal", device, mapping, swaps, **options)


def assert_within_ratio(
    device: Any, mapping: Tokens | None, swaps: Iterable[Swap], ratio: float, **options: Any
) -> None:
    """As `assert_optimal`, for at most `ratio` times the optimum."""
    __tracebackhide__ = True
    _judge(f"ratio:{ratio}", device, mapping, swaps, **options)


def _judge(
    expect: str,
    device: Any,
    mapping: Tokens | None,
    swaps: Iterable[Swap],
    *,
    initial: Tokens | None = None,
    target: Tokens | None = None,
    pattern: Tokens | None = None,
    objective: str = "length",
    time_limit: float = 60,
    costs: str | None = None,
    keep_dead: bool = False,
    graph_format: str | None = None,
    threads: int | None = None,
) -> None:
    __tracebackhide__ = True
    tokens = {"mapping": mapping, "initial": initial, "target": target, "pattern": pattern}
    question = about_instance(device, tokens, objective, costs, keep_dead, graph_format)
    shown = {"device": device, **{part: value for part, value in tokens.items() if value is not None}}
    try:
        shown["swaps"] = pairs = [(u, v) for u, v in swaps]
        named = [[question.device.name(v) for v in pair] for pair in pairs] if question.device else pairs
    except (TypeError, ValueError) as error:
        raise AssertionError(_explain(f"the swaps are no pairs of vertices: {error}", shown)) from None
    line = json.dumps({"swaps": named})
    [finding] = question.ask("judge", swaps=line, expect=expect, time_limit=time_limit, threads=threads)
    if finding["passed"] is None:
        raise NotProvenError(
            f"the optimum lies between {finding['lower_bound']} and {finding['reference']}, which does not settle "
            f"'{expect}'; give a longer time_limit, or use known_optimum"
        )
    if not finding["passed"]:
        if expect != "valid" and finding["ratio"] is not None:
            shown["ours"] = question.pairs(finding["swaps"])
        raise AssertionError(_explain(question.in_users_words(finding["error"]), shown))


def _explain(error: str, shown: dict[str, Any]) -> str:
    def excerpt(text: str) -> str:
        return text if len(text) <= _MAX_CHARACTERS_SHOWN else text[:_MAX_CHARACTERS_SHOWN] + "..."

    return "\n".join([error, *(f"  {name} = {excerpt(repr(value))}" for name, value in shown.items())])


@dataclass(frozen=True)
class KnownOptimum:
    """A mapping of all vertices, its optimum, and swaps that reach it."""

    optimum: float
    mapping: dict[Any, Any] = field(repr=False)
    swaps: list[Swap] = field(repr=False)


def known_optimum(
    device: Any, *, objective: str = "length", seed: int = 1, costs: str | None = None, keep_dead: bool = False
) -> KnownOptimum:
    """Constructs a mapping whose least length, depth or cost is known, on a device too large to solve exactly."""
    question = about_device(device, objective, costs, keep_dead, None)
    if question.device is None:
        raise InputError("known_optimum needs a device")
    [known] = question.ask("known", seed=seed)
    return KnownOptimum(known["optimum"], dict(question.pairs(known["mapping"])), question.pairs(known["swaps"]))


class Instance(NamedTuple):
    """The arguments of a token swapper."""

    edges: list[tuple[int, int]]
    mapping: dict[int, int]


def graphs(max_vertices: int = 8, *, trees: bool = False) -> "SearchStrategy[list[tuple[int, int]]]":
    """A Hypothesis strategy for the edges of connected graphs. They shrink towards fewer vertices and edges."""
    with needing_extra("hypothesis"):
        from hypothesis import strategies
    if max_vertices < 2:
        raise InputError(f"max_vertices is at least 2, not {max_vertices}")

    @strategies.composite
    def edges(draw: "DrawFn") -> list[tuple[int, int]]:
        size = draw(strategies.integers(2, max_vertices))
        chosen = {(draw(strategies.integers(0, v - 1)), v) for v in range(1, size)}
        if not trees:
            pairs = [(u, v) for v in range(size) for u in range(v)]
            chosen |= draw(strategies.sets(strategies.sampled_from(pairs)))
        # Otherwise every vertex would have a neighbor with a lower number.
        names = draw(strategies.permutations(range(size)))
        return sorted((min(names[u], names[v]), max(names[u], names[v])) for u, v in chosen)

    return edges()


def instances(max_vertices: int = 8, *, trees: bool = False, partial: bool = False) -> "SearchStrategy[Instance]":
    """A Hypothesis strategy for a permutation on one of `graphs`. With `partial`, it may leave vertices out."""
    shapes = graphs(max_vertices, trees=trees)
    from hypothesis import strategies

    @strategies.composite
    def instance(draw: "DrawFn") -> Instance:
        edges = draw(shapes)
        mapping = dict(enumerate(draw(strategies.permutations(range(1 + max(v for _, v in edges))))))
        return Instance(edges, {v: to for v, to in mapping.items() if not partial or draw(strategies.booleans())})

    return instance()
