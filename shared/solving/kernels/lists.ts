import type { Int } from './host.ts';

/** 0, 1, 2 and so on. */
export function counting(count: Int): Int32Array {
  const numbers = new Int32Array(count);
  for (let index = 0; index < count; index++) numbers[index] = index;
  return numbers;
}

export function pickedInts(values: Int32Array, chosen: Int32Array): Int32Array {
  const picked = new Int32Array(chosen.length);
  for (let index = 0, count = chosen.length; index < count; index++) picked[index] = values[chosen[index]];
  return picked;
}

export function pickedReals(values: Float64Array, chosen: Int32Array): Float64Array {
  const picked = new Float64Array(chosen.length);
  for (let index = 0, count = chosen.length; index < count; index++) picked[index] = values[chosen[index]];
  return picked;
}

/** The places of the values that are at most `limit`, ascending. */
export function placesUpTo(values: Float64Array, limit: number): Int32Array {
  const places = new Int32Array(values.length);
  let found = 0;
  for (let index = 0, count = values.length; index < count; index++) {
    if (values[index] <= limit) places[found++] = index;
  }
  return places.subarray(0, found);
}
