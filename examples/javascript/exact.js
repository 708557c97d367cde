// Exact arithmetic. A value is a fraction of BigInts, so a pro rata share loses nothing.
"use strict";

const DECIMAL = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,2}))?$/i;

function abs(integer) {
  return integer < 0n ? -integer : integer;
}

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

class Exact {
  constructor(numerator, denominator = 1n) {
    if (denominator === 0n) throw new RangeError("division by zero");
    const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  plus(other) {
    return new Exact(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other) {
    return this.plus(new Exact(-other.numerator, other.denominator));
  }

  times(other) {
    return new Exact(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other) {
    return new Exact(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  exceeds(other) {
    return this.minus(other).numerator > 0n;
  }

  /** As the protocol writes money: to the cent, with a half rounded away from zero. */
  toMoney() {
    const cents = (abs(this.numerator) * 200n + this.denominator) / (2n * this.denominator);
    const sign = this.numerator < 0n && cents > 0n ? "-" : "";
    return `${sign}${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`;
  }
}

const ZERO = new Exact(0n);
const ONE = new Exact(1n);

function decimal(text) {
  const parts = typeof text === "string" && DECIMAL.exec(text);
  if (!parts) throw new RangeError(`expected a decimal string, not ${JSON.stringify(text)}`);
  const [, whole, places = "", exponent = "0"] = parts;
  const digits = BigInt(whole + places);
  const shift = BigInt(exponent) - BigInt(places.length);
  return shift < 0n ? new Exact(digits, 10n ** -shift) : new Exact(digits * 10n ** shift);
}

/** JSON.parse rounds an integer past 2^53, and an error is better than a wrong figure. */
function shares(count) {
  if (!Number.isSafeInteger(count)) throw new RangeError(`cannot count ${count} shares exactly`);
  return new Exact(BigInt(count));
}

function percent(whole) {
  return new Exact(BigInt(whole), 100n);
}

function sum(values) {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

module.exports = { ONE, ZERO, decimal, percent, shares, sum };
