// The search's inner loops, in TypeScript that also compiles to WebAssembly. None changes what it is given.
export { hints } from './beam/hints.ts';
export { sweep } from './beam/sweep.ts';
export { counting, pickedInts, pickedReals, placesUpTo } from './lists.ts';
export { cornerSums } from './model/corners.ts';
export { inNodeOrder } from './model/node-order.ts';
export { survivors } from './model/prune.ts';
export { usedRanges } from './model/ranges.ts';
export { certify } from './relaxation/certificate.ts';
export { areasAtNodes, atCrossings } from './relaxation/first-duals.ts';
export { relax } from './relaxation/lp-relaxation.ts';
