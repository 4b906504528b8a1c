"""Tests a token swapper that is a Python function."""

import json
import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tokenswap._commands import File, as_path
from tokenswap._errors import InputError, LimitError
from tokenswap._jvm import Message
from tokenswap._question import about_device
from tokenswap._subject import Subject, Swapper, read_mapping


@dataclass(frozen=True)
class Counterexample:
    """The smallest instance found for one kind of failure. `function(edges, mapping)` shows it again."""

    failure: str
    edges: list[tuple[Any, ...]]
    mapping: dict[int, int]
    error: str = field(repr=False)
    """What went wrong; for an exception, its traceback."""
    solver_swaps: list[tuple[int, int]] | None = field(repr=False)
    swaps: list[tuple[int, int]] | None = field(repr=False)
    """Our own answer; None if there is no solution."""
    path: Path | None = field(repr=False)
    """The instance file, if `out` was given."""

    def __str__(self) -> str:
        lines = [f"edges = {self.edges}", f"mapping = {self.mapping}"]
        if self.solver_swaps is not None:
            lines.append(f"yours: {self.solver_swaps}")
        lines.append(f"ours: {'infeasible' if self.swaps is None else self.swaps}")
        return f"{self.failure}: {self.error}\n" + textwrap.indent("\n".join(lines), "  ")


@dataclass(frozen=True, repr=False)
class AuditReport:
    """It is true only if the audit passed, and prints as a summary with the counterexamples."""

    passed: bool | None
    """None where our own limits left the expectation open."""
    counterexamples: list[Counterexample]
    fields: Message
    """The summary: `facts`, the `table` of verdicts and ratios, and `notes` on what was left out."""

    def assert_passed(self) -> None:
        __tracebackhide__ = True
        if not self:
            raise AssertionError(str(self))

    def __bool__(self) -> bool:
        return self.passed is True

    def __repr__(self) -> str:
        return f"<AuditReport: {', '.join([self._verdict(), *map(repr, self.counterexamples)])}>"

    def __str__(self) -> str:
        table = self.fields["table"]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        rows = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in table]
        title = f"{self.fields['facts']['solver']} {self._verdict()}"
        return "\n".join([title, *map(str, self.counterexamples), *rows, *self.fields["notes"]])

    def _verdict(self) -> str:
        return {True: "passed", False: "failed", None: "is undecided"}[self.passed]


def audit(
    function: Swapper,
    *,
    device: Any = None,
    count: int | None = None,
    expect: str = "valid",
    objective: str = "length",
    seed: int = 1,
    time_limit: float | None = None,
    reference_time: float | None = None,
    deterministic: bool = False,
    distinct: bool = False,
    connected: bool = False,
    trees: bool = False,
    feasible: bool = True,
    max_vertices: int | None = None,
    baseline: File | None = None,
    update_baseline: bool = False,
    junit: File | None = None,
    html: File | None = None,
    out: File | None = None,
    costs: str | None = None,
    keep_dead: bool = False,
    graph_format: str | None = None,
    threads: int | None = None,
) -> AuditReport:
    """Calls `function(edges, mapping)` on a suite of instances, and shrinks those that it fails on.

    Args:
        function: Gets edges between vertices numbered from 0, as (u, v), or as (u, v, cost) if the objective counts
            costs, and {vertex: destination}. Returns swaps or layers of swaps, or None if there is no solution.
        device: The graph of the suite. Without one, the built-in suite of small graphs runs.
        count: How many instances. The default is 32 on a device, and all of the built-in suite.
        expect: "valid", "optimal", or a ratio to the optimum such as "ratio:1.5".
        time_limit: The function's seconds for each instance.
        feasible: Leaves out the instances that have no solution.

    The other arguments are the options of the command `audit`. No file is written unless one is named.
    """
    if not callable(function):
        raise InputError(f"audit takes a function of edges and a mapping, not a {type(function).__name__}")
    subject = Subject(function)
    try:
        reports = about_device(device, objective, costs, keep_dead, graph_format).ask(
            "audit",
            subject.hear,
            function=getattr(function, "__name__", type(function).__name__),
            count=count,
            expect=expect,
            seed=seed,
            time_limit=time_limit,
            reference_time=reference_time,
            deterministic=deterministic,
            distinct=distinct,
            connected=connected,
            trees=trees,
            feasible=feasible,
            max_vertices=max_vertices,
            baseline=as_path(baseline),
            update_baseline=update_baseline,
            junit=as_path(junit),
            html=as_path(html),
            out=as_path(out),
            threads=threads,
        )
    finally:
        subject.abandon_all()
    if not reports:
        raise LimitError("the audit ended without a result")
    shown = [example for example in reports[0]["counterexamples"] if example["fails"]]
    # The answer with the worst ratio is not shrunk, and only repeats what a shrunk one shows.
    shrunk = [example for example in shown if example["label"] != "worst"] or shown
    reports[0]["notes"] = [_with_keywords(note) for note in reports[0]["notes"]]
    return AuditReport(reports[0]["passed"], [_counterexample(example) for example in shrunk], reports[0])


def _with_keywords(note: str) -> str:
    return re.sub(r"add --(\w+)", r"pass \1=True", note)


def _counterexample(example: Message) -> Counterexample:
    def swaps(caption: str) -> list[tuple[int, int]] | None:
        text = example["numbered"].get(caption, "infeasible")
        return None if text == "infeasible" else [(u, v) for u, v in json.loads(text)]

    instance = json.loads(example["numbered"]["instance"])
    return Counterexample(
        failure=example["label"],
        edges=[tuple(edge) for edge in instance["edges"]],
        mapping=read_mapping(instance),
        error=example["error"],
        solver_swaps=swaps("solver's"),
        swaps=swaps("ours"),
        path=as_path(example["path"]),
    )
