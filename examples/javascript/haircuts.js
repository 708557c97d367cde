// The haircut schedules of Procedure XV.III, in whole percent.
"use strict";

// Each band after the first begins at this many years to maturity.
const BAND_STARTS = [1, 2, 5, 10, 15];

const BANDS_2007 = {
  treasury: [2, 2, 3, 4, 5, 6],
  "treasury-zero": [2, 2, 4, 6, 7, 9],
  agency: [2, 3, 4, 5, 6, 7],
  "agency-zero": [2, 3, 5, 7, 8, 10],
};

const BANDS_FROM_2009 = {
  treasury: [2, 2, 3, 4, 6, 6],
  "treasury-zero": [5, 5, 5, 12, 12, 12],
  agency: [2, 3, 4, 5, 6, 7],
  "agency-zero": [5, 5, 5, 12, 12, 12],
};

const PASS_THROUGHS = { "ginnie-mae": 6, "fannie-mae": 7, "freddie-mac": 7 };

function isAgency(pledge) {
  return pledge.type === "agency" || pledge.type === "agency-zero";
}

function isPassThrough(pledge) {
  return Object.hasOwn(PASS_THROUGHS, pledge.type);
}

function isOwn(pledge, member) {
  return member !== null && pledge.issuer === member;
}

/** A band includes its lower end, and years are calendar anniversaries: the reading band-edge. */
function band(asOf, maturity) {
  const year = (date) => Number(date.slice(0, 4));
  const beforeAnniversary = maturity.slice(5) < asOf.slice(5);
  const years = year(maturity) - year(asOf) - (beforeAnniversary ? 1 : 0);
  return BAND_STARTS.filter((start) => years >= start).length;
}

/** The schedule's `rate`, and the `excessRate` on whatever is past the concentration limit. */
function haircut(pledge, { edition, as_of: asOf, member }) {
  const doubling = (rate) => ({ rate, excessRate: 2 * rate });
  if (isPassThrough(pledge)) {
    if (isOwn(pledge, member)) return { rate: 14, excessRate: 21 };
    return doubling(PASS_THROUGHS[pledge.type]);
  }
  if (isAgency(pledge) && isOwn(pledge, member)) return { rate: 100, excessRate: 100 };
  if (!pledge.maturity) throw new RangeError(`${pledge.security} has no maturity`);
  const bands = edition === "2007" ? BANDS_2007 : BANDS_FROM_2009;
  return doubling(bands[pledge.type][band(asOf, pledge.maturity)]);
}

module.exports = { haircut, isAgency, isOwn, isPassThrough };
