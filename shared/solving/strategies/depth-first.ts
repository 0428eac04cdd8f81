import type { Budget } from '../budget.ts';
import { scrambled } from '../kernels/scrambled.ts';
import type { Board } from '../model/board.ts';
import { firstBoard } from '../model/first-board.ts';
import { pruned, survivors } from '../model/prune.ts';
import type { SolutionPool } from '../solution-pool.ts';
import { DEPTH_FIRST } from '../tuning.ts';
import { AliveTiles } from './alive-tiles.ts';
import { type Choice, Stack } from './stack.ts';

/** The look-ahead: the tiles that can go with this one. Undefined if some corner is then left with no partner. */
function lookAhead(board: Board, alive: Int32Array, laid: number, budget: Budget): Int32Array | undefined {
  const { left, bottom, right, top } = board.tiles;
  const clear = new Int32Array(alive.length);
  let count = 0;
  for (let index = 0; index < alive.length; index++) {
    const tile = alive[index];
    const isBeside = left[tile] >= right[laid] || right[tile] <= left[laid];
    if (isBeside || bottom[tile] >= top[laid] || top[tile] <= bottom[laid] || tile === laid) clear[count++] = tile;
  }
  return survivors(board, clear.subarray(0, count), budget);
}

/** Largest first. Restarts put low panels first, which leave a level top to build on, or shake the order a little. */
function meritFor(board: Board, descent: number): (choice: Choice) => number {
  return ({ tile, width, height }) => {
    if (board.tiles.isBlank(tile)) return 0;
    const size = descent % 2 === 0 ? width * height : width / height ** 2;
    return descent < 2 ? size : size * (1 + scrambled(tile * 64 + descent) / 2 ** 31);
  };
}

/** Goes on until there are `wanted` plans or all is tried. False: another descent is worth making. */
export function descend(board: Board, pool: SolutionPool, wanted: number, descent: number, budget: Budget): boolean {
  const stack = new Stack(board);
  const merit = meritFor(board, descent);
  const deadEnds = new Set<number>();
  /** For each step down, the panels still to try there, best last. */
  const levels: Choice[][] = [];
  const alive = new AliveTiles(board.tiles.all());
  let hasJumped = false;
  const goUp = (): void => {
    levels.pop();
    alive.restore();
    if (levels.length > 0) stack.takeOff();
  };
  // A tile can overrate its panel's fasteners. No change above it cures that, so the search jumps back to it.
  const jumpBackTo = (depth: number): void => {
    while (levels.length > depth + 1) goUp();
    hasJumped = true;
  };
  const goDown = (left: Int32Array): boolean => {
    const choices = stack.choices()?.filter(({ tile }) => left.includes(tile));
    if (choices) {
      levels.push(choices.sort((a, b) => merit(a) - merit(b)));
      alive.narrowTo(left);
      return true;
    }
    const refused = stack.offerTo(pool);
    if (refused !== undefined) jumpBackTo(refused);
    return false;
  };

  goDown(alive.tiles);
  let patience = DEPTH_FIRST.firstPatience * DEPTH_FIRST.patienceGrowth ** descent;
  while (levels.length > 0 && pool.solutions.length < wanted) {
    budget.check();
    const choice = levels[levels.length - 1].pop();
    if (!choice) {
      deadEnds.add(stack.profile);
      goUp();
      continue;
    }
    if (!stack.lay(choice.tile)) continue;
    const isWorthTrying = !deadEnds.has(stack.profile);
    const left = isWorthTrying ? lookAhead(board, alive.tiles, choice.tile, budget) : undefined;
    if (left && goDown(left)) continue;
    stack.takeOff();
    if (isWorthTrying && --patience < 0) return false;
  }
  // A jump may pass over a plan, which a descent in another order can meet.
  return pool.solutions.length >= wanted || !hasJumped || descent >= DEPTH_FIRST.descentsForVariety;
}

/**
 * Lays panels at the lowest, leftmost bare point and backtracks, until there are as many plans as wanted.
 * A poor choice low down shows only much later, so a descent that keeps failing gives way to a fresh one.
 */
export function depthFirst(pool: SolutionPool, budget: Budget): void {
  const { board, isWhole } = firstBoard(pool.instance, budget);
  const viable = pruned(board, budget);
  if (!viable && isWhole) pool.prove(Infinity);
  for (
    let descent = 0;
    viable && (pool.solutions.length === 0 || descent < DEPTH_FIRST.descentsForVariety);
    descent++
  ) {
    if (descend(viable, pool, pool.wanted, descent, budget)) return;
  }
}
