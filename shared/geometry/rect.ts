/** Millimetres from the façade's bottom left corner, seen from outside, with y up. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const right = (rect: Rect): number => rect.x + rect.width;
export const top = (rect: Rect): number => rect.y + rect.height;
export const area = (rect: Rect): number => rect.width * rect.height;

export function between(x0: number, y0: number, x1: number, y1: number): Rect {
  return { x: x0, y: y0, width: x1 - x0, height: y1 - y0 };
}

/** The four figures alone, without an id or whatever else the object carries. */
export function plainRect({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

/** Touching is not overlapping. */
export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Rect, inner: Rect): boolean {
  return outer.x <= inner.x && outer.y <= inner.y && right(inner) <= right(outer) && top(inner) <= top(outer);
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function intersection(a: Rect, b: Rect): Rect | undefined {
  if (!overlaps(a, b)) return undefined;
  return between(Math.max(a.x, b.x), Math.max(a.y, b.y), Math.min(right(a), right(b)), Math.min(top(a), top(b)));
}

export function grown(rect: Rect, margin: number): Rect {
  return between(rect.x - margin, rect.y - margin, right(rect) + margin, top(rect) + margin);
}

/** The smallest rectangle around one or more others. */
export function hull(rects: readonly Rect[]): Rect {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const rect of rects) {
    x0 = Math.min(x0, rect.x);
    y0 = Math.min(y0, rect.y);
    x1 = Math.max(x1, right(rect));
    y1 = Math.max(y1, top(rect));
  }
  return between(x0, y0, x1, y1);
}

/** The same for equal rectangles, to look one up by. */
export const rectKey = ({ x, y, width, height }: Rect): string => `${x} ${y} ${width} ${height}`;
