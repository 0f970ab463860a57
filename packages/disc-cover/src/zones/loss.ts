// The two rules by which a site is lost, and for each a step of coordinate ascent on its Lagrangian bound. In that
// bound a host pays a price for each site that it fails, and picks its cheapest zone with no regard to the others.

/** What one host makes of one site. */
export interface Bid {
  price: number;
  /** The odds that the host fails the site, if it picks a zone of cost c with a chance proportional to exp(−c / softness). */
  odds: number;
}

export interface Loss {
  /** How many of its hosts must fail a site to lose it. */
  quorum(hostCount: number): number;
  /** Changes the prices of a site so as to raise the bound. They may be anything before, and are sound after. */
  reprice(bids: Bid[], weight: number, softness: number): void;
}

/** The most by which one step changes the logarithm of any odds. */
const LONGEST_STEP = 8;
const HALVINGS = 10;

/** One host is enough. The prices are shares of the site's weight, set so that its hosts are equally likely to fail it. */
export const BY_ANY: Loss = {
  quorum: () => 1,
  reprice(bids, weight, softness) {
    for (const bid of bids)
      bid.price += softness * Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, Math.log(bid.odds)));
    // Michelot's projection onto the simplex.
    let cut = -Infinity;
    for (let before = 0, count = -1; count !== before; ) {
      let sum = 0;
      before = count;
      count = 0;
      for (const { price } of bids) {
        if (price <= cut) continue;
        sum += price;
        count++;
      }
      cut = Math.max(cut, (sum - weight) / count);
    }
    for (const bid of bids) bid.price = Math.max(0, bid.price - cut);
  },
};

/** It takes all hosts. They pay one price, up to the site's weight, set so that one of them is expected not to fail it. */
export const BY_ALL: Loss = {
  quorum: (hostCount) => hostCount,
  reprice(bids, weight, softness) {
    let [low, high] = [Math.exp(-LONGEST_STEP), Math.exp(LONGEST_STEP)];
    for (let step = 0; step < HALVINGS; step++) {
      const factor = Math.sqrt(low * high);
      let passes = 0;
      for (const { odds } of bids) passes += factor / (factor + odds);
      if (passes < 1) low = factor;
      else high = factor;
    }
    const price = Math.max(0, Math.min(weight, bids[0].price + (softness * Math.log(low * high)) / 2));
    for (const bid of bids) bid.price = price;
  },
};
