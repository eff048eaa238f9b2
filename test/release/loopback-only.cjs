// Preloaded into every process of a release test: a connection to anywhere but loopback is recorded and never made.
const { appendFileSync } = require('node:fs');
const { Socket } = require('node:net');

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const options = typeof first === 'object' ? first : Number(first) ? { host: second } : { path: first };
  if (options.path || options.host === '127.0.0.1') return connect.apply(this, args);
  appendFileSync(process.env.BLOCKED_CONNECTIONS_LOG, `${options.host}\n`);
  throw new Error(`A test may not connect to ${options.host}.`);
};
