import { mayFit } from '../joints/position.ts';
import { realise } from '../joints/realise.ts';
import { longestSide } from '../kernels/model/ranges.ts';
import type { Board } from '../model/board.ts';
import type { SolutionPool } from '../solution-pool.ts';

/** A tile that can be laid next, with the sides of the largest panel in it. A blank has none. */
export interface Choice {
  tile: number;
  width: number;
  height: number;
}

/** Tiles stacked on a board from the bottom up. Their joints stay free to slide until the wall is covered. */
export class Stack {
  readonly #board: Board;
  readonly #laid: number[] = [];
  /** For each column of cells, the lowest bare row. */
  readonly #heights: Int32Array;

  constructor(board: Board) {
    this.#board = board;
    this.#heights = new Int32Array(board.grid.x.length - 1).map((_, i) => this.#pastHoles(i, 0));
  }

  /** A number that stands for the skyline. */
  get profile(): number {
    let [a, b] = [0, 0];
    for (const height of this.#heights) {
      a = Math.imul(a ^ height, 0x01000193) + 1;
      b = Math.imul(b + height, 0x2c1b3c6d) ^ (b >>> 15);
    }
    return (a >>> 0) * 2 ** 21 + (b >>> 11);
  }

  /** The tiles that fit at the lowest, leftmost bare point. Undefined once the wall is covered. */
  choices(): Choice[] | undefined {
    const { grid, tiles, firstAt } = this.#board;
    const heights = this.#heights;
    let column = 0;
    for (let i = 1; i < heights.length; i++) {
      if (heights[i] < heights[column]) column = i;
    }
    if (heights[column] === grid.rows - 1) return undefined;
    let room = column;
    while (heights[room] === heights[column]) room++;

    const node = column * grid.rows + heights[column];
    const choices: Choice[] = [];
    for (let tile = firstAt[node]; tile < firstAt[node + 1]; tile++) {
      if (tiles.right[tile] <= room) choices.push(this.#choiceOf(tile));
    }
    return choices;
  }

  /** Lays a tile, unless no sliding of the joints lets it keep to the limits beside the others. */
  lay(tile: number): boolean {
    const { tiles } = this.#board;
    const panels = [...this.#laid, tile].filter((laid) => !tiles.isBlank(laid));
    if (!tiles.isBlank(tile) && !mayFit(this.#board, panels)) return false;
    for (let i = tiles.left[tile]; i < tiles.right[tile]; i++) this.#heights[i] = this.#pastHoles(i, tiles.top[tile]);
    this.#laid.push(tile);
    return true;
  }

  takeOff(): void {
    const { tiles } = this.#board;
    const tile = this.#laid.pop() as number;
    this.#heights.fill(tiles.bottom[tile], tiles.left[tile], tiles.right[tile]);
  }

  /** Returns how many tiles lie under the first whose panel the checker refuses, if there is one. */
  offerTo(pool: SolutionPool): number | undefined {
    const { tiles, instance } = this.#board;
    const panels = realise(this.#board, this.#laid);
    if (!panels || pool.offer(panels)) return undefined;
    const laid = this.#laid.filter((tile) => !tiles.isBlank(tile));
    const refused = laid.find((_, n) => !instance.checker.accepts(panels[n]));
    return refused === undefined ? undefined : this.#laid.indexOf(refused);
  }

  #pastHoles(column: number, row: number): number {
    const { grid, isHole } = this.#board;
    let bare = row;
    while (bare < grid.rows - 1 && isHole[column * grid.rows + bare]) bare++;
    return bare;
  }

  #choiceOf(tile: number): Choice {
    const { grid, tiles, instance } = this.#board;
    const { sizes } = instance;
    if (tiles.isBlank(tile)) return { tile, width: 0, height: 0 };
    const ranges = tiles.ranges(tile);
    const [inner, outer] = [grid.inner(...ranges), grid.outer(...ranges)];
    const leastWidth = Math.max(sizes.minWidth, inner.width);
    const height = Math.min(outer.height, longestSide(sizes.maxHeight, sizes, tiles.maxArea[tile], leastWidth));
    const width = Math.min(outer.width, longestSide(sizes.maxWidth, sizes, tiles.maxArea[tile], height));
    return { tile, width, height };
  }
}
