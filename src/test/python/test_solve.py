import itertools
import json
import pickle
import re
import subprocess
import zipfile
from fractions import Fraction
from pathlib import Path

import cirq
import networkx
import numpy
import pytest
import rustworkx
from hypothesis import given, settings
from hypothesis import strategies as st
from pytket.architecture import Architecture
from pytket.backends.backendinfo import BackendInfo
from pytket.unit_id import Node
from qiskit.circuit.library import CXGate
from qiskit.transpiler import CouplingMap, Target
from qiskit_ibm_runtime.fake_provider import FakeFez, FakeManilaV2

import tokenswap

LINE = [(0, 1), (1, 2)]
TRIANGLE_ERRORS = {(0, 1): 0.01, (1, 2): 0.01, (0, 2): 0.5}


def replay(mapping, swaps):
    token = {vertex: vertex for vertex in mapping}
    for u, v in swaps:
        token[u], token[v] = token.get(v), token.get(u)
    return {start: end for end, start in token.items() if start is not None}


def test_an_answer_has_its_figures():
    answer = tokenswap.solve("grid:2x3", {0: 5, 5: 0})
    assert (answer.status, answer.length, answer.lower_bound, answer.optimum) == ("optimal", 5, 5, 5)
    assert (answer.cost, answer.success) == (None, None)
    assert replay({0: 5, 5: 0}, answer.swaps) == {0: 5, 5: 0}
    assert sorted(swap for layer in answer.layers for swap in layer) == sorted(answer.swaps)
    assert repr(answer) == f"<Answer: optimal, 5 swaps, depth {len(answer.layers)}>"
    assert pickle.loads(pickle.dumps(answer)) == answer


@pytest.mark.parametrize(
    "device",
    [
        "path:3",
        LINE,
        set(LINE),
        iter(LINE),
        numpy.array(LINE),
        {0: [1], 1: [2]},
        networkx.path_graph(3),
        networkx.path_graph(3).edges,
        networkx.path_graph(3, networkx.MultiDiGraph),
        rustworkx.generators.path_graph(3),
        rustworkx.generators.directed_path_graph(3),
        CouplingMap(LINE),
    ],
    ids=lambda device: type(device).__name__,
)
def test_every_kind_of_device(device):
    assert tokenswap.solve(device, {0: 2}).swaps == LINE


def test_a_file_is_found_after_a_change_of_folder(tmp_path, monkeypatch):
    tokenswap.solve("path:2", {})
    (tmp_path / "dévice.csv").write_text("source,target\na,b\nb,c\n")
    monkeypatch.chdir(tmp_path)
    assert tokenswap.solve("dévice.csv", {"a": "c"}).swaps == [("a", "b"), ("b", "c")]


def test_tokens_in_each_form():
    rotation = {0: 1, 1: 2, 2: 0}
    for device in ("path:3", [(2, 1), (1, 0)]):
        for tokens in ({"mapping": [1, 2, 0]}, {"pattern": [2, 0, 1]}, {"initial": "abc", "target": "cab"}):
            assert replay(rotation, tokenswap.solve(device, **tokens).swaps) == rotation
    assert tokenswap.solve(LINE, initial=[1, "1", None], target={0: "1", 1: 1}).optimum == 1
    assert tokenswap.solve([], {}).swaps == tokenswap.solve([], {7: 7}).swaps == []


hashables = st.one_of(
    st.integers(),
    st.text(max_size=4),
    st.sampled_from(["1", "1.0", "01", "1e3", "é", "e\u0301", "q[0]", "node[1]", "0_1", (0, 1), 1, 1.5, "v_1", "None"]),
    st.tuples(st.integers(-2, 2), st.integers(-2, 2)),
    st.frozensets(st.integers(0, 2)),
)


@pytest.mark.filterwarnings("ignore::tokenswap.TokenSwapWarning")
@settings(deadline=None, derandomize=True, max_examples=300)
@given(st.lists(hashables, min_size=2, max_size=6, unique=True))
def test_any_hashable_vertices_come_back_as_given(vertices):
    edges = list(itertools.pairwise(vertices))
    answer = tokenswap.solve(edges, {vertices[0]: vertices[-1]})
    assert [set(swap) for swap in answer.swaps] == [set(edge) for edge in edges]
    rotated = dict(zip(vertices, vertices[1:] + vertices[:1], strict=True))
    assert tokenswap.solve(edges, initial={v: v for v in vertices}, target=rotated).optimum == len(edges)


def test_a_list_follows_the_vertices_in_ascending_order():
    answer = tokenswap.solve([("c", "a"), ("a", "b")], initial=[1, 2, 3], target=[2, 1, 3])
    assert [set(swap) for swap in answer.swaps] == [{"a", "b"}]


def test_costs_and_error_rates():
    assert tokenswap.solve([(0, 1, Fraction(1, 4)), (1, 2, 0.5), (0, 2, 9)], {0: 2}, objective="cost").cost == 0.75
    graph = networkx.Graph([(u, v, {"error": error}) for (u, v), error in TRIANGLE_ERRORS.items()])
    edges = [(Node(u), Node(v)) for u, v in TRIANGLE_ERRORS]
    errors = dict(zip(edges, TRIANGLE_ERRORS.values(), strict=True))
    info = BackendInfo("x", "x", "1", Architecture(edges), set(), averaged_edge_gate_errors=errors)
    for answer in (
        tokenswap.solve(graph, {0: 2}, objective="cost"),
        tokenswap.solve(TRIANGLE_ERRORS, {0: 2}, objective="cost", costs="error"),
        tokenswap.solve(info, {Node(0): Node(2)}, objective="cost"),
    ):
        assert answer.success == pytest.approx(0.99**6)


def test_a_dead_coupler_is_left_out_unless_kept():
    edges = {(0, 1): 0.01, (1, 2): 1}
    with pytest.warns(tokenswap.TokenSwapWarning, match="dead") as caught:
        answer = tokenswap.solve(edges, {0: 2}, costs="error")
    assert caught[0].filename == __file__
    assert (answer.status, answer.swaps) == ("infeasible", None)
    with pytest.raises(tokenswap.NotProvenError, match="keep_dead=True"):
        _ = answer.optimum
    with pytest.warns(tokenswap.TokenSwapWarning):
        assert tokenswap.solve(edges, {0: 2}, costs="error", keep_dead=True).optimum == 2


@pytest.mark.filterwarnings("ignore::tokenswap.TokenSwapWarning")
def test_a_backend_is_read_as_its_properties_file():
    backend = FakeFez()
    file = Path(backend.dirname, backend.props_filename)
    for qubit in (0, 27, 32, 71, 95, 102):
        given_backend, given_file = (tokenswap.solve(d, {qubit: 155}, objective="cost") for d in (backend, file))
        assert (given_backend.status, given_backend.cost) == (given_file.status, given_file.cost)
    manila = FakeManilaV2().target
    best = min(manila["cx"][0, 1].error, manila["cx"][1, 0].error)
    assert tokenswap.solve(manila, {0: 1}, objective="cost").success == pytest.approx((1 - best) ** 3)


def test_a_gate_without_qubits_joins_all():
    target = Target(num_qubits=4)
    target.add_instruction(CXGate())
    assert tokenswap.solve(target, {0: 3}).swaps == [(0, 3)]


def test_qubits_of_pytket_and_cirq_come_back():
    a, b, c = Node("grid", 0, 0), Node("grid", 0, 1), Node(7)
    assert [set(swap) for swap in tokenswap.solve(Architecture([(a, b), (b, c)]), {a: c}).swaps] == [{a, b}, {b, c}]
    device = cirq.testing.construct_grid_device(1, 3)
    a, b, c = cirq.GridQubit.rect(1, 3)
    assert [set(swap) for swap in tokenswap.solve(device, {a: c}).swaps] == [{a, b}, {b, c}]


@pytest.mark.parametrize(
    ("device", "arguments", "cause"),
    [
        (LINE, {"mapping": {0: "x"}}, "mapping: 'x' is not a vertex"),
        ([((0, 0), (0, 1))], {"mapping": {(0, 0): (0, 1), (0, 1): (0, 1)}}, "(0, 1)"),
        ([((0, 0), (0, 1), -1)], {"mapping": {}, "objective": "cost"}, "(0, 0)"),
        ("path:3", {"mapping": {0: 3}}, "3"),
        ("grid:2", {"mapping": {}}, "grid"),
        ("missing.json", {"mapping": {}}, "missing.json"),
        (LINE, {"mapping": [1, 0]}, "2 entries for 3 vertices"),
        (LINE, {"mapping": {0, 1, 2}}, "not a set"),
        (LINE, {"mapping": {0: [1]}}, "not hashable"),
        (LINE, {"initial": "abc"}, "both initial and target"),
        (LINE, {"mapping": {}, "objective": "speed"}, "'speed'"),
        (LINE, {"mapping": {}, "objective": "cost"}, "cost"),
        (LINE, {"mapping": {}, "time_limit": -1}, "time_limit"),
        (LINE, {"mapping": {}, "time_limit": float("nan")}, "time_limit"),
        (LINE, {"mapping": {}, "method": "magic"}, "magic"),
        ([[0, 1, 0], [1, 0, 1], [0, 1, 1]], {"mapping": {0: 2}}, "2 is not a vertex"),
        (["ab"], {"mapping": {}}, "'ab' is no edge"),
        (7, {"mapping": {}}, "no device"),
    ],
)
def test_bad_input_says_its_cause(device, arguments, cause):
    with pytest.raises(tokenswap.InputError, match=re.escape(cause)) as raised:
        tokenswap.solve(device, **arguments)
    assert "--" not in str(raised.value)


def test_a_bounded_answer_has_no_optimum():
    answer = tokenswap.solve("heavy-hex:7", [(v * 37) % 115 for v in range(115)], time_limit=0.05)
    assert answer.lower_bound < answer.length
    with pytest.raises(tokenswap.NotProvenError, match="bounded"):
        _ = answer.optimum


def test_an_answer_draws_itself_with_names_as_text():
    picture = tokenswap.solve([("<script>", "b", 2)], {"b": "<script>"}, objective="depth,cost")._repr_svg_()
    assert "<svg" in picture and "<script" not in picture
    assert tokenswap.solve("path:3000", {0: 1})._repr_svg_() is None


def test_crosscheck_certify_and_check(tmp_path, root):
    assert tokenswap.crosscheck("grid:2x3", {0: 5, 5: 0}).optimum == 5
    grid = root / "instances/grid.json"
    certificate = tokenswap.certify(grid, out=tmp_path)
    assert tokenswap.check(certificate, instance=grid).status == "optimal"
    assert not tokenswap.check(certificate, instance=root / "instances/happy-leaf.json")
    claim = certificate.path / "certificate.json"
    claim.write_text(json.dumps({**json.loads(claim.read_text()), "length": 4}))
    assert tokenswap.check(tmp_path).verified is False
    with pytest.raises(tokenswap.InputError):
        tokenswap.check(tmp_path / "nothing")


def test_the_console_script_and_the_jar(console_script, tmp_path):
    def run(*arguments):
        return subprocess.run([console_script, *arguments], cwd=tmp_path, capture_output=True, text=True)

    assert run("--version").stdout == f"tokenswap {tokenswap.__version__}\n"
    assert json.loads(run("solve", "--graph", "path:3", "--mapping", "0:2", "--json").stdout)["length"] == 2
    assert run("solve", "missing.json").returncode == 2
    sweep = run("sweep", "census", "--graph", "path:3", "--out", "out")
    assert (sweep.returncode, "Spark" in sweep.stderr) == (2, True)
    with zipfile.ZipFile(tokenswap._java._jar()) as jar:
        assert "META-INF/licenses/THIRD-PARTY.txt" in jar.namelist()
