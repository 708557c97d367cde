// The value of pledged securities, after haircuts and the limits of Procedure XV.II.A.1.
"use strict";

const { ONE, ZERO, decimal, percent, sum } = require("./exact.js");
const { haircut, isAgency, isOwn, isPassThrough } = require("./haircuts.js");

const ISSUER_LIMIT = percent(20);
const CONCENTRATION_LIMIT = percent(25);

/** The fraction of each of these amounts that fits under a limit which they share pro rata. */
function fractionWithin(amounts, limit, requiredDeposit) {
  if (requiredDeposit === null) return ONE;
  const room = decimal(requiredDeposit).times(limit);
  const total = sum(amounts);
  return total.exceeds(room) ? room.over(total) : ONE;
}

/** The market value that counts at all: no agency debt of one's own, nor past the issuer limit. */
function countedValue(pledge, request) {
  const value = decimal(pledge.market_value);
  if (!isAgency(pledge)) return value;
  if (isOwn(pledge, request.member)) return ZERO;
  const sameIssuer =
    pledge.issuer === null
      ? [pledge]
      : request.pledges.filter((other) => isAgency(other) && other.issuer === pledge.issuer);
  const amounts = sameIssuer.map((other) => decimal(other.market_value));
  return value.times(fractionWithin(amounts, ISSUER_LIMIT, request.required_deposit));
}

function collateralValue(request) {
  const counted = new Map(request.pledges.map((pledge) => [pledge, countedValue(pledge, request)]));
  const [agencyWithin, passThroughWithin] = [isAgency, isPassThrough].map((inClass) => {
    const amounts = request.pledges.filter(inClass).map((pledge) => counted.get(pledge));
    return fractionWithin(amounts, CONCENTRATION_LIMIT, request.required_deposit);
  });

  const valued = request.pledges.map((pledge) => {
    const { rate, excessRate } = haircut(pledge, request);
    let within = ONE;
    if (isAgency(pledge)) within = agencyWithin;
    if (isPassThrough(pledge)) within = passThroughWithin;
    const lost = percent(rate).times(within).plus(percent(excessRate).times(ONE.minus(within)));
    return { security: pledge.security, rate, value: counted.get(pledge).times(ONE.minus(lost)) };
  });
  return {
    pledges: valued.map(({ security, rate, value }) => ({
      security,
      haircut: String(rate),
      collateral_value: value.toMoney(),
    })),
    total: sum(valued.map(({ value }) => value)).toMoney(),
  };
}

module.exports = { collateralValue };
