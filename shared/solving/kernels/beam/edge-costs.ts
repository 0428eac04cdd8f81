import { real } from '../host.ts';
import { middlesOf } from '../model/ranges.ts';
import { slimness } from '../model/slimness.ts';
import type { Edges, Grid, Sizes } from '../shapes.ts';

export interface EdgePrice {
  /** What `average` millimetres of edge cost, beside 1 for the panel itself. */
  cost: number;
  average: number;
  slimAsEdge: number;
}

/** What each tile costs with its edges. A blank still costs nothing. */
export function edgeCosts(
  grid: Grid,
  tiles: Edges,
  maxArea: Float64Array,
  sizes: Sizes,
  price: EdgePrice,
): Float64Array {
  const xs = middlesOf(grid.x);
  const ys = middlesOf(grid.y);
  const costs = new Float64Array(tiles.count);
  for (let tile = 0; tile < tiles.count; tile++) {
    if (maxArea[tile] === 0) continue;
    const width = real(xs[tiles.right[tile]] - xs[tiles.left[tile]]);
    const height = real(ys[tiles.top[tile]] - ys[tiles.bottom[tile]]);
    const edges = width + height + price.slimAsEdge * slimness(sizes, width, height);
    costs[tile] = 1 + (price.cost * edges) / price.average;
  }
  return costs;
}
