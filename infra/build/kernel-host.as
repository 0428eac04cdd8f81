// `shared/solving/kernels/host.ts` as WebAssembly has it, in AssemblyScript.

export type Int = i32;

@inline export function whole(value: f64): Int { return i32(value); }
@inline export function real(value: Int): f64 { return f64(value); }
@inline export function least(a: Int, b: Int): Int { return min(a, b); }
@inline export function most(a: Int, b: Int): Int { return max(a, b); }
@inline export function wrappedProduct(a: Int, b: Int): Int { return a * b; }

@external("host", "checkBudget") export declare function checkBudget(): void;
@external("host", "isBudgetSpent") export declare function isBudgetSpent(): bool;
@external("host", "judge") export declare function judge(left: Int, bottom: Int, right: Int, top: Int): f64;
