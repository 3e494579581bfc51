/** A small seeded generator (xorshift), so that the same seed gives the same plan everywhere. */
export interface Random {
  reseed(seed: number): void;
  /** Above 0 and below 1. */
  fraction(): number;
  /** A whole number from 0 up to, but without, `count`. */
  below(count: number): number;
  chance(probability: number): boolean;
}

/** Where the bits come from. The core has the same generator. */
interface Source {
  setState(state: number): void;
  fraction(): number;
}

export function createRandom(seed: number): Random {
  let bits = 1;
  const random = randomOn({
    setState: (state) => (bits = state),
    fraction() {
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      return (bits >>> 0) / 0x1_0000_0000;
    },
  });
  random.reseed(seed);
  return random;
}

export function randomOn({ setState, fraction }: Source): Random {
  function reseed(seed: number): void {
    // Scrambled, so that neighbouring seeds start far apart.
    let mixed = Math.imul((seed | 0) + 0x3c6ef372, 0x2c1b3c6d);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39);
    setState(mixed ^ (mixed >>> 14) || 1);
  }

  return { reseed, fraction, below: (count) => (fraction() * count) | 0, chance: (odds) => fraction() < odds };
}
