import random

import numpy
import pytest
from pytket.architecture import Architecture
from pytket.circuit import Circuit, OpType
from pytket.passes import CliffordSimp, CustomPass, DefaultMappingPass
from pytket.predicates import CompilationUnit, ConnectivityPredicate, NoMidMeasurePredicate
from pytket.tableau import UnitaryTableau
from pytket.transform import Transform
from pytket.unit_id import Node
from qiskit_ibm_runtime.fake_provider import FakeSherbrooke

import tokenswap
from tokenswap.pytket import permutation_circuit, restore_layout

TREE = Architecture([(1, 0), (1, 2), (3, 1), (3, 5), (4, 5), (5, 6)])


def on_nodes(device):
    circuit = Circuit()
    for node in device.nodes:
        circuit.add_qubit(node)
    return circuit


def in_clifford_gates(circuit):
    Transform.RebaseToCliffordSingles().apply(circuit)
    return circuit


def routed(device, width, seed, measured=False):
    draw, circuit = random.Random(seed), Circuit(width)
    for _ in range(3 * width):
        u, v = draw.sample(range(width), 2)
        circuit.H(u).S(v).CX(u, v)
    circuit.SWAP(0, 1)
    unit = CompilationUnit(circuit.copy().measure_all() if measured else circuit)
    # The first pass leaves an implicit permutation, and the second gates that a tableau takes.
    CliffordSimp().apply(unit)
    CustomPass(in_clifford_gates).apply(unit)
    DefaultMappingPass(device).apply(unit)
    circuit.rename_units({qubit: unit.initial_map[qubit] for qubit in circuit.qubits})
    return circuit, unit


def appended(circuit, device):
    wide = on_nodes(device)
    wide.append(circuit)
    return wide


@pytest.mark.parametrize("seed", range(4))
def test_each_state_reaches_its_destination(seed):
    destinations = random.Random(seed).sample(range(7), 7)
    circuit = permutation_circuit(TREE, destinations)
    assert ConnectivityPredicate(TREE).verify(circuit)
    for start, end in enumerate(destinations):
        assert circuit.get_unitary()[1 << (6 - end), 1 << (6 - start)] == 1
    circuit.replace_SWAPs()
    assert circuit.implicit_qubit_permutation() == {Node(start): Node(end) for start, end in enumerate(destinations)}


def test_half_a_permutation_is_refused():
    with pytest.raises(tokenswap.InputError, match="no permutation"):
        permutation_circuit(TREE, {Node(0): Node(2)})


@pytest.mark.parametrize("width", [3, 5, 7])
@pytest.mark.parametrize("seed", range(3))
def test_a_restored_circuit_equals_the_original(width, seed):
    original, unit = routed(TREE, width, seed)
    restored = restore_layout(TREE, unit)
    assert not restored.has_implicit_wireswaps and ConnectivityPredicate(TREE).verify(restored)
    assert numpy.allclose(appended(restored, TREE).get_unitary(), appended(original, TREE).get_unitary())


def test_measurements_stay_last_and_keep_their_bits():
    _, unit = routed(TREE, 7, 1, measured=True)
    restored = restore_layout(TREE, unit)
    assert NoMidMeasurePredicate().verify(restored) and restored.n_gates_of_type(OpType.Measure) == 7
    homes = {node: logical.index[0] for logical, node in unit.initial_map.items() if isinstance(node, Node)}
    assert restored.qubit_readout == homes


def test_127_qubits():
    device = Architecture(list(FakeSherbrooke().coupling_map.get_edges()))
    destinations = random.Random(1).sample(range(127), 127)
    tableau = UnitaryTableau(permutation_circuit(device, destinations))
    for start, end in enumerate(destinations):
        for image in (tableau.get_xrow(Node(start)), tableau.get_zrow(Node(start))):
            assert [node for node, pauli in image.string.map.items() if pauli.name != "I"] == [Node(end)]
    original, unit = routed(device, 12, 1)
    restored = restore_layout(device, unit)
    ours, theirs = (UnitaryTableau(appended(circuit, device)) for circuit in (restored, original))
    for node in device.nodes:
        assert (ours.get_xrow(node), ours.get_zrow(node)) == (theirs.get_xrow(node), theirs.get_zrow(node))
