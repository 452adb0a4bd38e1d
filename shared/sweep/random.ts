/** A well-mixed 32-bit hash of an integer: the finaliser of Appleby's MurmurHash3. */
export function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

/** Strictly between 0 and 1, in steps of 2⁻⁵². */
const shareOf = (high: number, low: number) => ((high >>> 0) * 2 ** 20 + (low >>> 12) + 0.5) / 2 ** 52;

/**
 * Random numbers that follow from a seed, a name and a case number alone, so that any case can be drawn on its own
 * and one variable's values do not depend on which others there are. The generator is Threefry-2x32-20, of Salmon,
 * Moraes, Dror and Shaw (2011).
 */
export class RandomStream {
  private readonly keys: Int32Array;
  private readonly stream: number;
  /** The generator's last words, two for each case. */
  words = new Int32Array(2);

  constructor(seed: number, name: string) {
    const [low, high] = [seed | 0, Math.floor(seed / 2 ** 32) | 0];
    this.keys = Int32Array.of(low, high, 0x1bd11bda ^ low ^ high);
    this.stream = [...name].reduce((hash, letter) => mix(hash ^ letter.charCodeAt(0)), 0) | 0;
  }

  uniform(caseNumber: number): number {
    this.encrypt(caseNumber, this.stream);
    return shareOf(this.words[0] as number, this.words[1] as number);
  }

  /** The same for `count` cases in a row. */
  uniforms(first: number, count: number, shares: Float64Array): void {
    if (this.words.length < 2 * count) this.words = new Int32Array(2 * count);
    this.encrypt(first, this.stream, count);
    const { words } = this;
    for (let i = 0; i < count; i++) shares[i] = shareOf(words[2 * i] as number, words[2 * i + 1] as number);
  }

  /** The rounds are spelt out, since a rotation by a constant is one instruction. */
  encrypt(first: number, second: number, count = 1): void {
    const { words } = this;
    const { 0: key0 = 0, 1: key1 = 0, 2: key2 = 0 } = this.keys;
    for (let i = 0; i < count; i++) {
      let k0 = key0;
      let k1 = key1;
      let k2 = key2;
      let a = ((first | 0) + i + k0) | 0;
      let b = (second + k1) | 0;
      for (let group = 1; ; group += 2) {
        a = (a + b) | 0;
        b = ((b << 13) | (b >>> 19)) ^ a;
        a = (a + b) | 0;
        b = ((b << 15) | (b >>> 17)) ^ a;
        a = (a + b) | 0;
        b = ((b << 26) | (b >>> 6)) ^ a;
        a = (a + b) | 0;
        b = ((b << 6) | (b >>> 26)) ^ a;
        a = (a + k1) | 0;
        b = (b + k2 + group) | 0;
        if (group === 5) break;
        a = (a + b) | 0;
        b = ((b << 17) | (b >>> 15)) ^ a;
        a = (a + b) | 0;
        b = ((b << 29) | (b >>> 3)) ^ a;
        a = (a + b) | 0;
        b = ((b << 16) | (b >>> 16)) ^ a;
        a = (a + b) | 0;
        b = ((b << 24) | (b >>> 8)) ^ a;
        a = (a + k2) | 0;
        b = (b + k0 + group + 1) | 0;
        const last = k2;
        k2 = k1;
        k1 = k0;
        k0 = last;
      }
      words[2 * i] = a;
      words[2 * i + 1] = b;
    }
  }
}
