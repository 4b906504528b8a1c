import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import given, settings

import tokenswap
from tokenswap import testing

LINE = [("a", "b"), ("b", "c")]


def exact(edges, mapping):
    graph = nx.Graph(edges)
    graph.add_nodes_from([*mapping, *mapping.values()])
    return tokenswap.solve(graph, mapping).swaps


def wasteful(edges, mapping):
    return exact(edges, mapping) + 2 * edges[:1]


def test_an_exact_function_passes_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    report = tokenswap.audit(exact, expect="optimal", feasible=False)
    assert (report.passed, report.counterexamples, list(tmp_path.iterdir())) == (True, [], [])


def test_costs_and_layers():
    def by_cost(edges, mapping):
        return tokenswap.solve(edges, mapping, objective="cost").layers

    tokenswap.audit(by_cost, objective="cost", expect="optimal", connected=True, count=30).assert_passed()


def test_a_wrong_function_is_shrunk():
    report = tokenswap.audit(lambda edges, mapping: exact(edges, mapping)[:2], device="grid:3x3", count=8)
    [example] = report.counterexamples
    assert (report.passed, example.failure, len(example.swaps)) == (False, "wrong-end", 3)
    assert len(exact(example.edges, example.mapping)) == 3
    with pytest.raises(AssertionError, match="mapping = "):
        report.assert_passed()


def test_the_expectation_decides():
    assert tokenswap.audit(wasteful, count=20).counterexamples == []
    assert tokenswap.audit(wasteful, count=20, expect="optimal").passed is False


@pytest.mark.parametrize("error", [ZeroDivisionError, SystemExit])
def test_an_exception_is_a_finding_with_its_traceback(error):
    def fragile(edges, mapping):
        if len(edges) > 3:
            raise error("too many edges")
        return exact(edges, mapping)

    [example] = tokenswap.audit(fragile, count=30).counterexamples
    assert (example.failure, len(example.edges)) == ("crash", 4)
    assert "in fragile" in example.error and "too many edges" in example.error


@pytest.mark.parametrize("returned", [7, "swaps", [1, 2], [("a", "b")], [(0, 1, 2)], [()]])
def test_what_is_no_answer_fails(returned):
    assert tokenswap.audit(lambda edges, mapping: returned, device="path:3", count=2).passed is False


def test_a_function_that_hangs_is_ended():
    def endless(edges, mapping):
        while True:
            pass

    report = tokenswap.audit(endless, device="path:2", count=1, time_limit=0.2)
    assert [example.failure for example in report.counterexamples] == ["timeout"]


def test_the_built_in_suite_finds_a_fault_on_high_vertices_alone():
    def renumbering(edges, mapping):
        moved = [v for v, to in mapping.items() if v != to]
        return [] if moved and min(moved) >= 8 else exact(edges, mapping)

    assert tokenswap.audit(renumbering, distinct=True, connected=True).passed is False


def test_a_baseline_catches_a_regression(tmp_path):
    options = {"count": 20, "baseline": tmp_path / "baseline.json"}
    assert tokenswap.audit(exact, update_baseline=True, **options)
    assert tokenswap.audit(wasteful, **options).counterexamples


def test_assertions():
    mapping, best = {"a": "c"}, LINE
    testing.assert_optimal(LINE, mapping, best)
    testing.assert_within_ratio(LINE, mapping, 2 * LINE[1:] + best, 2)
    testing.assert_valid(LINE, None, best, initial="xyy", target="yyx")
    for swaps in (best[:1], [("a", "c")], [("a", "z")], None, [1]):
        with pytest.raises(AssertionError, match=r"mapping = \{'a': 'c'\}"):
            testing.assert_valid(LINE, mapping, swaps)
    with pytest.raises(AssertionError):
        testing.assert_valid("path:3", {0: 2}, [(0, 9)])
    with pytest.raises(AssertionError, match="ours = "):
        testing.assert_within_ratio(LINE, mapping, 2 * LINE[1:] + best, 1.9)


@pytest.mark.parametrize("objective", ["length", "depth"])
def test_known_optima(objective):
    known = testing.known_optimum("grid:3x3", objective=objective, seed=3)
    assert known.optimum == tokenswap.solve("grid:3x3", known.mapping, objective=objective).optimum > 0
    testing.assert_optimal("grid:3x3", known.mapping, known.swaps, objective=objective)


@settings(deadline=None, derandomize=True)
@given(testing.instances(6, partial=True))
def test_strategies_give_instances_with_a_solution(instance):
    testing.assert_optimal(*instance, exact(*instance))


@pytest.mark.parametrize(("adapter", "option"), [("rustworkx", "--mappings"), ("qiskit", "--distinct")])
def test_the_adapters_pass_an_audit(adapter, option, console_script, root, tmp_path):
    solver = f"'{sys.executable}' '{root}/docs/adapters/{adapter}_solver.py'"
    run = subprocess.run([console_script, "audit", option, "--solver", solver], cwd=tmp_path, capture_output=True)
    assert run.returncode == 0, run.stdout.decode()


def test_advice_names_keywords_and_not_flags():
    def needs_every_vertex(edges, mapping):
        assert all(v in mapping for edge in edges for v in edge)
        return tokenswap.solve(edges, mapping).swaps if edges else []

    assert "pass distinct=True" in str(tokenswap.audit(needs_every_vertex, connected=True))
