import { checkBudget, type Int } from '../host.ts';
import type { Board } from '../shapes.ts';
import { cornerSums } from './corners.ts';

const BOTTOM_LEFT = 1;
const BOTTOM_RIGHT = 2;
const TOP_LEFT = 4;
const TOP_RIGHT = 8;
const IMPOSSIBLE = 16;

function has(corners: Int, corner: Int): Int {
  return corners & corner ? 1 : 0;
}

/** For each corner sum from −2 to 2 and each set of corners on offer, those that can be part of that sum. */
function usableCorners(): Int32Array {
  const table = new Int32Array(5 * 16).fill(IMPOSSIBLE);
  for (let taken = 0; taken < 16; taken++) {
    const sum = has(taken, BOTTOM_LEFT) + has(taken, TOP_RIGHT) - has(taken, BOTTOM_RIGHT) - has(taken, TOP_LEFT);
    for (let offered = 0; offered < 16; offered++) {
      const at = (sum + 2) * 16 + offered;
      if ((taken & offered) === taken) table[at] = (table[at] & ~IMPOSSIBLE) | taken;
    }
  }
  return table;
}

/** The corners that the living tiles offer at each node, and those of them that a cover can have there. */
class CornerTally {
  /** Some node cannot get the corners that it needs. */
  isStuck: boolean = false;
  readonly #board: Board;
  readonly #table: Int32Array = usableCorners();
  readonly #sums: Int32Array;
  /** Four to a node, in the order of the corners' bits. */
  readonly #counts: Int32Array;
  readonly #usable: Int32Array;

  constructor(board: Board) {
    this.#board = board;
    this.#sums = cornerSums(board.isHole, board.grid.rows);
    this.#counts = new Int32Array(4 * board.grid.size);
    this.#usable = new Int32Array(board.grid.size);
  }

  offer(alive: Int32Array): void {
    const tiles = this.#board.tiles;
    const rows = this.#board.grid.rows;
    const counts = this.#counts;
    for (let index = 0, count = alive.length; index < count; index++) {
      const tile = alive[index];
      const first = tiles.left[tile] * rows;
      const last = tiles.right[tile] * rows;
      const bottom = tiles.bottom[tile];
      const top = tiles.top[tile];
      counts[4 * (first + bottom)] += 1;
      counts[4 * (last + bottom) + 1] += 1;
      counts[4 * (first + top) + 2] += 1;
      counts[4 * (last + top) + 3] += 1;
    }
    for (let node = 0; node < this.#usable.length; node++) this.#judge(node);
  }

  /** Moves the tiles whose corners are all usable to the front of `alive`. Returns how many they are. */
  keepUsable(alive: Int32Array): Int {
    const tiles = this.#board.tiles;
    const rows = this.#board.grid.rows;
    const usable = this.#usable;
    let kept = 0;
    for (let index = 0, count = alive.length; index < count; index++) {
      const tile = alive[index];
      const first = tiles.left[tile] * rows;
      const last = tiles.right[tile] * rows;
      const bottom = tiles.bottom[tile];
      const top = tiles.top[tile];
      const onLeft = (usable[first + bottom] & BOTTOM_LEFT) | (usable[first + top] & TOP_LEFT);
      const onRight = (usable[last + bottom] & BOTTOM_RIGHT) | (usable[last + top] & TOP_RIGHT);
      if ((onLeft | onRight) === (BOTTOM_LEFT | BOTTOM_RIGHT | TOP_LEFT | TOP_RIGHT)) {
        alive[kept++] = tile;
        continue;
      }
      this.#withdraw(first + bottom, 0);
      this.#withdraw(last + bottom, 1);
      this.#withdraw(first + top, 2);
      this.#withdraw(last + top, 3);
    }
    return kept;
  }

  #withdraw(node: Int, corner: Int): void {
    const left = this.#counts[4 * node + corner] - 1;
    this.#counts[4 * node + corner] = left;
    if (left === 0) this.#judge(node);
  }

  #judge(node: Int): void {
    let offered = 0;
    for (let corner = 0; corner < 4; corner++) {
      if (this.#counts[4 * node + corner] > 0) offered |= 1 << corner;
    }
    const usable = this.#table[(this.#sums[node] + 2) * 16 + offered];
    this.#usable[node] = usable;
    if (usable === IMPOSSIBLE) this.isStuck = true;
  }
}

/** What is left of `alive` once each tile with a corner that no neighbour can meet is gone. Null: there is no cover. */
export function survivors(board: Board, alive: Int32Array): Int32Array | null {
  const tally = new CornerTally(board);
  tally.offer(alive);
  let tiles = alive.slice();
  // One loss leads to the next along the wall, either way, so passes go to and fro.
  for (let isForward = true; !tally.isStuck; isForward = !isForward) {
    checkBudget();
    const before = tiles.length;
    tiles = tiles.subarray(0, tally.keepUsable(tiles));
    if (tiles.length === before) return isForward ? tiles : tiles.reverse();
    tiles.reverse();
  }
  return null;
}
