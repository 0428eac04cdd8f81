import { real } from '../host.ts';
import { middlesOf } from '../model/ranges.ts';
import type { Edges, Grid } from '../shapes.ts';

/** For each node, the area below and left of it as a share of the largest panel's. */
export function areasAtNodes(grid: Grid, tiles: Edges, maxArea: Float64Array): Float64Array {
  const xs = middlesOf(grid.x);
  const ys = middlesOf(grid.y);
  let largest = 1.0;
  for (let tile = 0; tile < tiles.count; tile++) {
    const width = xs[tiles.right[tile]] - xs[tiles.left[tile]];
    const area = real(width) * real(ys[tiles.top[tile]] - ys[tiles.bottom[tile]]);
    if (area > largest && maxArea[tile] !== 0) largest = area;
  }
  const atNode = new Float64Array(grid.size);
  for (let i = 0; i < xs.length; i++) {
    for (let j = 0; j < grid.rows; j++) atNode[i * grid.rows + j] = (real(xs[i]) * real(ys[j])) / largest;
  }
  return atNode;
}

/** The values at the nodes of these columns and rows, as a table of their own. */
export function atCrossings(atNode: Float64Array, columnStarts: Int32Array, rows: Int32Array): Float64Array {
  const values = new Float64Array(columnStarts.length * rows.length);
  for (let i = 0; i < columnStarts.length; i++) {
    for (let j = 0; j < rows.length; j++) values[i * rows.length + j] = atNode[columnStarts[i] + rows[j]];
  }
  return values;
}
