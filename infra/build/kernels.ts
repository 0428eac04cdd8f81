// Compiles the solver's kernels to WebAssembly with AssemblyScript, into one script that holds the binary and its bindings.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const ROOT = join(import.meta.dirname, '..', '..');
const KERNELS = join(ROOT, 'shared', 'solving', 'kernels');

const FLAGS = [
  ...['--outFile', 'kernels.wasm', '--bindings', 'raw', '--exportRuntime'],
  // Memory is only ever taken, and all given back before the next call.
  ...['--runtime', 'stub', '--use', 'abort='],
  // Names are kept for stack traces and profiles.
  ...['--optimizeLevel', '3', '--debug'],
];
const UNCHECKED = ['--uncheckedBehavior', 'always', '--noAssert'];

/** AssemblyScript has no type imports, file endings in imports, interfaces for plain data, or `#private` names. */
function inAssemblyScript(source: string): string {
  const asClass = (body: string): string => body.replace('interface', 'class').replace(/^( {2}\w+):/gm, '$1!:');
  return source
    .replace(/^(import|export) [^;]*\.ts';$/gm, (line) => line.replace(/\btype /g, '').replace(".ts'", "'"))
    .replace(/^(export )?interface [\s\S]*?^}/gm, asClass)
    .replace(/#(?=[a-z])/g, '_');
}

function readSource(name: string, folder: string): string | null {
  const path = resolve(folder, name);
  if (path === join(KERNELS, 'host.ts')) return readFileSync(join(import.meta.dirname, 'kernel-host.as'), 'utf8');
  if (path === join(KERNELS, 'reset.ts')) return 'export function reset(): void { __reset(); }';
  return path.endsWith('.ts') ? inAssemblyScript(readFileSync(path, 'utf8')) : null;
}

function replaced(text: string, from: string, to: string): string {
  if (!text.includes(from)) throw new Error(`AssemblyScript's bindings no longer have "${from}".`);
  return text.replace(from, to);
}

/** A search cannot wait for a promise. */
function synchronous(bindings: string): string {
  const plain = replaced(bindings, 'export async function', 'export function');
  return replaced(plain, 'await WebAssembly.instantiate(', 'new WebAssembly.Instance(');
}

/** A checked build, which is for tests, traps at any index outside its array. */
export async function compileKernels({ isChecked = false } = {}): Promise<string> {
  const flags = isChecked ? FLAGS : [...FLAGS, ...UNCHECKED];
  const written = new Map<string, string | Uint8Array>();
  const { error, stderr } = await asc.main(['exports.ts', 'reset.ts', '--baseDir', KERNELS, ...flags], {
    readFile: readSource,
    writeFile: (name, contents) => void written.set(name, contents),
  });
  if (error) throw new Error(`The kernels do not compile to WebAssembly.\n${stderr}`);
  const binary = Buffer.from(written.get('kernels.wasm') as Uint8Array).toString('base64');
  return `export const binary = '${binary}';\n${synchronous(written.get('kernels.js') as string)}`;
}

if (import.meta.main) {
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  writeFileSync(join(ROOT, 'dist', 'kernels.js'), await compileKernels());
}
