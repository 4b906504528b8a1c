import pickle
import random

import pytest
from qiskit import QuantumCircuit
from qiskit.circuit.library import PermutationGate
from qiskit.circuit.random import random_circuit, random_clifford_circuit
from qiskit.converters import circuit_to_dag
from qiskit.providers.basic_provider import BasicSimulator
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.quantum_info import Clifford, Operator
from qiskit.transpiler import CouplingMap, PassManager, generate_preset_pass_manager
from qiskit_ibm_runtime.fake_provider import FakeKolkataV2, FakeSherbrooke

import tokenswap
from tokenswap.qiskit import RestoreLayout, RoutePermutations, permutation_circuit

pytestmark = pytest.mark.filterwarnings("ignore::tokenswap.TokenSwapWarning")

ARCS = [[1, 0], [1, 2], [3, 1], [3, 5], [4, 5], [5, 6]]
DIRECTED = GenericBackendV2(7, ["ecr", "rz", "sx", "x", "id"], coupling_map=ARCS, seed=1)


def shuffled(size, seed):
    return random.Random(seed).sample(range(size), size)


def pairs(circuit):
    return [[circuit.find_bit(q).index for q in gate.qubits] for gate in circuit.data if len(gate.qubits) == 2]


def restoring(backend, level, **options):
    manager = generate_preset_pass_manager(level, backend, seed_transpiler=level)
    manager.post_routing = PassManager([RestoreLayout(backend.target, **options)])
    return manager


def placed(circuit, compiled):
    layout = compiled.layout.initial_index_layout(filter_ancillas=True)
    return QuantumCircuit(compiled.num_qubits).compose(circuit, layout)


@pytest.mark.parametrize("size", range(1, 8))
def test_a_permutation_circuit_equals_its_gate(size):
    pattern = shuffled(size, size)
    circuit = permutation_circuit(DIRECTED, pattern)
    assert Operator(circuit) == Operator(PermutationGate(pattern + list(range(size, 7))))
    assert all(pair in ARCS for pair in pairs(circuit))


@pytest.mark.parametrize("pattern", [[0, 0], [1, 2], [0.0, 1], {0: 1, 1: 0}, range(8)])
def test_a_bad_pattern_is_refused(pattern):
    with pytest.raises(tokenswap.InputError):
        permutation_circuit(DIRECTED, pattern)


def test_27_qubits_take_at_most_20_rounds():
    coupling = FakeKolkataV2().coupling_map
    assert permutation_circuit(coupling, shuffled(27, 1), time_limit=0.3, threads=1).depth() <= 20


def test_127_qubits_and_their_dead_couplers():
    backend, pattern = FakeSherbrooke(), shuffled(127, 1)
    with pytest.raises(tokenswap.InputError, match="keep_dead=True"):
        permutation_circuit(backend, pattern)
    expected = QuantumCircuit(127)
    expected.append(PermutationGate(pattern), range(127))
    assert Clifford(permutation_circuit(backend, pattern, keep_dead=True)) == Clifford(expected)
    assert Clifford(PassManager([RoutePermutations(backend.target, keep_dead=True)]).run(expected)) == Clifford(
        expected
    )


@pytest.mark.parametrize("level", range(4))
@pytest.mark.parametrize("width", [6, 7])
def test_permutations_are_routed_through_other_qubits(level, width):
    circuit = QuantumCircuit(width, global_phase=1)
    for qubit in range(width):
        circuit.ry(qubit + 0.5, qubit)
    circuit.append(PermutationGate([2, 0, 1]), [4, 0, 2])
    circuit.cx(0, 1)
    routed = pickle.loads(pickle.dumps(PassManager([RoutePermutations(DIRECTED)]))).run(circuit)
    assert Operator(routed) == Operator(circuit)
    manager = generate_preset_pass_manager(level, DIRECTED, initial_layout=list(range(width)), routing_method="none")
    manager.pre_init = PassManager([RoutePermutations(DIRECTED.target)])
    compiled = manager.run(circuit)
    assert Operator(compiled).equiv(Operator(placed(circuit, compiled)))
    assert all(pair in ARCS for pair in pairs(compiled))


def test_permutations_inside_control_flow():
    circuit = QuantumCircuit(4, 1)
    with circuit.for_loop(range(2)):
        circuit.append(PermutationGate([1, 2, 0]), [3, 0, 2])
        with circuit.if_test((0, True)):
            circuit.break_loop()
    loop = PassManager([RoutePermutations(CouplingMap.from_line(4))]).run(circuit).data[0]
    [body] = loop.operation.blocks
    swaps, expected = QuantumCircuit(circuit.qubits), QuantumCircuit(circuit.qubits)
    for gate in body.data[:-1]:
        swaps.append(gate.operation, [loop.qubits[body.find_bit(qubit).index] for qubit in gate.qubits])
    expected.append(PermutationGate([1, 2, 0]), [3, 0, 2])
    assert Operator(swaps) == Operator(expected)
    assert all(abs(u - v) == 1 for u, v in pairs(swaps))
    assert body.data[-1].operation.blocks[0].data[0].operation.num_qubits == 4


@pytest.mark.parametrize("level", range(4))
@pytest.mark.parametrize("width", [4, 7])
def test_the_final_layout_is_the_initial_one(level, width):
    circuits = [random_circuit(width, 6, max_operands=2, seed=seed) for seed in range(3)]
    circuits[0].swap(0, 2)
    circuits[1].append(PermutationGate([1, 2, 0]), [0, 1, 3])
    for circuit, compiled in zip(circuits, restoring(DIRECTED, level).run(circuits, num_processes=2), strict=True):
        assert compiled.layout.routing_permutation() == list(range(7))
        assert Operator(compiled).equiv(Operator(placed(circuit, compiled)), atol=1e-5)
        assert all(pair in ARCS for pair in pairs(compiled))


@pytest.mark.parametrize("level", range(4))
@pytest.mark.parametrize("free_ancillas", [False, True])
def test_measurements_stay_last_and_keep_their_bits(level, free_ancillas):
    circuit = QuantumCircuit(5, 5)
    circuit.x(0)
    for control, target in [(0, 4), (4, 2), (2, 0), (1, 3), (4, 1), (2, 3), (0, 3)]:
        circuit.cx(control, target)
    circuit.measure(range(5), range(5))
    compiled = restoring(DIRECTED, level, free_ancillas=free_ancillas).run(circuit)
    assert compiled.layout.final_index_layout() == compiled.layout.initial_index_layout(filter_ancillas=True)
    assert BasicSimulator().run(compiled.decompose("ecr"), shots=8).result().get_counts() == {"11110": 8}
    dag = circuit_to_dag(compiled)
    assert not any(list(dag.op_successors(node)) for node in dag.named_nodes("measure"))


def test_restoring_on_127_qubits():
    circuit = random_clifford_circuit(100, 150, gates=["cx", "h", "s"], seed=1)
    compiled = restoring(FakeSherbrooke(), 0).run(circuit)
    assert Clifford(compiled) == Clifford(placed(circuit, compiled))
