// dynalite has a thread to itself, since a sweep pushes tens of megabytes through it. It posts its port, and closes
// on any message.
import type { AddressInfo } from 'node:net';
import { parentPort, workerData } from 'node:worker_threads';
import dynalite from 'dynalite';
import { requireKey } from './guard.ts';

const server = dynalite({ path: workerData.path, createTableMs: 0 });
requireKey(server, workerData.key);

// Closing an idle connection races with its reuse, and the SDK would then repeat a write.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => parentPort?.postMessage((server.address() as AddressInfo).port));

parentPort?.once('message', () => {
  server.close(() => parentPort?.postMessage('closed'));
  server.closeAllConnections();
});
