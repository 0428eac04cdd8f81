// What a kernel asks of the machine that it runs on. For WebAssembly, the build puts `infra/build/kernel-host.as` here.

/** 32 bits in WebAssembly, where a product can overflow and a quotient is cut short: use `real` first. */
export type Int = number;

export const whole = (value: number): Int => value | 0;
export const real = (value: Int): number => value;
export const least: (a: Int, b: Int) => Int = Math.min;
export const most: (a: Int, b: Int) => Int = Math.max;
export const wrappedProduct: (a: Int, b: Int) => Int = Math.imul;

/** What the caller of a kernel lends it. */
export interface Caller {
  budget?: { isSpent: boolean; check(): void };
  /** A figure for the block of cells between these ranges. */
  judge?: (left: Int, bottom: Int, right: Int, top: Int) => number;
}

let caller: Caller = {};

export function serving<T>(next: Caller, work: () => T): T {
  const before = caller;
  caller = next;
  try {
    return work();
  } finally {
    caller = before;
  }
}

export const checkBudget = (): void => caller.budget?.check();
export const isBudgetSpent = (): boolean => caller.budget?.isSpent === true;
export const judge = (left: Int, bottom: Int, right: Int, top: Int): number =>
  caller.judge?.(left, bottom, right, top) ?? 0;
