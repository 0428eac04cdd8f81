import { most, real } from '../host.ts';
import { middlesOf } from '../model/ranges.ts';
import type { Board } from '../shapes.ts';
import { CoarseGrid, coarseRuling, fineRuling } from './coarse-grid.ts';
import type { Tuning } from './settings.ts';

export interface Terrain {
  /** Of the wall's bounds. */
  longerSide: number;
  hasSlopes: boolean;
}

/** Patches of wall, stretches of level joint and stretches of plumb joint, each about half a panel across. */
export function preconditionersFor(board: Board, nodes: Int32Array, wall: Terrain, tuning: Tuning): CoarseGrid[] {
  const grid = board.grid;
  const tiles = board.tiles;
  const xs = middlesOf(grid.x);
  const ys = middlesOf(grid.y);
  let widest = 1;
  let highest = 1;
  let largest = 1.0;
  for (let tile = 0; tile < tiles.count; tile++) {
    const width = xs[tiles.right[tile]] - xs[tiles.left[tile]];
    const height = ys[tiles.top[tile]] - ys[tiles.bottom[tile]];
    widest = most(widest, width);
    highest = most(highest, height);
    if (real(width) * real(height) > largest) largest = real(width) * real(height);
  }

  const spacing = Math.max(Math.sqrt(largest) / 2, wall.longerSide / tuning.mostCoarseLines);
  const across = coarseRuling(grid.x, spacing);
  const upward = coarseRuling(grid.y, spacing);
  // Blanks are far smaller than panels, so with them every wall is a long one.
  const isLong = across.lines > tuning.fewCoarseLines || wall.hasSlopes;
  const isTall = upward.lines > tuning.fewCoarseLines || wall.hasSlopes;
  const coarseGrids: CoarseGrid[] = [];
  if (isLong || isTall) coarseGrids.push(new CoarseGrid(across, upward, nodes, largest / (spacing * spacing)));
  if (isLong) coarseGrids.push(new CoarseGrid(across, fineRuling(grid.y), nodes, real(2 * widest) / spacing));
  if (isTall) coarseGrids.push(new CoarseGrid(fineRuling(grid.x), upward, nodes, real(2 * highest) / spacing));
  return coarseGrids;
}
