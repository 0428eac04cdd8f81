// Runs the kernels as WebAssembly, which is fast from its first call. Where that is forbidden, their source runs instead.
import { binary, instantiate } from '#compiled-kernels';
import * as source from './kernels/exports.ts';
import * as host from './kernels/host.ts';

export { serving } from './kernels/host.ts';

type Kernels = typeof source;
type Compiled = ReturnType<typeof instantiate>;

declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

const inSource: Kernels = source;
/** Null: this place has no WebAssembly, or no room for its memory. */
let compiled: object | null | undefined;
/** Its memory never shrinks, so between searches it is left to the garbage collector. */
let running: WeakRef<Compiled> | undefined;
let depth = 0;

function decoded(base64: string): Uint8Array {
  if (typeof Buffer !== 'undefined') return Buffer.from(base64, 'base64');
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

function inWebAssembly(): Compiled | undefined {
  const known = running?.deref();
  if (known || compiled === null) return known;
  try {
    compiled ??= new WebAssembly.Module(decoded(binary));
    const made = instantiate(compiled, { host });
    running = new WeakRef(made);
    return made;
  } catch {
    compiled = null;
    return undefined;
  }
}

function call(name: keyof Kernels, inputs: unknown[]): unknown {
  const instance = inWebAssembly();
  if (!instance) return Reflect.apply(inSource[name], undefined, inputs);
  // A judge may call a kernel while another is at work.
  if (depth++ === 0) instance.reset();
  try {
    return Reflect.apply(instance[name], undefined, inputs);
  } finally {
    depth--;
  }
}

const names = Object.keys(source) as (keyof Kernels)[];

export const kernels = Object.fromEntries(
  names.map((name) => [name, (...inputs: unknown[]) => call(name, inputs)]),
) as unknown as Kernels;
