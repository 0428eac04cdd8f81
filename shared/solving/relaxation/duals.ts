import { kernels } from '../kernel-runner.ts';
import type { Board } from '../model/board.ts';
import type { Grid } from '../model/grid.ts';

/** A dual value at each node of a grid. A tile is worth those of its bottom left and top right less the other two. */
export interface Duals {
  grid: Grid;
  atNode: Float64Array;
  /** The balance between moving duals and moving the primal that suited the last run. */
  weight: number;
}

/** Duals at which a tile is worth its area, as a share of the largest panel's: the plain bound by area. */
export function dualsByArea({ grid, tiles }: Board): Duals {
  return { grid, atNode: kernels.areasAtNodes(grid, tiles, tiles.maxArea), weight: 1 };
}

/** The same duals on a grid whose ranges are parts of the old one's. */
export function dualsOn(grid: Grid, old: Duals): Duals {
  if (grid === old.grid) return old;
  const columnStarts = grid.x.lo.map((place) => Math.max(0, old.grid.x.lastUpTo(place)) * old.grid.rows);
  const rows = grid.y.lo.map((place) => Math.max(0, old.grid.y.lastUpTo(place)));
  return { grid, atNode: kernels.atCrossings(old.atNode, columnStarts, rows), weight: old.weight };
}
