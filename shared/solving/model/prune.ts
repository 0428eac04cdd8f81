import type { Budget } from '../budget.ts';
import { kernels, serving } from '../kernel-runner.ts';
import type { Board } from './board.ts';

/** What is left of `alive` once each tile with a corner that no neighbour can meet is gone. Undefined: no cover. */
export function survivors(board: Board, alive: Int32Array, budget: Budget): Int32Array | undefined {
  return serving({ budget }, () => kernels.survivors(board, alive)) ?? undefined;
}

export function mayHaveCover(board: Board, budget: Budget): boolean {
  return survivors(board, board.tiles.all(), budget) !== undefined;
}

export function pruned(board: Board, budget: Budget, alive = board.tiles.all()): Board | undefined {
  const tiles = survivors(board, alive, budget);
  return tiles && board.keeping(tiles);
}
