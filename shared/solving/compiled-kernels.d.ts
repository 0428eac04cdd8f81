// What `infra/build/kernels.ts` writes to `dist/kernels.js`.
import type * as source from './kernels/exports.ts';

/** The WebAssembly module, in base64. */
export const binary: string;

/** Its functions copy their arguments in and their results out. `reset` gives back all the memory that they took. */
export function instantiate(module: object, imports: { host: object }): typeof source & { reset(): void };
