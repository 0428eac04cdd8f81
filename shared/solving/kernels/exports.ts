// The search's inner loops, in TypeScript that also compiles to WebAssembly. None changes what it is given.

export { edgeCosts } from './beam/edge-costs.ts';
export { hints } from './beam/hints.ts';
export { sweep } from './beam/sweep.ts';
export { guillotineCosts } from './construction/guillotine-table.ts';
export { counting, pickedInts, pickedReals, placesUpTo } from './lists.ts';
export { listTiles } from './model/listing.ts';
export { inNodeOrder } from './model/node-order.ts';
export { masked, reachRightward, reachUpward, summedArea } from './model/node-tables.ts';
export { survivors } from './model/prune.ts';
export { usedRanges } from './model/ranges.ts';
export { splitTiles } from './model/splitting.ts';
export { certify } from './relaxation/certificate.ts';
export { areasAtNodes, atCrossings } from './relaxation/first-duals.ts';
export { relax } from './relaxation/lp-relaxation.ts';
