// Tables with a value for each node of a grid, column after column.
import type { Int } from '../host.ts';

/** For each node, the sum of the cells below and left of it. */
export function summedArea(cells: Float64Array, rows: Int): Float64Array {
  const sums = new Float64Array(cells.length);
  for (let first = rows; first < cells.length; first += rows) {
    let column = 0.0;
    for (let node = first + 1; node < first + rows; node++) {
      column += cells[node - rows - 1];
      sums[node] = sums[node - rows] + column;
    }
  }
  return sums;
}

export function sumWithin(sums: Float64Array, rows: Int, left: Int, bottom: Int, right: Int, top: Int): number {
  const first = left * rows;
  const last = right * rows;
  return sums[last + top] - sums[last + bottom] - sums[first + top] + sums[first + bottom];
}

/** For each node, the first row from it upward that is blocked, or the last. */
export function reachUpward(blocked: Uint8Array, rows: Int): Int32Array {
  const reach = new Int32Array(blocked.length);
  for (let first = 0; first < blocked.length; first += rows) {
    let stop = rows - 1;
    for (let row = rows - 1; row >= 0; row--) {
      if (blocked[first + row]) stop = row;
      reach[first + row] = stop;
    }
  }
  return reach;
}

/** For each node, the first column from it rightward that is blocked, or the last. */
export function reachRightward(blocked: Uint8Array, columns: Int, rows: Int): Int32Array {
  const reach = new Int32Array(blocked.length);
  for (let column = columns - 1; column >= 0; column--) {
    for (let node = column * rows; node < (column + 1) * rows; node++) {
      reach[node] = blocked[node] !== 0 || column === columns - 1 ? column : reach[node + rows];
    }
  }
  return reach;
}

/** `table`, with 0 wherever `mask` has 0. */
export function masked(table: Uint8Array, mask: Uint8Array): Uint8Array {
  const kept = table.slice();
  for (let node = 0, size = kept.length; node < size; node++) {
    if (mask[node] === 0) kept[node] = 0;
  }
  return kept;
}
