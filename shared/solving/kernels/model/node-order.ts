import type { Int } from '../host.ts';
import type { Edges } from '../shapes.ts';

export interface NodeOrder {
  /** Sorts the tiles by their bottom left node. Null if they are sorted. */
  order: Int32Array | null;
  /** Where each node's tiles then start. */
  firstAt: Int32Array;
}

function countingOrder(nodes: Int32Array, next: Int32Array): Int32Array {
  const order = new Int32Array(nodes.length);
  for (let tile = 0, count = nodes.length; tile < count; tile++) {
    const place = next[nodes[tile]];
    next[nodes[tile]] = place + 1;
    order[place] = tile;
  }
  return order;
}

export function inNodeOrder(tiles: Edges, rows: Int, size: Int): NodeOrder {
  const nodes = new Int32Array(tiles.count);
  const firstAt = new Int32Array(size + 2);
  let isAscending = true;
  for (let tile = 0, previous = 0; tile < tiles.count; tile++) {
    const node = tiles.left[tile] * rows + tiles.bottom[tile];
    if (node < previous) isAscending = false;
    previous = node;
    nodes[tile] = node;
    firstAt[node + 1] += 1;
  }
  for (let node = 1; node < size + 2; node++) firstAt[node] += firstAt[node - 1];
  return { order: isAscending ? null : countingOrder(nodes, firstAt.slice()), firstAt };
}
