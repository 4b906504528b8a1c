import random

import cirq
import networkx
import numpy
import pytest
from qiskit_ibm_runtime.fake_provider import FakeSherbrooke

import tokenswap
from tokenswap.cirq import permutation_circuit, restore_layout

DEVICE = cirq.testing.construct_grid_device(2, 3)
QUBITS = sorted(DEVICE.metadata.qubit_set)


def logical(width, seed):
    draw, qubits = random.Random(seed), cirq.NamedQubit.range(width, prefix="a")
    pairs = [draw.sample(qubits, 2) for _ in range(3 * width)]
    return cirq.Circuit([cirq.H(u), cirq.S(v), cirq.CX(u, v)] for u, v in pairs)


def tableau(circuit, qubits):
    state = cirq.CliffordTableauSimulationState(cirq.CliffordTableau(len(qubits)), qubits=qubits)
    for operation in circuit.all_operations():
        cirq.act_on(operation, state)
    return state.tableau


@pytest.mark.parametrize("seed", range(4))
def test_a_permutation_circuit_equals_its_gate(seed):
    gate = cirq.QubitPermutationGate(random.Random(seed).sample(range(6), 6))
    some = cirq.QubitPermutationGate([1, 2, 0]).on(*random.Random(seed).sample(QUBITS, 3))
    for given, operation in ((gate, gate.on(*QUBITS)), (gate.permutation, gate.on(*QUBITS)), (some, some)):
        circuit = permutation_circuit(DEVICE, given)
        DEVICE.validate_circuit(circuit)
        assert numpy.allclose(circuit.unitary(QUBITS), cirq.Circuit(operation).unitary(QUBITS))


def test_what_is_no_permutation_is_refused():
    for given in ({QUBITS[0]: QUBITS[1]}, cirq.X(QUBITS[0]), [0, 0]):
        with pytest.raises(tokenswap.InputError):
            permutation_circuit(DEVICE, given)


@pytest.mark.parametrize("width", [4, 6])
@pytest.mark.parametrize("seed", range(3))
def test_a_restored_circuit_equals_the_original(width, seed):
    circuit = logical(width, seed)
    routed, initial_map, swap_map = cirq.RouteCQC(DEVICE.metadata.nx_graph).route_circuit(circuit)
    restored = restore_layout(DEVICE, routed, swap_map)
    DEVICE.validate_circuit(restored)
    assert numpy.allclose(restored.unitary(QUBITS), circuit.transform_qubits(initial_map).unitary(QUBITS))


def test_measurements_stay_last_and_keep_their_order():
    circuit = logical(6, 1)
    measured = sorted(circuit.all_qubits())
    circuit.append(cirq.measure(measured, key="m"))
    routed, initial_map, swap_map = cirq.RouteCQC(DEVICE.metadata.nx_graph).route_circuit(circuit)
    restored = restore_layout(DEVICE, routed, swap_map)
    assert restored[-1].operations == (cirq.measure([initial_map[qubit] for qubit in measured], key="m"),)


def test_127_qubits():
    qubits = cirq.LineQubit.range(127)
    graph = networkx.Graph((qubits[u], qubits[v]) for u, v in FakeSherbrooke().coupling_map.get_edges())
    destinations = random.Random(1).sample(range(127), 127)
    images = tableau(permutation_circuit(graph, destinations), qubits)
    assert images.xs[:127].nonzero()[1].tolist() == images.zs[127:].nonzero()[1].tolist() == destinations
    circuit = logical(20, 1)
    routed, initial_map, swap_map = cirq.RouteCQC(graph).route_circuit(circuit)
    restored = restore_layout(graph, routed, swap_map)
    assert tableau(restored, qubits) == tableau(circuit.transform_qubits(initial_map), qubits)
