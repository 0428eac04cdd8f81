import { type Int, real } from '../host.ts';
import { cornerSums } from '../model/corners.ts';
import type { Board, Edges } from '../shapes.ts';

/** No cover costs less than `bound` plus the `reducedCost` of its tiles. */
export interface Certificate {
  bound: number;
  reducedCost: Float64Array;
}

function worthsOf(tiles: Edges, rows: Int, atNode: Float64Array): Float64Array {
  const worths = new Float64Array(tiles.count);
  for (let tile = 0; tile < tiles.count; tile++) {
    const first = tiles.left[tile] * rows;
    const last = tiles.right[tile] * rows;
    const plus = atNode[first + tiles.bottom[tile]] + atNode[last + tiles.top[tile]];
    worths[tile] = plus - atNode[last + tiles.bottom[tile]] - atNode[first + tiles.top[tile]];
  }
  return worths;
}

/** The most that a panel is worth for what it costs. */
function scaleOf(worths: Float64Array, cost: Float64Array, maxArea: Float64Array): number {
  let scale = 0.5;
  for (let tile = 0, count = worths.length; tile < count; tile++) {
    if (maxArea[tile] !== 0) scale = Math.max(scale, worths[tile] / cost[tile]);
  }
  return scale;
}

/** Turns worths into reduced costs, in place. Returns by how much blanks, which alone can, are worth more than they cost. */
function reduce(worths: Float64Array, cost: Float64Array, scale: number): number {
  let overworth = 0.0;
  for (let tile = 0, count = worths.length; tile < count; tile++) {
    const spare = cost[tile] - worths[tile] / scale;
    overworth -= Math.min(spare, 0);
    worths[tile] = Math.max(spare, 0);
  }
  return overworth;
}

function totalOf(board: Board, atNode: Float64Array): number {
  const sums = cornerSums(board.isHole, board.grid.rows);
  let total = 0.0;
  for (let node = 0; node < board.grid.size; node++) total += real(sums[node]) * atNode[node];
  return total;
}

/**
 * Turns any duals into a proof. The worths of a cover's tiles add up to the same total whichever cover it is.
 * Scaled down until no panel is worth more than it costs, that total is a lower bound on the cost.
 */
export function certify(board: Board, cost: Float64Array, maxArea: Float64Array, atNode: Float64Array): Certificate {
  const figures = worthsOf(board.tiles, board.grid.rows, atNode);
  const scale = scaleOf(figures, cost, maxArea);
  // A cover has each blank at most once.
  const overworth = reduce(figures, cost, scale);
  return { bound: totalOf(board, atNode) / scale - overworth, reducedCost: figures };
}
