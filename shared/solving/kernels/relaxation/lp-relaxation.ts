import { type Int, isBudgetSpent, real, whole } from '../host.ts';
import { pickedReals } from '../lists.ts';
import { cornerSums } from '../model/corners.ts';
import type { Board, Edges, Figures } from '../shapes.ts';
import { PdhgSolver } from './pdhg-solver.ts';
import { preconditionersFor, type Terrain } from './preconditioners.ts';
import type { Goal, Tuning } from './settings.ts';
import { dot, scatter } from './vectors.ts';

export interface Iterate {
  atNode: Float64Array;
  /** The balance between moving duals and moving the primal that suited the last run. */
  weight: number;
}

export interface Relaxed {
  duals: Iterate;
  primal: Float64Array;
}

/** Four to a tile: the two that count plus, then the two that count minus. */
function cornerNodes(tiles: Edges, rows: Int): Int32Array {
  const nodes = new Int32Array(4 * tiles.count);
  for (let tile = 0; tile < tiles.count; tile++) {
    const first = tiles.left[tile] * rows;
    const last = tiles.right[tile] * rows;
    const bottom = tiles.bottom[tile];
    const top = tiles.top[tile];
    nodes[4 * tile] = first + bottom;
    nodes[4 * tile + 1] = last + top;
    nodes[4 * tile + 2] = last + bottom;
    nodes[4 * tile + 3] = first + top;
  }
  return nodes;
}

/** Numbers the nodes anew as they come, in place. Returns what they were. */
function numberInOrder(nodes: Int32Array, size: Int): Int32Array {
  const numbers = new Int32Array(size).fill(-1);
  const gridNodes = new Int32Array(size);
  let met = 0;
  for (let corner = 0, count = nodes.length; corner < count; corner++) {
    const node = nodes[corner];
    if (numbers[node] < 0) {
      numbers[node] = met;
      gridNodes[met++] = node;
    }
    nodes[corner] = numbers[node];
  }
  return gridNodes.subarray(0, met);
}

function wantedAt(board: Board, gridNodes: Int32Array): Float64Array {
  const sums = cornerSums(board.isHole, board.grid.rows);
  const wanted = new Float64Array(gridNodes.length);
  for (let node = 0; node < wanted.length; node++) wanted[node] = real(sums[gridNodes[node]]);
  return wanted;
}

class LpRelaxation {
  readonly #count: Int;
  readonly #figures: Figures;
  readonly #tuning: Tuning;
  readonly #nodes: Int32Array;
  readonly #gridNodes: Int32Array;
  readonly #cornerSum: Float64Array;
  readonly #working: PdhgSolver;
  readonly #primal: Float64Array;
  /** At the latest duals: the most that a panel is worth for its cost, and what blanks are worth over theirs. */
  #mostWorth: number = 0;
  #overworth: number = 0;

  constructor(board: Board, figures: Figures, wall: Terrain, tuning: Tuning) {
    const nodes = cornerNodes(board.tiles, board.grid.rows);
    const gridNodes = numberInOrder(nodes, board.grid.size);
    const cornerSum = wantedAt(board, gridNodes);
    this.#count = board.tiles.count;
    this.#figures = figures;
    this.#tuning = tuning;
    this.#nodes = nodes;
    this.#gridNodes = gridNodes;
    this.#cornerSum = cornerSum;
    this.#working = new PdhgSolver(board.tiles.count, cornerSum, preconditionersFor(board, gridNodes, wall, tuning));
    this.#primal = figures.primal.slice();
  }

  improve(start: Iterate, goal: Goal): Relaxed {
    const tuning = this.#tuning;
    const working = this.#working;
    const duals: Iterate = { atNode: start.atNode.slice(), weight: start.weight };
    const current = pickedReals(start.atNode, this.#gridNodes);
    let best = -Infinity;
    let steps = 0;
    while (true) {
      this.#pickWorkingTiles(current);
      // What the duals would prove if no tile were worth more than it costs, and what they do prove.
      const total = dot(this.#cornerSum, current);
      const bound = (total - this.#overworth) / Math.max(this.#mostWorth, 1 - tuning.workingReducedCost);
      if (bound > best) {
        best = bound;
        scatter(current, this.#gridNodes, duals.atNode);
      }
      const cost = working.startingCost();
      const isClose = steps > 0 && Math.max(total, cost) - bound < goal.gap && bound - cost < goal.gap;
      if (bound > goal.enough || isClose || real(steps) >= goal.mostSteps || isBudgetSpent()) break;

      const run = tuning.firstRun + whole(real(steps) / tuning.stepsToLengthen);
      duals.weight = rebalanced(duals.weight, working.run(current, run, duals.weight, tuning.restingDegree));
      scatter(working.primal, working.tile.subarray(0, working.size), this.#primal);
      steps += run;
    }
    return { duals, primal: this.#primal };
  }

  #pickWorkingTiles(duals: Float64Array): void {
    const cost = this.#figures.cost;
    const maxArea = this.#figures.maxArea;
    const primal = this.#primal;
    const workingReducedCost = this.#tuning.workingReducedCost;
    const nodes = this.#nodes;
    this.#working.clear();
    this.#mostWorth = 0;
    this.#overworth = 0;
    for (let tile = 0, count = this.#count; tile < count; tile++) {
      const plus = duals[nodes[4 * tile]] + duals[nodes[4 * tile + 1]];
      const worth = plus - duals[nodes[4 * tile + 2]] - duals[nodes[4 * tile + 3]];
      if (primal[tile] === 0 && worth < cost[tile] - workingReducedCost) continue;
      this.#working.add(tile, nodes, cost[tile], primal[tile]);
      if (maxArea[tile] === 0) this.#overworth += Math.max(0, worth - cost[tile]);
      else if (worth / cost[tile] > this.#mostWorth) this.#mostWorth = worth / cost[tile];
    }
  }
}

/** A quarter of the way to what suited the last run, by ratio. Roots come out alike on every machine, as powers do not. */
function rebalanced(weight: number, balance: number): number {
  const isTelling = balance > 1e-4 && balance < 1e4;
  return isTelling ? weight * Math.sqrt(Math.sqrt((0.4 * balance) / weight)) : weight;
}

/**
 * The LP relaxation of a board: tiles may be used in fractions. It only looks for duals: `certify` proves.
 * A spent budget ends it with the best duals so far.
 */
export function relax(
  board: Board,
  figures: Figures,
  wall: Terrain,
  start: Iterate,
  goal: Goal,
  tuning: Tuning,
): Relaxed {
  return new LpRelaxation(board, figures, wall, tuning).improve(start, goal);
}
