import { type Int, real } from '../host.ts';
import { scrambled } from '../scrambled.ts';

/** `BEAM` in `tuning.ts` gives each its reason. */
export interface Trust {
  trust: number;
  leastPrimal: number;
  jitter: number;
}

/** Within 0.2% from 0.001 to 1,000. Roots come out alike on every machine, as logarithms do not. */
function logarithm(value: number): number {
  let root = value;
  for (let halving = 0; halving < 6; halving++) root = Math.sqrt(root);
  return 32 * (root - 1 / root);
}

/** Favours the tiles that the primal solution uses. Later attempts add seeded noise, so as not to repeat. */
export function hints(
  reducedCost: Float64Array,
  primal: Float64Array,
  maxArea: Float64Array,
  attempt: Int,
  tuning: Trust,
): Float64Array {
  const found = reducedCost.slice();
  const unused = -tuning.trust * logarithm(tuning.leastPrimal);
  for (let tile = 0, count = found.length; tile < count; tile++) {
    if (maxArea[tile] === 0) continue;
    found[tile] += primal[tile] > 0 ? -tuning.trust * logarithm(primal[tile] + tuning.leastPrimal) : unused;
    if (attempt >= 2) found[tile] += (tuning.jitter * real(scrambled(tile * 64 + attempt))) / 2147483648.0;
  }
  return found;
}
