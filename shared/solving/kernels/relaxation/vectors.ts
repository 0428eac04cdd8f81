export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0.0;
  for (let index = 0, count = a.length; index < count; index++) sum += a[index] * b[index];
  return sum;
}

export function scatter(values: Float64Array, places: Int32Array, into: Float64Array): void {
  for (let index = 0, count = places.length; index < count; index++) into[places[index]] = values[index];
}
