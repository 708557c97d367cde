// Which trades may go through ID Net: SR-NSCC-2007-14, Rule 65 and Procedure XVI.
"use strict";

const AFFIRMING_AGENCIES = ["registered-clearing-agency", "exempt-entity", "qualified-vendor"];
const EXCLUSIONS = [
  "new_issue",
  "ipo_tracked",
  "in_reorganization",
  "pending_buy_in",
  "regulation_sho",
];
const WEEKEND = [0, 6];
const NEW_YORK = new Intl.DateTimeFormat("en-US", {
  timeZone: "America/New_York",
  hourCycle: "h23",
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
  hour: "2-digit",
  minute: "2-digit",
});

/** What New York's clocks show at a moment of any offset, as text that sorts by time. */
function newYorkClock(moment) {
  const parts = NEW_YORK.formatToParts(new Date(moment)).map(({ type, value }) => [type, value]);
  const { year, month, day, hour, minute } = Object.fromEntries(parts);
  return `${year}-${month}-${day} ${hour}:${minute}`;
}

function settlementDaysAfter(date, count, holidays) {
  const day = new Date(`${date}T00:00:00Z`);
  const written = () => day.toISOString().slice(0, 10);
  while (count > 0) {
    day.setUTCDate(day.getUTCDate() + 1);
    if (!WEEKEND.includes(day.getUTCDay()) && !holidays.includes(written())) count -= 1;
  }
  return written();
}

function securityQualifies(security) {
  const listed = security.cleared && security.cns_eligible && security.id_net_listed;
  const excluded = EXCLUSIONS.some((exclusion) => security[exclusion]);
  return security.kind === "equity" && listed && security.depository_eligible && !excluded;
}

function idNetEligibility(request) {
  const { firm, bank } = request;
  const afterTrade = (days) => settlementDaysAfter(request.trade_date, days, request.holidays);
  const cycle = request.edition === "2018" ? 2 : 3;
  // T+1 under T+3. The reading t2-counts keeps it two days before settlement under T+2.
  const deadline = `${afterTrade(cycle - 2)} 21:00`;
  const conditions = {
    firm:
      firm.nscc_member && firm.cns_eligible && firm.depository_participant && request.firm_elected,
    bank: bank.depository_participant && request.bank_elected,
    security: securityQualifies(request.security),
    "affirming-agency": AFFIRMING_AGENCIES.includes(request.affirmed_by),
    "late-affirmation": newYorkClock(request.affirmed_at) < deadline,
    "not-regular-way": [null, afterTrade(cycle)].includes(request.settlement_date),
  };
  const reasons = Object.keys(conditions).filter((reason) => !conditions[reason]);
  return { eligible: reasons.length === 0, reasons };
}

module.exports = { idNetEligibility };
