// zod probes for `eval` as it builds a schema, and the content policy reports that. It takes its settings from this
// global, so this runs before any other script of a page or a worker.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

export {};
