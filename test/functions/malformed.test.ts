import { expect, test } from 'vitest';
import { startTestServer } from '../support/server.ts';
import { sendMalformed } from './malformed.ts';

test('10,000 seeded malformed requests give no 500, and each refusal says why', { timeout: 600_000 }, async () => {
  const api = await startTestServer();
  try {
    const { statuses, faults } = await sendMalformed(api, 2004, 10_000);
    expect(faults.slice(0, 5)).toEqual([]);
    // Some must get as far as the engine, and each guard must be met.
    for (const status of [200, 201, 202, 400, 404, 405, 415, 422])
      expect(statuses[status], `${status}`).toBeGreaterThan(10);
  } finally {
    await api.stop();
  }
});
