import type { Int } from '../host.ts';

/** Tiles that are all panels. */
export interface Listed {
  left: Int32Array;
  bottom: Int32Array;
  right: Int32Array;
  top: Int32Array;
  maxArea: Float64Array;
}

const BLOCK = 8192;

function listedWithRoom(room: Int): Listed {
  return {
    left: new Int32Array(room),
    bottom: new Int32Array(room),
    right: new Int32Array(room),
    top: new Int32Array(room),
    maxArea: new Float64Array(room),
  };
}

/** Grows by blocks: in WebAssembly an array that is outgrown would stay in memory. */
export class TileList {
  count: Int = 0;
  readonly #blocks: Listed[] = [];

  add(left: Int, bottom: Int, right: Int, top: Int, maxArea: number): void {
    const at = this.count++ % BLOCK;
    if (at === 0) this.#blocks.push(listedWithRoom(BLOCK));
    const block = this.#blocks[this.#blocks.length - 1];
    block.left[at] = left;
    block.bottom[at] = bottom;
    block.right[at] = right;
    block.top[at] = top;
    block.maxArea[at] = maxArea;
  }

  joined(): Listed {
    const all = listedWithRoom(this.count);
    for (let number = 0; number < this.#blocks.length; number++) {
      const block = this.#blocks[number];
      const first = number * BLOCK;
      const rest = this.count - first;
      all.left.set(block.left.subarray(0, rest), first);
      all.bottom.set(block.bottom.subarray(0, rest), first);
      all.right.set(block.right.subarray(0, rest), first);
      all.top.set(block.top.subarray(0, rest), first);
      all.maxArea.set(block.maxArea.subarray(0, rest), first);
    }
    return all;
  }
}
