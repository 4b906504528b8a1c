"""Writes each kind of device in a format that Java reads, so that costs and dead couplers follow the files' rules.

No library is imported here: an object of one is recognised by the module of its class.
"""

import json
import math
import numbers
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tokenswap._errors import InputError
from tokenswap._jvm import Message
from tokenswap._names import Name, Names, natural_name

_SPEC = re.compile(r"[A-Za-z][A-Za-z-]+:[^/\\]*")


@dataclass(frozen=True)
class Device:
    """`names` is None where only Java knows the vertices, as for a spec or a file."""

    kind: str
    content: str
    format: str | None = None
    names: Names | None = None

    def members(self) -> Message:
        return {"graph": [self.kind, self.content], "graph_format": self.format}

    def name(self, vertex: Any) -> Name:
        if self.names is None:
            return vertex if isinstance(vertex, str) else natural_name(vertex)
        if vertex not in self.names:
            examples = ", ".join(map(repr, self.names.in_order()[:3]))
            raise InputError(
                f"{vertex!r} is not a vertex of the device" + (examples and f", which has {examples}, ...")
            )
        return self.names.name(vertex)

    def vertex(self, name: Name) -> Any:
        return name if self.names is None else self.names.object(name)

    def pairs(self, named: Iterable[list[Name]]) -> list[tuple[Any, Any]]:
        return [(self.vertex(u), self.vertex(v)) for u, v in named]


def convert(device: Any, loose_vertices: Iterable[Any] = ()) -> Device:
    """`loose_vertices` join a list of edges, which has no other way to name a vertex without any."""
    if isinstance(device, Device):
        return device
    if isinstance(device, str) and _SPEC.fullmatch(device) and not os.path.exists(device):
        return Device("SPEC", device)
    if isinstance(device, str | os.PathLike):
        return Device("PATH", os.path.abspath(device))
    classes = {f"{kind.__module__.partition('.')[0]}.{kind.__name__}" for kind in type(device).__mro__}
    if "networkx.Graph" in classes:
        return _node_link(dict(device.nodes(data=True)), device.edges(data=True))
    if classes & {"rustworkx.PyGraph", "rustworkx.PyDiGraph"}:
        return _node_link(dict.fromkeys(device.node_indices()), device.weighted_edge_list())
    if classes & {"qiskit.CouplingMap", "qiskit.Target", "qiskit.BackendV2"}:
        return from_qiskit(device)
    if classes & {"pytket.Architecture", "pytket.FullyConnected", "pytket.BackendInfo"}:
        return _from_pytket(device)
    if "cirq.Device" in classes:
        if device.metadata is None:
            raise InputError(f"{device!r} has no metadata, so its couplers are unknown")
        graph = device.metadata.nx_graph
        return _node_link(dict.fromkeys(sorted({*device.metadata.qubit_set, *graph})), graph.edges(data=True))
    if isinstance(device, Iterable) and not isinstance(device, bytes):
        return _from_edges(device, loose_vertices)
    raise InputError(
        f"a {type(device).__name__} is no device; give a spec such as 'grid:2x3', a path, a list of edges, "
        "a NetworkX or rustworkx graph, or a device of Qiskit, pytket or Cirq"
    )


def from_qiskit(device: Any, width: int | None = None) -> Device:
    """Takes a backend, a `Target` or a `CouplingMap`, and keeps its first `width` qubits."""
    device = getattr(device, "target", device)
    size = device.size() if hasattr(device, "get_edges") else device.num_qubits
    if not size:
        raise InputError("the device has no qubits")
    size = size if width is None else min(size, width)
    if hasattr(device, "get_edges"):
        return _node_link(dict.fromkeys(range(size)), [(u, v, None) for u, v in device.get_edges() if max(u, v) < size])
    gates = []
    for name in sorted(device.operation_names):
        for qubits, properties in device[name].items():
            if qubits is None and getattr(device.operation_from_name(name), "num_qubits", None) == 2:
                return Device("SPEC", f"complete:{size}", names=Names(range(size)))
            if qubits and max(qubits) < size and (len(qubits) == 2 or name == "sx"):
                error = getattr(properties, "error", None)
                parameters = [] if error is None or math.isnan(error) else [{"name": "gate_error", "value": error}]
                gates.append({"gate": name, "qubits": list(qubits), "parameters": parameters})
    if not gates:
        return _node_link(dict.fromkeys(range(size)), [])
    return Device("TEXT", json.dumps({"qubits": [[]] * size, "gates": gates}), "ibm-properties", Names(range(size)))


def _from_pytket(device: Any) -> Device:
    architecture = getattr(device, "architecture", device)
    if architecture is None:
        raise InputError("the BackendInfo has no architecture")
    names = Names()
    for node in architecture.nodes:
        is_number = node.reg_name == "node" and len(node.index) == 1
        names.add(node, node.index[0] if is_number else f"{node.reg_name}[{','.join(map(str, node.index))}]")
    keys = ("architecture", "all_edge_gate_errors", "averaged_edge_gate_errors", "nodes", "links")
    content = {key: value for key, value in device.to_dict().items() if key in keys}
    return Device("TEXT", json.dumps(content), "pytket", names)


def _from_edges(device: Iterable[Any], loose_vertices: Iterable[Any]) -> Device:
    if isinstance(device, Mapping):
        if all(_is_collection(value) and not isinstance(value, Mapping) for value in device.values()):
            loose_vertices = [*device, *loose_vertices]
            rows = [(u, v) for u, neighbors in device.items() for v in neighbors]
        else:
            rows = [(*_edge(pair, sizes=(2,)), value) for pair, value in device.items()]
    else:
        rows = [_edge(row, sizes=(2, 3)) for row in (device.tolist() if hasattr(device, "tolist") else device)]
    vertices = Names([*(end for row in rows for end in row[:2]), *loose_vertices])
    for row in rows:
        # A self-loop also gives away an adjacency matrix of two or three rows.
        if row[0] == row[1]:
            raise InputError(f"the edge {row!r} joins a vertex to itself")
    return _node_link(dict.fromkeys(vertices.in_order()), [(*row, None)[:3] for row in rows])


def _edge(row: Any, sizes: tuple[int, ...]) -> tuple[Any, ...]:
    parts = tuple(row) if _is_collection(row) else ()
    if len(parts) not in sizes:
        raise InputError(f"{row!r} is no edge; give (u, v) or (u, v, cost)")
    return parts


def _is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _node_link(vertices: Mapping[Any, Any], edges: Iterable[tuple[Any, ...]]) -> Device:
    names = Names(vertices)
    nodes = [{"id": names.name(vertex), **_data(data)} for vertex, data in vertices.items()]
    links = [{"source": names.name(u), "target": names.name(v), **_data(data)} for u, v, data in edges]
    return Device("TEXT", json.dumps({"nodes": nodes, "links": links}), "node-link", names)


def _data(payload: Any) -> Message:
    """A payload is a dict of attributes or a bare weight. Java decides which attributes count."""
    if payload is None:
        return {}
    attributes = payload if isinstance(payload, Mapping) else {"weight": payload}
    plain = {key: _plain(value) for key, value in attributes.items() if isinstance(key, str)}
    return {"data": {key: value for key, value in plain.items() if value is not None}}


def _plain(value: Any) -> str | None:
    value = value.item() if getattr(value, "shape", None) == () else value
    if isinstance(value, bool | str | Decimal | numbers.Integral):
        return str(value)
    return repr(float(value)) if isinstance(value, numbers.Real) else None
