/** A function that gives the same whole numbers on every run, each from 0 to below its argument. */
export function seededRandom(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}
