import type { Int } from '../host.ts';

/**
 * For each node, how many more bottom left and top right corners than others any cover has there.
 * Tiles cover each cell just once exactly when their corners add up to these.
 */
export function cornerSums(isHole: Uint8Array, rows: Int): Int32Array {
  const sums = new Int32Array(isHole.length);
  for (let cell = 0, size = isHole.length; cell < size; cell++) {
    if (isHole[cell]) continue;
    sums[cell] += 1;
    sums[cell + 1] -= 1;
    sums[cell + rows] -= 1;
    sums[cell + rows + 1] += 1;
  }
  return sums;
}
