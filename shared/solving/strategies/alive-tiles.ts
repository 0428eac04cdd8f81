/**
 * The tiles that can still be part of a cover, ascending. Each step down leaves only its losses on a trail, so memory
 * does not grow with the depth of the search.
 */
export class AliveTiles {
  #tiles: Int32Array;
  readonly #trail: Int32Array[] = [];

  constructor(tiles: Int32Array) {
    this.#tiles = tiles;
  }

  get tiles(): Int32Array {
    return this.#tiles;
  }

  /** `left` is some of the tiles, in their order. */
  narrowTo(left: Int32Array): void {
    const tiles = this.#tiles;
    const lost = new Int32Array(tiles.length - left.length);
    for (let kept = 0, gone = 0; gone < lost.length; ) {
      const tile = tiles[kept + gone];
      if (tile === left[kept]) kept++;
      else lost[gone++] = tile;
    }
    this.#trail.push(lost);
    this.#tiles = left;
  }

  /** Undoes the last narrowing. */
  restore(): void {
    const left = this.#tiles;
    const lost = this.#trail.pop() as Int32Array;
    const tiles = new Int32Array(left.length + lost.length);
    let kept = 0;
    for (let gone = 0; gone < lost.length; gone++) {
      for (; kept < left.length && left[kept] < lost[gone]; kept++) tiles[kept + gone] = left[kept];
      tiles[kept + gone] = lost[gone];
    }
    tiles.set(left.subarray(kept), kept + lost.length);
    this.#tiles = tiles;
  }
}
