/** A well-mixed 32-bit hash of an integer: the finaliser of Appleby's MurmurHash3. */
export function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

const rotate = (x: number, by: number) => (x << by) | (x >>> (32 - by));

/**
 * Random numbers that follow from a seed, a name and a case number alone, so that any case can be drawn on its own
 * and one variable's values do not depend on which others there are. The generator is Threefry-2x32-20, of Salmon,
 * Moraes, Dror and Shaw (2011).
 */
export class RandomStream {
  private readonly keys: Int32Array;
  private readonly stream: number;
  /** The generator's last two words. */
  readonly words = new Int32Array(2);

  constructor(seed: number, name: string) {
    const [low, high] = [seed | 0, Math.floor(seed / 2 ** 32) | 0];
    this.keys = Int32Array.of(low, high, 0x1bd11bda ^ low ^ high);
    this.stream = [...name].reduce((hash, letter) => mix(hash ^ letter.charCodeAt(0)), 0) | 0;
  }

  /** Strictly between 0 and 1, in steps of 2⁻⁵². */
  uniform(caseNumber: number): number {
    const { words } = this;
    this.encrypt(caseNumber, this.stream);
    return (((words[0] as number) >>> 0) * 2 ** 20 + ((words[1] as number) >>> 12) + 0.5) / 2 ** 52;
  }

  encrypt(first: number, second: number): void {
    let k0 = this.keys[0] as number;
    let k1 = this.keys[1] as number;
    let k2 = this.keys[2] as number;
    let a = (first + k0) | 0;
    let b = (second + k1) | 0;
    for (let group = 1; group <= 5; group++) {
      const odd = (group & 1) === 1;
      a = (a + b) | 0;
      b = rotate(b, odd ? 13 : 17) ^ a;
      a = (a + b) | 0;
      b = rotate(b, odd ? 15 : 29) ^ a;
      a = (a + b) | 0;
      b = rotate(b, odd ? 26 : 16) ^ a;
      a = (a + b) | 0;
      b = rotate(b, odd ? 6 : 24) ^ a;
      const used = k0;
      k0 = k1;
      k1 = k2;
      k2 = used;
      a = (a + k0) | 0;
      b = (b + k1 + group) | 0;
    }
    this.words[0] = a;
    this.words[1] = b;
  }
}
