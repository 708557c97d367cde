// Four operations over docs/protocol.md, one message a line. From the project's root:
//
//   nscc-conformance certify "exec:node examples/javascript/adapter.js" --area collateral
"use strict";

const readline = require("node:readline");
const { allocation } = require("./allocation.js");
const { collateralValue } = require("./collateral.js");
const { idNetEligibility } = require("./eligibility.js");
const { markToMarket } = require("./mark-to-market.js");

const EDITIONS = ["2007", "2009", "2014-reorg", "2014-acats", "2018"];
const PARSE_ERROR = -32700;
const UNSUPPORTED = -32601;
const INVALID_PARAMS = -32602;
const INTERNAL_ERROR = -32603;

const flags = process.argv.slice(2).join(" ");
// A system that missed the change of 2009, to show what a failure looks like.
const staleHaircuts = flags === "--haircuts 2007";
if (flags && !staleHaircuts) {
  console.error("usage: node adapter.js [--haircuts 2007]");
  process.exit(2);
}

const OPERATIONS = new Map([
  ["id_net_eligibility", idNetEligibility],
  ["mark_to_market", markToMarket],
  ["allocation", allocation],
  [
    "collateral_value",
    (request) => collateralValue(staleHaircuts ? { ...request, edition: "2007" } : request),
  ],
]);

const HELLO = {
  protocol: 1,
  name: staleHaircuts ? "JavaScript example, with the 2007 haircuts" : "JavaScript example",
  version: "1.0",
  editions: EDITIONS,
  operations: [...OPERATIONS.keys()],
};

function failure(code, message) {
  return { error: { code, message } };
}

function answer(method, params) {
  if (method === "hello") return { result: HELLO };
  if (!OPERATIONS.has(method)) return failure(UNSUPPORTED, `no operation ${method}`);
  if (!EDITIONS.includes(params.edition)) {
    return failure(UNSUPPORTED, `no edition ${params.edition}`);
  }
  if (params.amendment) return failure(UNSUPPORTED, "no amendments");
  return { result: OPERATIONS.get(method)(params) };
}

function reply(line) {
  let id = null;
  try {
    const message = JSON.parse(line);
    id = message.id;
    return { id, ...answer(message.method, message.params) };
  } catch (error) {
    if (error instanceof SyntaxError) return { id, ...failure(PARSE_ERROR, error.message) };
    // The operations throw a RangeError for a fact that is missing or unusable.
    if (error instanceof RangeError) return { id, ...failure(INVALID_PARAMS, error.message) };
    console.error(error);
    return { id, ...failure(INTERNAL_ERROR, error.message) };
  }
}

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  console.log(JSON.stringify({ jsonrpc: "2.0", ...reply(line) }));
});
