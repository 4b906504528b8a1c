"""The commands `solve`, `crosscheck`, `certify` and `check` as functions."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tokenswap._answer import Answer, read_answer
from tokenswap._question import Question, Tokens, about_instance
from tokenswap._reports import Certificate, Check, Crosscheck

File = str | os.PathLike[str]


def solve(
    device: Any,
    mapping: Tokens | None = None,
    *,
    initial: Tokens | None = None,
    target: Tokens | None = None,
    pattern: Tokens | None = None,
    objective: str = "length",
    time_limit: float = 60,
    method: str = "auto",
    max_swaps: int | None = None,
    costs: str | None = None,
    keep_dead: bool = False,
    graph_format: str | None = None,
    threads: int | None = None,
    memory_limit: int | None = None,
    sat_solver: str | None = None,
    trace: bool = False,
) -> Answer:
    """Finds the best swaps that it can within `time_limit` seconds, and proves them optimal if it can.

    Args:
        device: A spec such as "grid:2x3", a path, edges as (u, v) or (u, v, cost), a NetworkX or rustworkx graph, or
            a device of Qiskit, pytket or Cirq. With no tokens, the path of an instance file.
        mapping: {vertex: destination of its token}. Other tokens may end anywhere.
        initial: With `target`, in place of a mapping: a color for each vertex.
        pattern: In place of a mapping, its inverse: entry k is the vertex whose token must end on k.
        objective: "length", "depth", "cost", "depth,length" or "depth,cost".

    The other arguments are the options of the command `solve`.

    Raises:
        InputError: The input is wrong. An instance without a solution is an answer, and no error.
    """
    tokens = {"mapping": mapping, "initial": initial, "target": target, "pattern": pattern}
    question = about_instance(device, tokens, objective, costs, keep_dead, graph_format)
    [fields] = question.ask(
        "solve",
        time_limit=time_limit,
        method=method,
        max_swaps=max_swaps,
        threads=threads,
        memory_limit=memory_limit,
        sat_solver=sat_solver,
        trace=trace,
    )
    return read_answer(fields, question)


def crosscheck(
    device: Any,
    mapping: Tokens | None = None,
    *,
    initial: Tokens | None = None,
    target: Tokens | None = None,
    pattern: Tokens | None = None,
    objective: str = "length",
    time_limit: float = 60,
    methods: Iterable[str] = (),
    html: File | None = None,
    costs: str | None = None,
    keep_dead: bool = False,
    graph_format: str | None = None,
    threads: int | None = None,
    memory_limit: int | None = None,
    sat_solver: str | None = None,
) -> Crosscheck:
    """Runs every method that applies, each for up to `time_limit` seconds, and compares them. See `solve`."""
    tokens = {"mapping": mapping, "initial": initial, "target": target, "pattern": pattern}
    [fields] = about_instance(device, tokens, objective, costs, keep_dead, graph_format).ask(
        "crosscheck",
        time_limit=time_limit,
        methods=methods.split(",") if isinstance(methods, str) else list(methods),
        html=as_path(html),
        threads=threads,
        memory_limit=memory_limit,
        sat_solver=sat_solver,
    )
    return Crosscheck(fields["agree"], fields["optimum"], fields["disagreements"], fields["methods"], fields)


def certify(
    device: Any,
    mapping: Tokens | None = None,
    *,
    out: File,
    initial: Tokens | None = None,
    target: Tokens | None = None,
    pattern: Tokens | None = None,
    objective: str = "length",
    time_limit: float = 60,
    method: str = "auto",
    costs: str | None = None,
    keep_dead: bool = False,
    graph_format: str | None = None,
    threads: int | None = None,
    memory_limit: int | None = None,
    sat_solver: str | None = None,
) -> Certificate:
    """Solves, and writes a certificate into a new folder inside `out`. See `solve`."""
    tokens = {"mapping": mapping, "initial": initial, "target": target, "pattern": pattern}
    [fields] = about_instance(device, tokens, objective, costs, keep_dead, graph_format).ask(
        "certify",
        out=Path(out),
        time_limit=time_limit,
        method=method,
        threads=threads,
        memory_limit=memory_limit,
        sat_solver=sat_solver,
    )
    return Certificate(fields["status"], fields["lower_bound"], fields["kind"], Path(fields["path"]), fields)


def check(
    path: File,
    *,
    instance: File | None = None,
    costs: str | None = None,
    keep_dead: bool = False,
    time_limit: float | None = None,
) -> Check:
    """Checks a certificate, or a folder of them, with no solver.

    With the file `instance`, a certificate about anything else is rejected.
    """
    reports = Question().ask(
        "check",
        path=Path(path),
        instance=None if instance is None else ["PATH", os.path.abspath(instance)],
        costs=costs,
        keep_dead=keep_dead,
        time_limit=time_limit,
    )
    for verdict in (False, None):
        for report in reports:
            if report["verified"] is verdict:
                return Check(verdict, None, f"{report['path']}: {report['error']}", reports)
    statuses = {report["status"] for report in reports}
    return Check(True, statuses.pop() if len(statuses) == 1 else None, None, reports)


def as_path(file: File | None) -> Path | None:
    return None if file is None else Path(file)
