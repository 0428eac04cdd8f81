import { type Int, real } from '../host.ts';
import type { CoarseGrid } from './coarse-grid.ts';
import { dot } from './vectors.ts';

/**
 * The primal-dual hybrid gradient method, on the tiles in use or nearly worth using. Each step is reflected, and drawn
 * back toward where the run began: restarted Halpern PDHG, as in cuPDLPx, https://pypi.org/project/cupdlpx/
 * Each tile has four nodes, two counted plus and two minus.
 */
export class PdhgSolver {
  size: Int = 0;
  readonly tile: Int32Array;
  /** The shares after the last run. */
  readonly primal: Float64Array;
  readonly #nodes: Int32Array;
  readonly #cost: Float64Array;
  readonly #anchor: Float64Array;
  readonly #running: Float64Array;
  /** How many working tiles have each of their four nodes at each node. */
  readonly #corners: Int32Array;
  readonly #degree: Float64Array;
  readonly #cornerSum: Float64Array;
  /** For each node, in this run: its dual at the start, the corners that it has, those that it has lacked, and its move. */
  readonly #start: Float64Array;
  readonly #sums: Float64Array;
  readonly #shortfall: Float64Array;
  readonly #moves: Float64Array;
  readonly #coarseGrids: CoarseGrid[];

  constructor(tiles: Int, cornerSum: Float64Array, coarseGrids: CoarseGrid[]) {
    this.tile = new Int32Array(tiles);
    this.primal = new Float64Array(tiles);
    this.#nodes = new Int32Array(4 * tiles);
    this.#cost = new Float64Array(tiles);
    this.#anchor = new Float64Array(tiles);
    this.#running = new Float64Array(tiles);
    this.#corners = new Int32Array(4 * cornerSum.length);
    this.#degree = new Float64Array(cornerSum.length);
    this.#cornerSum = cornerSum;
    this.#start = new Float64Array(cornerSum.length);
    this.#sums = new Float64Array(cornerSum.length);
    this.#shortfall = new Float64Array(cornerSum.length);
    this.#moves = new Float64Array(cornerSum.length);
    this.#coarseGrids = coarseGrids;
  }

  clear(): void {
    this.size = 0;
    this.#corners.fill(0);
  }

  add(tile: Int, nodes: Int32Array, cost: number, primal: number): void {
    const slot = this.size++;
    this.tile[slot] = tile;
    this.#cost[slot] = cost;
    this.#anchor[slot] = primal;
    this.#running[slot] = primal;
    for (let corner = 0; corner < 4; corner++) {
      const node = nodes[4 * tile + corner];
      this.#nodes[4 * slot + corner] = node;
      this.#corners[4 * node + corner] += 1;
    }
  }

  /** Moves `duals` and the primal values on. Returns how far the duals moved for each unit that the primal values did. */
  run(duals: Float64Array, steps: Int, weight: number, restingDegree: number): number {
    const coarseGrids = this.#coarseGrids;
    // A tile is in four corner equations, and counts for at most one in each coarse grid.
    const load = real(4 + coarseGrids.length);
    this.#restart(duals, restingDegree);
    for (let step = 1; step <= steps; step++) {
      const pull = 1 / real(step + 1);
      this.#stepPrimal(duals, 1 / (load * weight), pull);
      // The last step is neither reflected nor drawn back: it gives the duals to keep.
      if (step < steps) this.#addShortfall(2, 1 - pull);
      else this.#addShortfall(1, 1);
      for (let n = 0; n < coarseGrids.length; n++) coarseGrids[n].addMoves(this.#moves, this.#shortfall);
      this.#stepDuals(duals, weight);
    }
    return weight * Math.sqrt(dot(this.#shortfall, this.#moves) / (load * this.#primalMoved()));
  }

  /** The cost of the shares that the next run starts from. */
  startingCost(): number {
    return dot(this.#cost.subarray(0, this.size), this.#anchor);
  }

  #restart(duals: Float64Array, restingDegree: number): void {
    const corners = this.#corners;
    for (let node = 0; node < duals.length; node++) {
      const working = corners[4 * node] + corners[4 * node + 1] + corners[4 * node + 2] + corners[4 * node + 3];
      this.#degree[node] = restingDegree + real(working);
      this.#start[node] = duals[node];
      this.#shortfall[node] = 0;
    }
    for (let n = 0; n < this.#coarseGrids.length; n++) this.#coarseGrids[n].tune(corners, restingDegree);
  }

  #primalMoved(): number {
    let squares = 0.0;
    for (let slot = 0; slot < this.size; slot++) {
      const moved = this.primal[slot] - this.#anchor[slot];
      squares += moved * moved;
    }
    return squares;
  }

  #stepPrimal(duals: Float64Array, rate: number, pull: number): void {
    const nodes = this.#nodes;
    const cost = this.#cost;
    const anchor = this.#anchor;
    const running = this.#running;
    const sums = this.#sums;
    const primal = this.primal;
    for (let slot = 0, size = this.size; slot < size; slot++) {
      const a = nodes[4 * slot];
      const b = nodes[4 * slot + 1];
      const c = nodes[4 * slot + 2];
      const d = nodes[4 * slot + 3];
      const share = running[slot];
      const moved = share - rate * (cost[slot] - duals[a] - duals[b] + duals[c] + duals[d]);
      // Zero if it is negative, without a branch that the processor would often guess wrong.
      const next = 0.5 * (moved + Math.abs(moved));
      const reflected = 2 * next - share;
      primal[slot] = next;
      running[slot] = reflected + pull * (anchor[slot] - reflected);
      if (reflected === 0) continue;
      sums[a] += reflected;
      sums[b] += reflected;
      sums[c] -= reflected;
      sums[d] -= reflected;
    }
  }

  #addShortfall(times: number, kept: number): void {
    const wanted = this.#cornerSum;
    const shortfall = this.#shortfall;
    const sums = this.#sums;
    const degree = this.#degree;
    const moves = this.#moves;
    for (let node = 0, count = shortfall.length; node < count; node++) {
      const lacking = kept * (shortfall[node] + times * (wanted[node] - sums[node]));
      shortfall[node] = lacking;
      moves[node] = lacking / degree[node];
      sums[node] = 0;
    }
  }

  /** Duals are those at the start of the run, moved by all the shortfall since. */
  #stepDuals(duals: Float64Array, weight: number): void {
    const start = this.#start;
    const moves = this.#moves;
    for (let node = 0, count = duals.length; node < count; node++) duals[node] = start[node] + weight * moves[node];
  }
}
