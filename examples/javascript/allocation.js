// Procedure VII.E.4: by priority group, then by age, then by lot.
"use strict";

const { createHash } = require("node:crypto");

const [REORGANIZATION, BUY_IN_TODAY, BUY_IN_TOMORROW, AGENCY, OTHERS] = [1, 2, 3, 4, 5];

/** A hash favours nobody, and is new for each day and security. */
function lot(date, long) {
  const ticket = JSON.stringify([date, long.security, long.member, long.account]);
  return createHash("sha256").update(ticket).digest();
}

/** The parts of one long, each in its priority group. */
function claims(long) {
  if (long.account === "reorganization") {
    return [{ group: REORGANIZATION, priority: 0, quantity: long.quantity }];
  }
  const rest = long.quantity - long.buy_in_today - long.buy_in_tomorrow;
  if (rest < 0) throw new RangeError(`${long.member}'s buy-ins exceed its long`);
  return [
    { group: BUY_IN_TODAY, priority: 0, quantity: long.buy_in_today },
    { group: BUY_IN_TOMORROW, priority: 0, quantity: long.buy_in_tomorrow },
    long.account === "general"
      ? { group: OTHERS, priority: long.priority, quantity: rest }
      : { group: AGENCY, priority: 0, quantity: rest },
  ];
}

function byRank(a, b) {
  return (
    a.group - b.group ||
    b.priority - a.priority ||
    b.long.age - a.long.age ||
    Buffer.compare(a.lot, b.lot)
  );
}

function allocation(request) {
  const left = new Map();
  for (const { security, quantity } of request.supply) {
    left.set(security, (left.get(security) ?? 0) + quantity);
  }
  if (![...left.values()].every(Number.isSafeInteger)) {
    throw new RangeError("too many shares to count exactly");
  }
  const queue = request.longs
    .flatMap((long) => {
      const drawn = lot(request.date, long);
      return claims(long).map((claim) => ({ ...claim, long, lot: drawn }));
    })
    .sort(byRank);

  // A long that is served in several groups gets several rows, which the harness adds up.
  const allocations = [];
  for (const claim of queue) {
    const { member, account, security } = claim.long;
    const quantity = Math.min(claim.quantity, left.get(security) ?? 0);
    if (quantity === 0) continue;
    left.set(security, left.get(security) - quantity);
    allocations.push({ member, account, security, quantity });
  }
  return { allocations };
}

module.exports = { allocation };
