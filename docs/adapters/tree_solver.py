"""A complete solver for `tokenswap audit`, with no dependencies: always valid, rarely optimal.

Each leaf of a breadth-first tree fetches the nearest token of its color and is then left alone.
"""

import json
import sys


def reach(start, neighbors, allowed):
    """Maps each vertex that `start` reaches to its parent, nearest first."""
    parent = {start: None}
    queue = [start]
    for u in queue:
        for v in neighbors[u]:
            if v in allowed and v not in parent:
                parent[v] = u
                queue.append(v)
    return parent


def solve(instance):
    colors, target = instance["initial"], instance["target"]
    neighbors = [[] for _ in colors]
    for u, v in instance["edges"]:
        neighbors[u].append(v)
        neighbors[v].append(u)
    unsorted = set(range(instance["vertices"]))
    swaps = []
    while unsorted:
        for leaf in reversed(list(reach(min(unsorted), neighbors, unsorted))):
            parent = reach(leaf, neighbors, unsorted)
            at = next((v for v in parent if colors[v] == target[leaf]), None)
            if at is None:
                return {"status": "infeasible"}
            while at != leaf:
                step = parent[at]
                colors[at], colors[step] = colors[step], colors[at]
                swaps.append([at, step])
                at = step
            unsorted.remove(leaf)
    return {"swaps": swaps}


for line in sys.stdin:
    print(json.dumps(solve(json.loads(line))), flush=True)
