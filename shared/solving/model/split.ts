import type { Budget } from '../budget.ts';
import type { Axis } from './axis.ts';
import { Board } from './board.ts';
import { Grid } from './grid.ts';
import { TileEnumerator } from './tile-enumerator.ts';

/** The places at which new ranges are to start. */
export interface Cuts {
  x: number[];
  y: number[];
}

function partsOf(old: Axis, finer: Axis): Int32Array {
  return Int32Array.from([...old.lo.map((place) => finer.firstFrom(place)), finer.length]);
}

/** The board with finer ranges. Each panel gives way to those of its parts that can still hold a valid one. */
export function split(board: Board, cuts: Cuts, budget: Budget): Board {
  const { tiles, instance } = board;
  const grid = new Grid(board.grid.x.split(cuts.x), board.grid.y.split(cuts.y));
  const parts = { x: partsOf(board.grid.x, grid.x), y: partsOf(board.grid.y, grid.y) };
  return Board.of(instance, grid, new TileEnumerator(instance, grid, budget).partsOf(tiles, parts, budget));
}
