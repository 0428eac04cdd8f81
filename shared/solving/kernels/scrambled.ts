import { type Int, wrappedProduct } from './host.ts';

/** Spreads a number over 31 bits. */
export function scrambled(value: Int): Int {
  let bits = (wrappedProduct(value ^ (value >>> 16), 0x45d9f3b) - 0x61c88647) | 0;
  bits = wrappedProduct(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return (bits ^ (bits >>> 13)) >>> 1;
}
